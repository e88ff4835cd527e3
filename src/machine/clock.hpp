// The clock: what makes the 50 Hz interrupt fall due, and so moves FRAMES.
#pragma once

#include <cstdint>

#include "machine/addresses.hpp"

namespace fivebyte::machine {

struct Machine;

constexpr uint32_t tstates_a_second = 3'500'000;
constexpr uint32_t tstates_a_frame = 69'888;

enum class Clock : uint8_t {
  frozen,    // there are no interrupts, and HALT takes no time
  real,      // the world's time, as the front end last told it
  spectrum,  // the time that the ROM would have taken
};

struct FrameCounter {
  uint64_t world_tstates = 0;  // for Clock::real
  uint64_t counted = 0;        // frames whose interrupt has been dealt with
  uint64_t readings = 0;       // how often anything has depended on the time
};

constexpr uint64_t start_of_frame(uint64_t tstates) { return tstates - tstates % tstates_a_frame; }

/// The T-state at which the frame after that of `tstates` begins.
constexpr uint64_t next_frame(uint64_t tstates) { return start_of_frame(tstates) + tstates_a_frame; }

/// The time by which keys are held and waits are measured, in T-states.
uint64_t time_now(const Machine& m);

/// Whether `take_frames` would give any.
bool is_frame_due(const Machine& m);

/// How many interrupts have fallen due since it was last asked.
uint64_t take_frames(Machine& m);

/// Brings FRAMES up to date. Nothing else moves it, so this comes before every look at it.
void update_frames(Machine& m);

/// The same, if this is one of its three bytes.
void update_frames_if_at(Machine& m, Address at);

/// BEEPER and the tape routines end with EI, and so undo a DI with which machine code has come back to BASIC.
void enable_interrupts(Machine& m);

}  // namespace fivebyte::machine
