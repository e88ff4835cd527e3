// The 50 Hz interrupt, while machine code runs. In modes 0 and 1 the ROM's routine is not run: all that it does is
// count FRAMES and read the keyboard, which the devices see to.
#pragma once

#include "machine/machine.hpp"

namespace fivebyte::z80 {

/// Takes the interrupt of a frame that has begun, or loses it if interrupts stay off for too long.
void take_interrupt_if_due(machine::Machine& m);

/// How long the Z80 may run before that has to be asked again. It does not depend on where the run was paused.
uint64_t tstates_to_interrupt(const machine::Machine& m);

/// Adds the time of the ROM's routine, if a frame has begun since `start` and the run is timed.
void charge_for_interrupt(machine::Machine& m, uint64_t start);

/// Does the HALT at PC.
void halt(machine::Machine& m);

}  // namespace fivebyte::z80
