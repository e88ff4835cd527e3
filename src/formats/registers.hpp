#pragma once

#include <cstdint>

namespace fivebyte::formats {

/// The Z80's registers, as far as a snapshot holds them.
struct Registers {
  uint16_t af = 0, bc = 0, de = 0, hl = 0;
  uint16_t other_af = 0, other_bc = 0, other_de = 0, other_hl = 0;
  uint16_t ix = 0, iy = 0, sp = 0, pc = 0;
  uint8_t i = 0, r = 0, interrupt_mode = 0;
  bool iff1 = false, iff2 = false;

  bool operator==(const Registers&) const = default;
};

}  // namespace fivebyte::formats
