#pragma once

#include <bitset>
#include <cstdint>

#include "machine/addresses.hpp"

namespace fivebyte::machine {

struct Machine;

enum class Register : uint8_t { af, bc, de, hl, af2, bc2, de2, hl2, ix, iy, sp, pc, i, r, im, iff1, iff2 };

using Breakpoints = std::bitset<area::memory_size>;

/// A Z80 over a machine's memory and ports. It writes with `poke`, and adds its time to the machine's.
class Processor {
 public:
  virtual ~Processor() = default;

  virtual uint16_t get(Register name) = 0;
  virtual void set(Register name, uint16_t value) = 0;

  /// Runs one instruction, then more until it is at a breakpoint or a HALT or has used `tstates`.
  /// Returns whether any of them lay in the ROM.
  virtual bool run(Machine& machine, const Breakpoints& breakpoints, uint32_t tstates) = 0;

  /// Raises the maskable interrupt.
  virtual void interrupt(Machine& machine) = 0;
};

}  // namespace fivebyte::machine
