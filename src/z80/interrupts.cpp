#include "z80/interrupts.hpp"

#include "z80/processor.hpp"

namespace fivebyte::z80 {

using namespace machine;

namespace {

constexpr uint32_t interrupt_pulse = 32;         // T-states for which the ULA asks
constexpr uint32_t rom_interrupt_tstates = 895;  // taking it, MASK-INT, and KEYBOARD with no key down
constexpr uint32_t halted_step = 4;              // a halted Z80 goes on fetching, and looks up after each fetch

bool accepts_interrupt(const CpuState& cpu) { return cpu.iff1 && !cpu.defers_interrupt; }

/// The world's clock has no pulse, so under it only the instruction after EI is waited for.
bool may_yet_accept(const Machine& m) {
  return m.clock == Clock::real ? m.cpu.iff1 : m.elapsed_tstates() % tstates_a_frame < interrupt_pulse;
}

void wait_for_frame(Machine& m) {
  const uint64_t now = m.elapsed_tstates();
  const uint64_t fetches = (next_frame(now) - now + halted_step - 1) / halted_step;
  m.idle_tstates += fetches * halted_step;
  m.cpu.r = (m.cpu.r & 0x80) | ((m.cpu.r + fetches) & 0x7F);
}

}  // namespace

void take_interrupt_if_due(Machine& m) {
  if (!accepts_interrupt(m.cpu)) {
    if (!may_yet_accept(m)) take_frames(m);
  } else if (!m.cpu.has_own_interrupt_routine()) {
    update_frames(m);
  } else if (take_frames(m) != 0) {
    interrupt(m);
  }
}

uint64_t tstates_to_interrupt(const Machine& m) {
  return is_frame_due(m) ? 0 : next_frame(m.elapsed_tstates()) - m.elapsed_tstates();
}

void charge_for_interrupt(Machine& m, uint64_t start) {
  if (!m.is_timed || m.elapsed_tstates() < next_frame(start) || !m.cpu.iff1 || m.cpu.has_own_interrupt_routine())
    return;
  m.delay_tstates += rom_interrupt_tstates;
}

void halt(Machine& m) {
  const uint64_t start = m.elapsed_tstates();
  run_halt(m);
  m.cpu.is_halted = false;
  ++m.cpu.pc;
  if (m.clock == Clock::frozen) return;
  if (!m.cpu.iff1) crash("machine code halts with interrupts off");
  if (m.clock == Clock::real || !is_frame_due(m)) wait_for_frame(m);
  charge_for_interrupt(m, start);
  // Under the world's clock each HALT brings an interrupt, so that code does not wait on the front end.
  if (m.clock == Clock::real && m.cpu.has_own_interrupt_routine()) {
    take_frames(m);
    interrupt(m);
  }
}

}  // namespace fivebyte::z80
