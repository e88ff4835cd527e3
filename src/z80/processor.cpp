#include "z80/processor.hpp"

#include <algorithm>

#include "machine/events.hpp"
#include "z80/core/instructions.hpp"

namespace fivebyte::z80 {
namespace {

using machine::Address;
using machine::Machine;

/// Whether a write anywhere from `first` on can change nothing that is cached.
bool is_plain_ram(const Machine& m, int first, int count) {
  if (first < 0 || !machine::Memory::is_ram(first, count)) return false;
  if (first < m.memory[machine::sysvar::e_line] && first + count > m.memory[machine::sysvar::vars]) return false;
  uint8_t marks = 0;
  for (int at = first; at < first + count; ++at) marks |= m.watch.marks(at);
  return marks == 0;
}

/// Copies a byte at a time, as far as anyone can tell: where the two areas overlap, a pattern is repeated.
void copy_bytes(Machine& m, Address to, Address from, int count, int step) {
  const int back = step > 0 ? 0 : count - 1;
  const Address lead = (to - from) * step;
  if (!is_plain_ram(m, to - back, count)) {
    for (int i = 0; i < count; ++i) machine::poke(m, to + i * step, m.memory[from + i * step]);
  } else if (lead >= count) {
    m.memory.move(to - back, from - back, count);
  } else if (lead == 1) {
    m.memory.fill(to - back, count, m.memory[from]);
  } else {
    for (int i = 0; i < count; ++i) m.memory.set(to + i * step, m.memory[from + i * step]);
  }
}

/// The machine as the processor sees it. The clock counts up to zero, at which the time allowed has been used.
class MachineBus {
 public:
  MachineBus(Machine& m, const Traps* traps, uint64_t tstates)
      : m_(m), traps_(traps), clock_(-static_cast<int64_t>(std::min<uint64_t>(tstates, INT64_MAX))), settled_(clock_) {}

  Z80_INLINE bool has_time() const { return clock_ < 0; }

  /// Brings the machine's time up to date.
  Z80_INLINE void settle() {
    m_.tstates += clock_ - settled_;
    settled_ = clock_;
  }

  Z80_INLINE uint8_t peek(Address at) const { return m_.memory[at]; }
  Z80_INLINE void idle(Address /*at*/, int tstates) { clock_ += tstates; }

  Z80_INLINE uint8_t fetch(Address at) {
    clock_ += 4;
    return peek(at);
  }

  Z80_INLINE uint8_t read(Address at) {
    clock_ += 3;
    return peek(at);
  }

  Z80_INLINE void write(Address at, uint8_t value) {
    clock_ += 3;
    if (machine::is_unwatched(m_, at)) [[likely]] {
      m_.memory.set(at, value);
    } else {
      machine::poke_watched(m_, at, value);
    }
  }

  Z80_INLINE uint8_t in(uint16_t port) {
    constexpr Address basic_in = 0x34A8;  // where the ROM reads the port for the function IN
    clock_ += 4;
    settle();
    return machine::read_port(m_, port, m_.cpu.pc == basic_in);
  }

  Z80_INLINE void out(uint16_t port, uint8_t value) {
    clock_ += 4;
    settle();
    machine::write_port(m_, port, value);
  }

  /// Does up to `most` rounds of the LDIR or LDDR at `instruction`, and gives how many. It stops short of the end of
  /// the time allowed, and of writing over the instruction itself.
  Z80_INLINE uint16_t copy_ahead(Address to, Address from, uint16_t most, int step, Address instruction) {
    constexpr int round = 21, fetching = 8;
    if ((*traps_)[instruction]) return 0;
    const Address to_first = (instruction - to) * step, to_second = to_first + step;
    const int64_t in_time = (fetching - 1 - clock_) / round;
    const int rounds = std::min<int64_t>(std::min(most, std::min(to_first, to_second)), in_time);
    if (rounds <= 0) return 0;
    copy_bytes(m_, to, from, rounds, step);
    clock_ += rounds * round;
    return rounds;
  }

 private:
  Machine& m_;
  const Traps* traps_;
  int64_t clock_, settled_;
};

}  // namespace

bool run(Machine& m, const Traps& traps, uint64_t tstates) {
  core::Core<MachineBus> z(m.cpu, MachineBus(m, &traps, tstates));
  m.cpu.is_halted = false;  // if it still is, the HALT is run again
  Address lowest = z.pc;
  do {
    lowest = std::min(lowest, z.pc);
    core::step(z);
  } while (z.bus.has_time() && !traps[z.pc] && z.bus.peek(z.pc) != core::halt_opcode);
  z.store();
  z.bus.settle();
  return lowest < machine::area::ram;
}

bool interrupt(Machine& m) {
  core::Core<MachineBus> z(m.cpu, MachineBus(m, nullptr, 0));
  if (!core::take_interrupt(z)) return false;
  z.store();
  z.bus.settle();
  return true;
}

}  // namespace fivebyte::z80
