// Time, keys, ports and sound: what passes between a running program and its host.
#pragma once

#include "machine/machine.hpp"

namespace fivebyte::machine {

/// How many interrupts have fallen due since it was last asked.
uint64_t take_frames(Machine& m);

/// Brings FRAMES up to date. Nothing else moves it, so this comes before every look at it.
void update_frames(Machine& m);

/// Hands the host what has been printed, and hears from it. Throws if it wants the run to stop.
void attend(Machine& m);

/// The host had nothing to give. Finds out why, and throws.
[[noreturn]] void give_up_waiting(Machine& m, Stop stop);

/// Records a key as the keyboard interrupt would.
void press_key(Memory& memory, uint8_t key);

/// INKEY$'s character, or 0.
uint8_t key_down(Machine& m);

uint8_t read_port(Machine& m, uint16_t port, bool from_basic);
void write_port(Machine& m, uint16_t port, uint8_t value);

/// PAUSE, 1F3Ah.
void pause(Machine& m, uint16_t frames);

/// BEEPER, 03B5h, which plays one cycle more than it is asked for.
void beeper(Machine& m, uint16_t cycles, uint16_t delay);

/// BEEP, 03F8h, with the length and the pitch on the stack.
void beep(Machine& m);

}  // namespace fivebyte::machine
