// The instructions after CBh: shifts, BIT, RES and SET.
#pragma once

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

/// Each register has a case to itself, so that it is chosen once for both reading and writing.
Z80_INLINE void bit_instruction(auto& z) {
  const uint8_t opcode = z.next_opcode();
  switch (column_of(opcode)) {
    case operand::b: return bits_of_register(z, opcode, operand::b);
    case operand::c: return bits_of_register(z, opcode, operand::c);
    case operand::d: return bits_of_register(z, opcode, operand::d);
    case operand::e: return bits_of_register(z, opcode, operand::e);
    case operand::h: return bits_of_register(z, opcode, operand::h);
    case operand::l: return bits_of_register(z, opcode, operand::l);
    case operand::a: return bits_of_register(z, opcode, operand::a);
    default: bits_of_memory(z, opcode, z.hl);
  }
}

}  // namespace fivebyte::z80::core
