// A snapshot can catch the ROM while it moves the variables, or rebuilds the GO SUB stack. These put both in order.
#pragma once

#include "spectrum/snapshots/rom_at_work.hpp"

namespace fivebyte::spectrum::snapshots {

/// Finishes a copy that has begun, and takes out a variable that is only half made.
void mend_variables(const RomAtWork& rom);

/// GO SUB, RETURN and CLEAR take the error handler off the stack for a moment. Puts it back, and PC and SP at a point
/// from which the statement can be repeated or is done. It comes before anything that reads the stack.
void mend_go_sub_stack(machine::Machine& m);

}  // namespace fivebyte::spectrum::snapshots
