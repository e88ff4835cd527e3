// GCC would pack the Z80's registers into vectors, and merge the ends of its instructions, which halves its speed.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC optimize("no-tree-slp-vectorize", "no-gcse", "no-crossjumping", "no-tree-pre", "no-code-hoisting", \
                     "no-tree-tail-merge")
#endif

#include "z80/processor.hpp"

#include "z80/contended_bus.hpp"
#include "z80/core/dispatch.hpp"

namespace fivebyte::z80 {
namespace {

bool is_at_halt(const machine::Machine& m) { return m.memory[m.cpu.pc] == core::halt_opcode; }

template <class Bus>
void halt_on(machine::Machine& m) {
  core::Core<Bus> z(m.cpu, Bus(m, nullptr, 0));
  z.next_opcode();
  core::halt(z);
  z.store();
  z.bus.settle();
}

/// A contended bus stops at the end of each frame, so it may take several to use the time.
template <class Bus>
void run_on(machine::Machine& m, const Traps& traps, uint64_t tstates) {
  m.cpu.is_halted = false;
  if (is_at_halt(m)) return halt_on<Bus>(m);
  for (uint64_t used = 0;;) {
    const uint64_t start = m.elapsed_tstates();
    core::run(m.cpu, Bus(m, traps.table(), tstates - used)).settle();
    used += m.elapsed_tstates() - start;
    if (used >= tstates || traps[m.cpu.pc] || is_at_halt(m)) return;
  }
}

template <class Bus>
bool interrupt_on(machine::Machine& m) {
  core::Core<Bus> z(m.cpu, Bus(m, nullptr, 0));
  if (!core::take_interrupt(z)) return false;
  z.store();
  z.bus.settle();
  return true;
}

}  // namespace

void run(machine::Machine& m, const Traps& traps, uint64_t tstates) {
  m.is_timed ? run_on<ContendedBus>(m, traps, tstates) : run_on<MachineBus>(m, traps, tstates);
}

bool interrupt(machine::Machine& m) { return m.is_timed ? interrupt_on<ContendedBus>(m) : interrupt_on<MachineBus>(m); }

void run_halt(machine::Machine& m) { m.is_timed ? halt_on<ContendedBus>(m) : halt_on<MachineBus>(m); }

}  // namespace fivebyte::z80
