#pragma once

#include "machine/machine.hpp"

namespace fivebyte::testing {

/// A machine with nothing in its memory but a ROM image.
struct BareMachine {
  explicit BareMachine(ByteView rom_image) : m(rom_image, {}) {}

  machine::Machine m;
};

}  // namespace fivebyte::testing
