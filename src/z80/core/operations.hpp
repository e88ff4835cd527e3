// What several instructions have in common. Here and in the files beside this one, `z` is a Core on any Bus.
#pragma once

#include "z80/core/alu.hpp"

namespace fivebyte::z80::core {

/// A register, or (HL).
Z80_INLINE uint8_t read_operand(auto& z, int name) { return name == operand::memory ? z.bus.read(z.hl) : z.byte(name); }

Z80_INLINE void write_operand(auto& z, int name, uint8_t value) {
  if (name == operand::memory) return z.bus.write(z.hl, value);
  z.set_byte(name, value);
}

/// A read that is followed by a T-state of work on the byte.
Z80_INLINE uint8_t read_to_change(auto& z, uint16_t at) {
  const uint8_t value = z.bus.read(at);
  z.bus.idle(at, 1);
  return value;
}

/// LD A,(BC), LD A,(DE) and LD A,(nn).
Z80_INLINE void load_accumulator(auto& z, uint16_t at) {
  z.a = z.bus.read(at);
  z.memptr = at + 1;
}

Z80_INLINE void store_accumulator(auto& z, uint16_t at) {
  z.bus.write(at, z.a);
  z.memptr = join(z.a, low(at + 1));
}

/// LD rr,(nn).
Z80_INLINE uint16_t load_word(auto& z) {
  z.memptr = z.next_word();
  const uint8_t first = z.bus.read(z.memptr++);
  return join(z.bus.read(z.memptr), first);
}

/// LD (nn),rr.
Z80_INLINE void store_word(auto& z, uint16_t value) {
  z.memptr = z.next_word();
  z.bus.write(z.memptr++, low(value));
  z.bus.write(z.memptr, high(value));
}

/// ADD HL,rr, and the same for IX and IY.
Z80_INLINE uint16_t add_pair(auto& z, uint16_t x, uint16_t y) {
  z.think(7);
  z.memptr = x + 1;
  return add_words(z, x, y);
}

/// INC rr, DEC rr and LD SP,HL pass a word through the address adder, and change no flags.
Z80_INLINE uint16_t step_pair(auto& z, uint16_t value, int step) {
  z.think(2);
  return value + step;
}

Z80_INLINE void push_pair(auto& z, uint16_t value) {
  z.think(1);
  z.push(value);
}

/// EX (SP),HL. Gives what was on the stack.
Z80_INLINE uint16_t exchange_with_stack(auto& z, uint16_t value) {
  const uint8_t first = z.bus.read(z.sp);
  z.memptr = join(read_to_change(z, z.sp + 1), first);
  z.bus.write(z.sp + 1, high(value));
  z.bus.write(z.sp, low(value));
  z.bus.idle(z.sp, 2);
  return z.memptr;
}

Z80_INLINE void jump_relative_if(auto& z, bool is_taken) {
  const auto distance = static_cast<int8_t>(z.next_byte());
  if (!is_taken) return;
  z.bus.idle(z.pc - 1, 5);
  z.jump(z.pc + distance);
}

Z80_INLINE void jump_if(auto& z, bool is_taken) {
  z.memptr = z.next_word();
  if (is_taken) z.pc = z.memptr;
}

Z80_INLINE void call_if(auto& z, bool is_taken) {
  z.memptr = z.next_word();
  if (!is_taken) return;
  z.bus.idle(z.pc - 1, 1);
  z.push(z.pc);
  z.pc = z.memptr;
}

/// Takes the maskable interrupt, if that is allowed now. A Spectrum's data bus then holds FFh, which in mode 0 is
/// RST 38h, so modes 0 and 1 do the same.
Z80_INLINE bool take_interrupt(auto& z) {
  if (!z.rest.iff1 || z.deferred_at == z.fetches) return false;
  // LD A,I copies IFF2 so late that it sees this interrupt turn it off.
  if (z.iff2_read_at == z.fetches) z.f &= ~flag::parity;
  if (z.rest.is_halted) ++z.pc;
  z.rest.is_halted = z.rest.iff1 = z.rest.iff2 = false;
  ++z.fetches;
  z.bus.idle(0, 7);  // no address is on the bus, so the ULA holds up none of these
  z.push(z.pc);
  z.jump(0x0038);
  if (z.rest.interrupt_mode != 2) return true;
  const uint16_t vector = join(z.rest.i, 0xFF);
  const uint8_t first = z.bus.read(vector);
  z.jump(join(z.bus.read(vector + 1), first));
  return true;
}

}  // namespace fivebyte::z80::core
