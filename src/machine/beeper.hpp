// The ROM's two routines for the speaker.
#pragma once

#include "machine/machine.hpp"

namespace fivebyte::machine {

/// Between two semitones the ROM's frequency rises in a straight line, by this share of the lower one.
constexpr Number semitone_slope = Number::from_bits(0x7C'6C981FF5);

/// BEEPER, 03B5h, which plays one cycle more than it is asked for.
void beeper(Machine& m, uint16_t cycles, uint16_t delay);

/// BEEP, 03F8h, with the length and the pitch on the stack.
void beep(Machine& m);

}  // namespace fivebyte::machine
