// The instructions after DDh and FDh, in which IX or IY stands for HL.
#pragma once

#include "z80/core/bit_instructions.hpp"

namespace fivebyte::z80::core {

constexpr bool is_part_of_hl(int name) { return name >= operand::h && name <= operand::memory; }

/// Whether a prefix changes what this opcode does.
inline constexpr auto takes_index = for_each_byte([](unsigned opcode) {
  const int row = row_of(opcode), column = column_of(opcode);
  switch (quarter_of(opcode)) {
    case 0:
      if (column >= 4) return column != 7 && is_part_of_hl(row);
      return (column == 1 && row % 2 == 1) || (column != 0 && row / 2 == operand::hl);
    case 1: return opcode != halt_opcode && (is_part_of_hl(row) || is_part_of_hl(column));
    case 2: return is_part_of_hl(column);
    default:
      return opcode == 0xCB || opcode == 0xE1 || opcode == 0xE3 || opcode == 0xE5 || opcode == 0xE9 || opcode == 0xF9;
  }
});

/// Reads the d of (IX+d), and leaves the address in MEMPTR.
Z80_INLINE void displace(auto& z, uint16_t index) { z.memptr = index + static_cast<int8_t>(z.next_byte()); }

Z80_INLINE uint16_t indexed_address(auto& z, uint16_t index) {
  displace(z, index);
  z.bus.idle(z.pc - 1, 5);
  return z.memptr;
}

/// Where a byte follows d, the address is worked out while that is read. Gives the byte.
Z80_INLINE uint8_t displace_and_read(auto& z, uint16_t index) {
  displace(z, index);
  const uint8_t byte = z.next_byte();
  z.bus.idle(z.pc - 1, 2);
  return byte;
}

/// H and L stand for the halves of the index register, which is undocumented.
Z80_INLINE uint8_t read_indexed(auto& z, uint16_t index, int name) {
  if (name == operand::memory) return z.bus.read(indexed_address(z, index));
  return name == operand::h ? high(index) : name == operand::l ? low(index) : z.byte(name);
}

Z80_INLINE void set_half(uint16_t& index, int name, uint8_t value) {
  index = name == operand::h ? join(value, low(index)) : join(high(index), value);
}

/// LD r,r'. Beside (IX+d), H and L are themselves.
Z80_INLINE void move_indexed(auto& z, uint16_t& index, int to, int from) {
  if (to == operand::memory) return z.bus.write(indexed_address(z, index), z.byte(from));
  const uint8_t value = read_indexed(z, index, from);
  if (from != operand::memory && is_part_of_hl(to)) return set_half(index, to, value);
  z.set_byte(to, value);
}

Z80_INLINE void count_indexed(auto& z, uint16_t& index, int name, int step) {
  if (name != operand::memory) return set_half(index, name, count(z, name == operand::h ? high(index) : index, step));
  const uint16_t at = indexed_address(z, index);
  z.bus.write(at, count(z, read_to_change(z, at), step));
}

/// These always work on (IX+d). One that names a register leaves a copy of the result there.
Z80_INLINE void indexed_bit_instruction(auto& z, uint16_t index) {
  const uint8_t opcode = displace_and_read(z, index);
  const uint8_t result = bits_of_memory(z, opcode, z.memptr);
  if (!is_bit_test(opcode) && column_of(opcode) != operand::memory) z.set_byte(column_of(opcode), result);
}

Z80_INLINE void store_indexed_constant(auto& z, uint16_t index) {
  const uint8_t value = displace_and_read(z, index);
  z.bus.write(z.memptr, value);
}

Z80_INLINE void indexed_instruction(auto& z, uint16_t& index) {
  // Before any other opcode the prefix is an instruction that does nothing, after which no interrupt is taken.
  if (takes_index[z.bus.peek(z.pc)] == 0) {
    z.deferred_at = z.fetches;
    return;
  }
  const uint8_t opcode = z.next_opcode();
  const int row = row_of(opcode), column = column_of(opcode);
  if (quarter_of(opcode) == 1) return move_indexed(z, index, row, column);
  if (quarter_of(opcode) == 2) return accumulate(z, row, read_indexed(z, index, column));
  switch (opcode) {
    case 0x09: index = add_pair(z, index, z.bc); break;           // ADD IX,BC
    case 0x19: index = add_pair(z, index, z.de); break;           // ADD IX,DE
    case 0x29: index = add_pair(z, index, index); break;          // ADD IX,IX
    case 0x39: index = add_pair(z, index, z.sp); break;           // ADD IX,SP
    case 0x21: index = z.next_word(); break;                      // LD IX,nn
    case 0x22: store_word(z, index); break;                       // LD (nn),IX
    case 0x2A: index = load_word(z); break;                       // LD IX,(nn)
    case 0x23: index = step_pair(z, index, 1); break;             // INC IX
    case 0x2B: index = step_pair(z, index, -1); break;            // DEC IX
    case 0x26:                                                    // LD IXH,n
    case 0x2E: set_half(index, row, z.next_byte()); break;        // LD IXL,n
    case 0x36: store_indexed_constant(z, index); break;           // LD (IX+d),n
    case 0xCB: indexed_bit_instruction(z, index); break;          // shifts, BIT, RES, SET
    case 0xE1: index = z.pop(); break;                            // POP IX
    case 0xE3: index = exchange_with_stack(z, index); break;      // EX (SP),IX
    case 0xE5: push_pair(z, index); break;                        // PUSH IX
    case 0xE9: z.pc = index; break;                               // JP (IX)
    case 0xF9: z.sp = step_pair(z, index, 0); break;              // LD SP,IX
    default: count_indexed(z, index, row, column == 4 ? 1 : -1);  // INC, DEC
  }
}

}  // namespace fivebyte::z80::core
