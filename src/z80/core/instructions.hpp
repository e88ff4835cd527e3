// The instructions with no prefix. Each is picked out by its opcode's fields as this is compiled.
#pragma once

#include "z80/core/extended_instructions.hpp"
#include "z80/core/indexed_instructions.hpp"

namespace fivebyte::z80::core {

Z80_INLINE void exchange(uint16_t& x, uint16_t& y) {
  const uint16_t old_x = x;
  x = y;
  y = old_x;
}

/// Neither of the two instructions that load F whole counts as working out flags.
Z80_INLINE void set_af(Accumulator& z, uint16_t value) {
  z.a = high(value);
  z.f = low(value);
}

Z80_INLINE void exchange_af(auto& z) {
  const uint16_t other = z.rest.other_af;
  z.rest.other_af = join(z.a, z.f);
  set_af(z, other);
}

/// EXX.
Z80_INLINE void exchange_pairs(auto& z) {
  exchange(z.bc, z.rest.other_bc);
  exchange(z.de, z.rest.other_de);
  exchange(z.hl, z.rest.other_hl);
}

/// DJNZ.
Z80_INLINE void count_down_and_jump(auto& z) {
  z.think(1);
  z.bc -= 0x100;
  jump_relative_if(z, high(z.bc) != 0);
}

Z80_INLINE void count_operand(auto& z, int name, int step) {
  if (name == operand::memory) return z.bus.write(z.hl, count(z, read_to_change(z, z.hl), step));
  z.set_byte(name, count(z, z.byte(name), step));
}

Z80_INLINE void return_if(auto& z, bool is_taken) {
  z.think(1);
  if (is_taken) z.jump(z.pop());
}

Z80_INLINE void restart(auto& z, uint16_t routine) {
  push_pair(z, z.pc);
  z.jump(routine);
}

/// IN A,(n).
Z80_INLINE void in_accumulator(auto& z) {
  const uint16_t port = join(z.a, z.next_byte());
  z.store_before_port(1);
  z.a = z.bus.in(port);
  z.memptr = port + 1;
}

/// OUT (n),A.
Z80_INLINE void out_accumulator(auto& z) {
  const uint16_t port = join(z.a, z.next_byte());
  z.store_before_port(1);
  z.bus.out(port, z.a);
  z.memptr = join(z.a, low(port + 1));
}

/// EI or DI.
Z80_INLINE void allow_interrupts(auto& z, bool is_allowed) {
  z.rest.iff1 = z.rest.iff2 = is_allowed;
  if (is_allowed) z.deferred_at = z.fetches;
}

Z80_INLINE void halt(auto& z) {
  z.rest.is_halted = true;
  --z.pc;
}

// These are tables, a line to an instruction.
// clang-format off
// NOLINTBEGIN(readability-function-cognitive-complexity, bugprone-branch-clone)

template <uint8_t opcode>
Z80_INLINE void first_quarter(auto& z) {
  constexpr int row = row_of(opcode), column = column_of(opcode), pair = row / 2, kind = opcode & 0x0F;
  if constexpr (opcode == 0x00) return;                                              // NOP
  else if constexpr (opcode == 0x08) exchange_af(z);                                 // EX AF,AF'
  else if constexpr (opcode == 0x10) count_down_and_jump(z);                         // DJNZ d
  else if constexpr (opcode == 0x18) jump_relative_if(z, true);                      // JR d
  else if constexpr (opcode == 0x22) store_word(z, z.hl);                            // LD (nn),HL
  else if constexpr (opcode == 0x2A) z.hl = load_word(z);                            // LD HL,(nn)
  else if constexpr (opcode == 0x32) store_accumulator(z, z.next_word());            // LD (nn),A
  else if constexpr (opcode == 0x3A) load_accumulator(z, z.next_word());             // LD A,(nn)
  else if constexpr (opcode == 0x27) adjust_decimal(z);                              // DAA
  else if constexpr (opcode == 0x2F) complement(z);                                  // CPL
  else if constexpr (opcode == 0x37) set_carry(z, flag::carry);                      // SCF
  else if constexpr (opcode == 0x3F) set_carry(z, carry(z) != 0 ? flag::half : flag::carry);  // CCF
  else if constexpr (kind == 0x01) z.set_pair(pair, z.next_word());                  // LD rr,nn
  else if constexpr (kind == 0x09) z.hl = add_pair(z, z.hl, z.pair(pair));           // ADD HL,rr
  else if constexpr (kind == 0x02) store_accumulator(z, z.pair(pair));               // LD (rr),A
  else if constexpr (kind == 0x0A) load_accumulator(z, z.pair(pair));                // LD A,(rr)
  else if constexpr (kind == 0x03) z.set_pair(pair, step_pair(z, z.pair(pair), 1));  // INC rr
  else if constexpr (kind == 0x0B) z.set_pair(pair, step_pair(z, z.pair(pair), -1)); // DEC rr
  else if constexpr (column == 0) jump_relative_if(z, holds(z, row - 4));            // JR cc,d
  else if constexpr (column == 4) count_operand(z, row, 1);                          // INC r
  else if constexpr (column == 5) count_operand(z, row, -1);                         // DEC r
  else if constexpr (column == 6) write_operand(z, row, z.next_byte());              // LD r,n
  else rotate_accumulator(z, row);                                                   // RLCA, RRCA, RLA, RRA
}

template <uint8_t opcode>
Z80_INLINE void last_quarter(auto& z) {
  constexpr int row = row_of(opcode), column = column_of(opcode), pair = row / 2;
  if constexpr (opcode == 0xC3) jump_if(z, true);                            // JP nn
  else if constexpr (opcode == 0xC9) z.jump(z.pop());                        // RET
  else if constexpr (opcode == 0xCB) bit_instruction(z);
  else if constexpr (opcode == 0xCD) call_if(z, true);                       // CALL nn
  else if constexpr (opcode == 0xD3) out_accumulator(z);                     // OUT (n),A
  else if constexpr (opcode == 0xD9) exchange_pairs(z);                      // EXX
  else if constexpr (opcode == 0xDB) in_accumulator(z);                      // IN A,(n)
  else if constexpr (opcode == 0xDD) indexed_instruction(z, z.rest.ix);
  else if constexpr (opcode == 0xE3) z.hl = exchange_with_stack(z, z.hl);    // EX (SP),HL
  else if constexpr (opcode == 0xE9) z.pc = z.hl;                            // JP (HL)
  else if constexpr (opcode == 0xEB) exchange(z.de, z.hl);                   // EX DE,HL
  else if constexpr (opcode == 0xED) extended_instruction(z);
  else if constexpr (opcode == 0xF1) set_af(z, z.pop());                     // POP AF
  else if constexpr (opcode == 0xF3) allow_interrupts(z, false);             // DI
  else if constexpr (opcode == 0xF5) push_pair(z, join(z.a, z.f));           // PUSH AF
  else if constexpr (opcode == 0xF9) z.sp = step_pair(z, z.hl, 0);           // LD SP,HL
  else if constexpr (opcode == 0xFB) allow_interrupts(z, true);              // EI
  else if constexpr (opcode == 0xFD) indexed_instruction(z, z.rest.iy);
  else if constexpr (column == 0) return_if(z, holds(z, row));               // RET cc
  else if constexpr (column == 1) z.set_pair(pair, z.pop());                 // POP rr
  else if constexpr (column == 2) jump_if(z, holds(z, row));                 // JP cc,nn
  else if constexpr (column == 4) call_if(z, holds(z, row));                 // CALL cc,nn
  else if constexpr (column == 5) push_pair(z, z.pair(pair));                // PUSH rr
  else if constexpr (column == 6) accumulate(z, row, z.next_byte());         // ADD A,n and the like
  else restart(z, row * 8);                                                  // RST
}

template <uint8_t opcode>
Z80_INLINE void instruction(auto& z) {
  constexpr int quarter = quarter_of(opcode), row = row_of(opcode), column = column_of(opcode);
  if constexpr (opcode == halt_opcode) halt(z);                                     // HALT
  else if constexpr (quarter == 0) first_quarter<opcode>(z);
  else if constexpr (quarter == 1) write_operand(z, row, read_operand(z, column));  // LD r,r'
  else if constexpr (quarter == 2) accumulate(z, row, read_operand(z, column));     // ADD A,r and the like
  else last_quarter<opcode>(z);
}

// NOLINTEND(readability-function-cognitive-complexity, bugprone-branch-clone)
// clang-format on

}  // namespace fivebyte::z80::core
