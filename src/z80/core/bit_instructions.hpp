// The instructions after CBh: shifts, BIT, RES and SET.
#pragma once

#include "z80/core/opcodes.hpp"
#include "z80/core/operations.hpp"

namespace fivebyte::z80::core {

constexpr bool is_bit_test(uint8_t opcode) { return quarter_of(opcode) == 1; }

/// A shift, RES or SET.
Z80_INLINE uint8_t change_bits(Accumulator& z, uint8_t opcode, uint8_t value) {
  if (quarter_of(opcode) == 0) return shift(z, row_of(opcode), value);
  const uint8_t bit = 1 << row_of(opcode);
  return quarter_of(opcode) == 2 ? value & ~bit : value | bit;
}

Z80_INLINE void bits_of_register(auto& z, uint8_t opcode, int name) {
  const uint8_t value = z.byte(name);
  if (is_bit_test(opcode)) return test_bit(z, row_of(opcode), value, value);
  z.set_byte(name, change_bits(z, opcode, value));
}

/// Gives the byte as it is afterwards.
Z80_INLINE uint8_t bits_of_memory(auto& z, uint8_t opcode, uint16_t at) {
  uint8_t value = read_to_change(z, at);
  if (is_bit_test(opcode)) {
    test_bit(z, row_of(opcode), value, high(z.memptr));
  } else {
    value = change_bits(z, opcode, value);
    z.bus.write(at, value);
  }
  return value;
}

Z80_INLINE void bits_of_operand(auto& z, uint8_t opcode) {
  if (column_of(opcode) != operand::memory) return bits_of_register(z, opcode, column_of(opcode));
  bits_of_memory(z, opcode, z.hl);
}

template <uint8_t opcode>
Z80_INLINE void shift_operand(auto& z) {
  if constexpr (column_of(opcode) == operand::memory) {
    z.bus.write(z.hl, shift(z, row_of(opcode), read_to_change(z, z.hl)));
  } else {
    z.set_byte(column_of(opcode), shift(z, row_of(opcode), z.byte(column_of(opcode))));
  }
}

/// Shifts fill the inner loops of multiplying and scrolling, so each of them has a case to itself.
Z80_INLINE void bit_instruction(auto& z) {
  const uint8_t opcode = z.next_opcode();
#define Z80_CASE(opcode) \
  case opcode: return shift_operand<opcode>(z);
  switch (opcode) {
    Z80_FIRST_QUARTER(Z80_CASE)
    default: bits_of_operand(z, opcode);
  }
#undef Z80_CASE
}

}  // namespace fivebyte::z80::core
