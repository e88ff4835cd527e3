// The part of the ROM's time that depends on the data, for general code. A meter is an instruction that comes before a
// step, and bills for it from its operands. Quick ops bill the same amounts themselves.
#pragma once

#include "vm/instruction.hpp"

namespace fivebyte::vm::timing {

/// Null for a step whose price is all fixed, or is billed by the routines that do the work.
Routine meter_for(const Step& step);

}  // namespace fivebyte::vm::timing
