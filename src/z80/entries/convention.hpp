// How a routine that stands in for one of the ROM's meets its caller.
//
// It is entered with its RET already made: `m.cpu.pc` is the return address, and `m.sp` is the caller's stack pointer.
// So the `depth` of machine/depths.hpp is 0 for the routine itself.
#pragma once

#include <utility>

#include "machine/stack.hpp"
#include "z80/entries/entry_time.hpp"

namespace fivebyte::z80::entries {

using machine::Address;
using machine::Machine;

constexpr uint8_t high(uint16_t pair) { return pair >> 8; }
constexpr uint8_t low(uint16_t pair) { return pair & 0xFF; }
constexpr uint16_t pair_of(uint8_t high_byte, uint8_t low_byte) { return high_byte << 8 | low_byte; }
constexpr void set_high(uint16_t& pair, uint8_t value) { pair = pair_of(value, low(pair)); }
constexpr void set_low(uint16_t& pair, uint8_t value) { pair = pair_of(high(pair), value); }

inline uint8_t accumulator(const Machine& m) { return high(m.cpu.af); }
inline void set_accumulator(Machine& m, uint8_t value) { set_high(m.cpu.af, value); }

constexpr uint8_t carry_bit = 0x01, zero_bit = 0x40, sign_bit = 0x80;

inline bool has_carry(const Machine& m) { return (m.cpu.af & carry_bit) != 0; }
inline bool has_zero(const Machine& m) { return (m.cpu.af & zero_bit) != 0; }
inline void set_carry(Machine& m, bool on) { m.cpu.af = (m.cpu.af & ~carry_bit) | (on ? carry_bit : 0); }
inline void set_zero(Machine& m, bool on) { m.cpu.af = (m.cpu.af & ~zero_bit) | (on ? zero_bit : 0); }

/// The flags of the Z80's CP.
inline void set_flags_comparing(Machine& m, uint8_t left, uint8_t right) {
  set_low(m.cpu.af, (left - right) & sign_bit);
  set_carry(m, left < right);
  set_zero(m, left == right);
}

/// A, with the flags that AND, OR or XOR would leave.
inline void give_byte(Machine& m, uint8_t value) {
  set_accumulator(m, value);
  set_flags_comparing(m, value, 0);
}

/// EXX.
inline void exchange_register_sets(Machine& m) {
  std::swap(m.cpu.bc, m.cpu.other_bc);
  std::swap(m.cpu.de, m.cpu.other_de);
  std::swap(m.cpu.hl, m.cpu.other_hl);
}

inline void push_on_z80_stack(Machine& m, uint16_t value) {
  machine::poke(m, --m.cpu.sp, high(value));
  machine::poke(m, --m.cpu.sp, low(value));
}

/// RET.
inline void return_to_caller(Machine& m) {
  m.cpu.pc = m.memory.word(m.cpu.sp);
  m.cpu.sp += 2;
}

/// Goes on at `address`, whose RET will go where this routine's would have.
inline void continue_at(Machine& m, Address address) { push_on_z80_stack(m, std::exchange(m.cpu.pc, address)); }

/// For work that may call a channel's routine in RAM, which uses the same Z80.
template <class Work>
void keeping_registers(Machine& m, Work work) {
  const formats::Registers before = m.cpu;
  work();
  formats::Registers& after = m.cpu;
  for (const auto pair :
       {&formats::Registers::af, &formats::Registers::bc, &formats::Registers::de, &formats::Registers::hl,
        &formats::Registers::other_hl, &formats::Registers::sp, &formats::Registers::pc})
    after.*pair = before.*pair;
}

inline void poke_number(Machine& m, Address at, Number value) {
  for (const uint8_t byte : value.bytes()) machine::poke(m, at++, byte);
}

/// HL at the calculator's last value, and DE after it. STK-PNTRS, 35BFh.
inline void point_at_last_value(Machine& m) {
  m.cpu.de = m.memory[machine::sysvar::stkend];
  m.cpu.hl = m.cpu.de - machine::number_size;
}

}  // namespace fivebyte::z80::entries
