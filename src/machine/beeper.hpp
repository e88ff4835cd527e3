// The ROM's two routines for the speaker.
#pragma once

#include "machine/machine.hpp"

namespace fivebyte::machine {

/// BEEPER, 03B5h, which plays one cycle more than it is asked for.
void beeper(Machine& m, uint16_t cycles, uint16_t delay);

/// BEEP, 03F8h, with the length and the pitch on the stack.
void beep(Machine& m);

}  // namespace fivebyte::machine
