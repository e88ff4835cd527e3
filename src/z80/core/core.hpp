// The Z80 at work: its registers, and the cycles on the bus from which instructions are made.
#pragma once

#include <cstdint>

#include "machine/cpu_state.hpp"

// A Core is a local variable. Its fields stay in the host's registers only if all that uses it is inlined.
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define Z80_INLINE [[gnu::always_inline]] inline
#else
#define Z80_INLINE inline
#endif

namespace fivebyte::z80::core {

using machine::CpuState;

constexpr uint8_t halt_opcode = 0x76;

constexpr uint8_t high(uint16_t word) { return word >> 8; }
constexpr uint8_t low(uint16_t word) { return word & 0xFF; }
constexpr uint16_t join(uint8_t high_byte, uint8_t low_byte) { return high_byte << 8 | low_byte; }

/// An opcode is three fields, of two, three and three bits.
constexpr int quarter_of(uint8_t opcode) { return opcode >> 6; }
constexpr int row_of(uint8_t opcode) { return opcode >> 3 & 7; }
constexpr int column_of(uint8_t opcode) { return opcode & 7; }

/// Operands, as those fields number them.
namespace operand {
enum : uint8_t { b, c, d, e, h, l, memory, a };
enum : uint8_t { bc, de, hl, sp };
}  // namespace operand

/// A and F, which is all that the arithmetic needs.
struct Accumulator {
  uint8_t a = 0, f = 0;
  /// Opcodes fetched, which gives R. It also dates events, so that no instruction has to clear a note of the last.
  uint64_t fetches = 0;
  uint64_t flags_set_at = 0;

  Z80_INLINE void set_flags(uint8_t flags) {
    f = flags;
    flags_set_at = fetches;
  }
};

/// A Bus is memory, ports and a clock. It has:
///   peek(at)                  a byte, in no time
///   fetch(at)                 an opcode, in 4 T-states
///   read(at), write(at, byte) in 3
///   idle(at, count)           T-states of inner work, with an address left on the bus
///   in(port), out(port, byte) in 4
///   copy_ahead(...)           some rounds of LDIR or LDDR at once, if it can
template <class Bus>
struct Core : Accumulator {
  Z80_INLINE Core(CpuState& state, Bus attached) : rest(state), bus(attached) {
    a = high(state.af);
    f = low(state.af);
    fetches = state.r + 0x100;
    flags_set_at = state.has_set_flags ? fetches : 0;
    deferred_at = state.defers_interrupt ? fetches : 0;
    iff2_read_at = state.has_read_iff2 ? fetches : 0;
  }

  CpuState& rest;  // the registers that are seldom used are worked on where they lie
  Bus bus;
  uint16_t bc = rest.bc, de = rest.de, hl = rest.hl, sp = rest.sp, pc = rest.pc, memptr = rest.memptr;
  uint64_t deferred_at = 0, iff2_read_at = 0;

  Z80_INLINE void store() {
    rest.af = join(a, f);
    rest.bc = bc;
    rest.de = de;
    rest.hl = hl;
    rest.sp = sp;
    rest.pc = pc;
    rest.memptr = memptr;
    rest.r = refresh();
    rest.has_set_flags = flags_set_at == fetches;
    rest.defers_interrupt = deferred_at == fetches;
    rest.has_read_iff2 = iff2_read_at == fetches;
  }

  /// A port may throw. The state is then the one before the instruction, all of which are two bytes long.
  Z80_INLINE void store_before_port(int opcodes_fetched) {
    store();
    rest.pc = pc - 2;
    rest.r = (rest.r & 0x80) | ((fetches - opcodes_fetched) & 0x7F);
  }

  /// R counts in seven bits. The eighth stays as it was loaded.
  Z80_INLINE uint8_t refresh() const { return (rest.r & 0x80) | (fetches & 0x7F); }

  Z80_INLINE void set_refresh(uint8_t value) {
    rest.r = value;
    fetches = (fetches | 0xFF) + 1 + value;
  }

  Z80_INLINE uint8_t next_opcode() {
    ++fetches;
    return bus.fetch(pc++);
  }

  Z80_INLINE uint8_t next_byte() { return bus.read(pc++); }

  Z80_INLINE uint16_t next_word() {
    const uint8_t first = next_byte();
    return join(next_byte(), first);
  }

  /// Work that follows a fetch, while I and R are still on the bus.
  Z80_INLINE void think(int tstates) { bus.idle(join(rest.i, refresh()), tstates); }

  Z80_INLINE void push(uint16_t value) {
    bus.write(--sp, high(value));
    bus.write(--sp, low(value));
  }

  Z80_INLINE uint16_t pop() {
    const uint8_t first = bus.read(sp++);
    return join(bus.read(sp++), first);
  }

  Z80_INLINE void jump(uint16_t to) { pc = memptr = to; }

  /// Any operand of one byte but `memory`.
  Z80_INLINE uint8_t byte(int name) const {
    switch (name) {
      case operand::b: return high(bc);
      case operand::c: return low(bc);
      case operand::d: return high(de);
      case operand::e: return low(de);
      case operand::h: return high(hl);
      case operand::l: return low(hl);
      default: return a;
    }
  }

  Z80_INLINE void set_byte(int name, uint8_t value) {
    switch (name) {
      case operand::b: bc = join(value, low(bc)); break;
      case operand::c: bc = join(high(bc), value); break;
      case operand::d: de = join(value, low(de)); break;
      case operand::e: de = join(high(de), value); break;
      case operand::h: hl = join(value, low(hl)); break;
      case operand::l: hl = join(high(hl), value); break;
      default: a = value;
    }
  }

  Z80_INLINE uint16_t pair(int name) const {
    switch (name) {
      case operand::bc: return bc;
      case operand::de: return de;
      case operand::hl: return hl;
      default: return sp;
    }
  }

  Z80_INLINE void set_pair(int name, uint16_t value) {
    switch (name) {
      case operand::bc: bc = value; break;
      case operand::de: de = value; break;
      case operand::hl: hl = value; break;
      default: sp = value;
    }
  }
};

}  // namespace fivebyte::z80::core
