#pragma once

#include "formats/registers.hpp"

namespace fivebyte::machine {

/// All that the Z80 remembers between two instructions.
struct CpuState : formats::Registers {
  bool operator==(const CpuState&) const = default;
};

}  // namespace fivebyte::machine
