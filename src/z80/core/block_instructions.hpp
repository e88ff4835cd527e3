// LDI, CPI, INI and OUTI, and their forms that go down or repeat. `step` is 1 or -1.
#pragma once

#include "z80/core/operations.hpp"

namespace fivebyte::z80::core {

/// An instruction repeats by going back to its own first byte, so an interrupt can come between two rounds.
Z80_INLINE void repeat(auto& z, uint16_t on_bus) {
  z.bus.idle(on_bus, 5);
  z.pc -= 2;
}

/// After LDI and CPI, bits 3 and 5 are bits 3 and 1 of a sum that is otherwise thrown away.
Z80_INLINE uint8_t block_flags(uint8_t sum, uint16_t left) {
  return (sum & 0x08) | (sum << 4 & 0x20) | flag_if(left != 0, flag::overflow);
}

/// Lets the bus do rounds of LDIR or LDDR all at once. One is always left, which sets the flags.
Z80_INLINE void load_ahead(auto& z, int step) {
  const uint16_t instruction = z.pc - 2;
  const uint16_t rounds = z.bus.copy_ahead(z.de, z.hl, z.bc - 1, step, instruction);
  if (rounds == 0) return;
  z.hl += step * rounds;
  z.de += step * rounds;
  z.bc -= rounds;
  z.fetches += 2 * rounds;
  z.memptr = instruction + 1;
}

Z80_INLINE void block_load(auto& z, int step, bool repeats) {
  if (repeats) load_ahead(z, step);
  const uint8_t value = z.bus.read(z.hl);
  z.bus.write(z.de, value);
  z.bus.idle(z.de, 2);
  z.set_flags((z.f & (flag::sign | flag::zero | flag::carry)) | block_flags(z.a + value, --z.bc));
  if (repeats && z.bc != 0) {
    repeat(z, z.de);
    z.memptr = z.pc + 1;
  }
  z.hl += step;
  z.de += step;
}

Z80_INLINE void block_compare(auto& z, int step, bool repeats) {
  const uint8_t value = z.bus.read(z.hl);
  z.bus.idle(z.hl, 5);
  const uint8_t difference = z.a - value, half = (z.a ^ value ^ difference) & flag::half;
  z.set_flags((sum_flags[difference] & ~flag::copied) | half | flag::subtract | carry(z) |
              block_flags(difference - (half >> 4), --z.bc));
  z.memptr += step;
  if (repeats && z.bc != 0 && difference != 0) {
    repeat(z, z.hl);
    z.memptr = z.pc + 1;
  }
  z.hl += step;
}

/// The flags of INI and OUTI come from B, and from the byte moved plus the low half of an address.
Z80_INLINE void set_transfer_flags(Accumulator& z, uint8_t left, uint8_t value, uint8_t added) {
  const int sum = value + added;
  z.set_flags(sum_flags[left] | flag_if(value >= 0x80, flag::subtract) | flag_if(sum > 0xFF, flag::half | flag::carry) |
              (logic_flags[(sum & 7) ^ left] & flag::parity));
}

Z80_INLINE void block_in(auto& z, int step, bool repeats) {
  z.think(1);
  z.store_before_port(2);
  const uint8_t value = z.bus.in(z.bc);
  z.bus.write(z.hl, value);
  z.memptr = z.bc + step;
  z.bc -= 0x100;
  set_transfer_flags(z, high(z.bc), value, low(z.memptr));
  if (repeats && high(z.bc) != 0) repeat(z, z.hl);
  z.hl += step;
}

Z80_INLINE void block_out(auto& z, int step, bool repeats) {
  z.think(1);
  const uint8_t value = z.bus.read(z.hl);
  z.store_before_port(2);
  z.bc -= 0x100;
  z.bus.out(z.bc, value);
  z.memptr = z.bc + step;
  z.hl += step;
  set_transfer_flags(z, high(z.bc), value, low(z.hl));
  if (repeats && high(z.bc) != 0) repeat(z, z.bc);
}

Z80_INLINE void block_instruction(auto& z, uint8_t opcode) {
  const int step = (opcode & 0x08) == 0 ? 1 : -1;
  const bool repeats = (opcode & 0x10) != 0;
  switch (column_of(opcode)) {
    case 0: return block_load(z, step, repeats);
    case 1: return block_compare(z, step, repeats);
    case 2: return block_in(z, step, repeats);
    default: return block_out(z, step, repeats);
  }
}

}  // namespace fivebyte::z80::core
