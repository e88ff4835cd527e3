// From one instruction to the next.
#pragma once

#include "z80/core/instructions.hpp"

namespace fivebyte::z80::core {

// clang-format off

/// Runs one instruction.
Z80_INLINE void step(auto& z) {
#define Z80_CASE(opcode) case opcode: return instruction<opcode>(z);
  switch (z.next_opcode()) { Z80_EACH_OPCODE(Z80_CASE) }
#undef Z80_CASE
}

/// Runs instructions until the next is a HALT, or the bus `stops_at` its address. Gives the bus back.
template <class Bus>
Bus run(CpuState& state, Bus bus) {  // NOLINT(readability-function-cognitive-complexity)
  Core<Bus> z(state, bus);
#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(__EMSCRIPTEN__)
  // Each instruction ends in a jump of its own to the next, which the host predicts better than one shared jump.
#define Z80_LABEL(opcode) &&at_##opcode,
#define Z80_HANDLER(opcode)                            \
  at_##opcode:                                         \
    if ((opcode) == halt_opcode) goto stop;            \
    z.next_opcode();                                   \
    instruction<opcode>(z);                            \
    if (z.bus.stops_at(z.pc)) [[unlikely]] goto stop;  \
    goto* labels[z.bus.peek(z.pc)];

  static const void* const labels[] = {Z80_EACH_OPCODE(Z80_LABEL)};
  goto* labels[z.bus.peek(z.pc)];
  Z80_EACH_OPCODE(Z80_HANDLER)
stop:
#undef Z80_LABEL
#undef Z80_HANDLER
#else
  while (z.bus.peek(z.pc) != halt_opcode) {
    step(z);
    if (z.bus.stops_at(z.pc)) break;
  }
#endif
  z.store();
  return z.bus;
}

// clang-format on

}  // namespace fivebyte::z80::core
