#pragma once

#include "formats/snapshot.hpp"
#include "machine/machine.hpp"

namespace fivebyte::spectrum {

/// Sets the border and the Z80's registers, which is all but the memory.
void restore_hardware(machine::Machine& m, const formats::Snapshot& snapshot);

}  // namespace fivebyte::spectrum
