// The instructions after EDh. The opcodes that have no meaning do nothing, or repeat one near them.
#pragma once

#include "z80/core/block_instructions.hpp"

namespace fivebyte::z80::core {

/// IN r,(C). With no register it only sets the flags.
Z80_INLINE void in_register(auto& z, int name) {
  z.store_before_port(2);
  z.memptr = z.bc + 1;
  const uint8_t value = logical(z, z.bus.in(z.bc), carry(z));
  if (name != operand::memory) z.set_byte(name, value);
}

/// OUT (C),r. With no register, the NMOS Z80 of a Spectrum sends 0.
Z80_INLINE void out_register(auto& z, int name) {
  z.store_before_port(2);
  z.memptr = z.bc + 1;
  z.bus.out(z.bc, name == operand::memory ? 0 : z.byte(name));
}

Z80_INLINE void add_pair_with_carry(auto& z, uint16_t value, bool subtracts) {
  z.think(7);
  z.memptr = z.hl + 1;
  z.hl = add_words_with_carry(z, z.hl, value, subtracts);
}

/// RETN and RETI.
Z80_INLINE void return_from_interrupt(auto& z) {
  z.rest.iff1 = z.rest.iff2;
  z.jump(z.pop());
}

/// LD I,A, LD R,A, LD A,I or LD A,R.
Z80_INLINE void move_special_register(auto& z, int row) {
  z.think(1);
  if (row == 0) {
    z.rest.i = z.a;
  } else if (row == 1) {
    z.set_refresh(z.a);
  } else {
    z.a = row == 2 ? z.rest.i : z.refresh();
    z.set_flags(sum_flags[z.a] | flag_if(z.rest.iff2, flag::parity) | carry(z));
    z.iff2_read_at = z.fetches;
  }
}

/// RLD or RRD, which turn the two digits of (HL) and the low one of A.
Z80_INLINE void rotate_digits(auto& z, bool goes_left) {
  const uint8_t value = z.bus.read(z.hl), digit = z.a & 0x0F;
  z.bus.idle(z.hl, 4);
  z.bus.write(z.hl, goes_left ? value << 4 | digit : digit << 4 | value >> 4);
  z.a = logical(z, (z.a & 0xF0) | (goes_left ? value >> 4 : value & 0x0F), carry(z));
  z.memptr = z.hl + 1;
}

Z80_INLINE void extended_instruction(auto& z) {
  const uint8_t opcode = z.next_opcode();
  const int row = row_of(opcode), column = column_of(opcode);
  if (quarter_of(opcode) == 2 && row >= 4 && column < 4) return block_instruction(z, opcode);
  if (quarter_of(opcode) != 1) return;
  switch (column) {
    case 0: return in_register(z, row);
    case 1: return out_register(z, row);
    case 2: return add_pair_with_carry(z, z.pair(row / 2), row % 2 == 0);  // SBC HL,rr and ADC HL,rr
    case 3: return row % 2 == 0 ? store_word(z, z.pair(row / 2)) : z.set_pair(row / 2, load_word(z));
    case 4: z.a = subtract(z, 0, z.a, 0); return;  // NEG
    case 5: return return_from_interrupt(z);
    case 6: z.rest.interrupt_mode = row % 4 == 0 ? 0 : row % 4 - 1; return;  // IM
    default:
      if (row < 4) return move_special_register(z, row);
      if (row < 6) return rotate_digits(z, row == 5);
  }
}

}  // namespace fivebyte::z80::core
