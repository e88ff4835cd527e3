#pragma once

#include <algorithm>

#include "machine/ports.hpp"
#include "z80/core/core.hpp"

namespace fivebyte::z80 {

/// Copies a byte at a time, as far as anyone can tell: where the two areas overlap, a pattern is repeated.
void copy_bytes(machine::Machine& m, machine::Address to, machine::Address from, int count, int step);

/// The machine as the processor sees it. The clock counts up to zero, at which the time allowed has been used.
class MachineBus {
 public:
  MachineBus(machine::Machine& m, const bool* traps, uint64_t tstates)
      : m_(m), traps_(traps), clock_(-static_cast<int64_t>(std::min<uint64_t>(tstates, INT64_MAX))), settled_(clock_) {}

  Z80_INLINE bool stops_at(machine::Address pc) const { return clock_ >= 0 || traps_[pc]; }

  /// Brings the machine's time up to date.
  Z80_INLINE void settle() {
    m_.tstates += clock_ - settled_;
    settled_ = clock_;
  }

  Z80_INLINE uint8_t peek(machine::Address at) const { return m_.memory[at]; }
  Z80_INLINE void idle(machine::Address /*at*/, int tstates) { clock_ += tstates; }

  Z80_INLINE uint8_t fetch(machine::Address at) {
    clock_ += 4;
    return peek(at);
  }

  Z80_INLINE uint8_t read(machine::Address at) {
    clock_ += 3;
    return peek(at);
  }

  Z80_INLINE void write(machine::Address at, uint8_t value) {
    clock_ += 3;
    if (machine::is_unwatched(m_, at)) [[likely]] {
      m_.memory.set(at, value);
    } else {
      machine::poke_watched(m_, at, value);
    }
  }

  Z80_INLINE uint8_t in(uint16_t port) {
    constexpr machine::Address basic_in = 0x34A8;  // where the ROM reads the port for the function IN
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
  Z80_INLINE uint16_t copy_ahead(machine::Address to, machine::Address from, uint16_t most, int step,
                                 machine::Address instruction) {
    constexpr int round = 21, fetching = 8;
    if (traps_[instruction]) return 0;
    const machine::Address to_first = (instruction - to) * step, to_second = to_first + step;
    const int64_t in_time = (fetching - 1 - clock_) / round;
    const int rounds = std::min<int64_t>(std::min(most, std::min(to_first, to_second)), in_time);
    if (rounds <= 0) return 0;
    copy_bytes(m_, to, from, rounds, step);
    clock_ += rounds * round;
    return rounds;
  }

 protected:
  machine::Machine& m_;
  const bool* traps_;
  int64_t clock_, settled_;
};

}  // namespace fivebyte::z80
