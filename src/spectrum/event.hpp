// All that can come to a run from outside. How it was started and its events decide the whole run.
#pragma once

#include <cstdint>
#include <variant>
#include <vector>

#include "language/bytes.hpp"
#include "machine/machine.hpp"

namespace fivebyte::spectrum {

/// Characters are the Spectrum's own.
namespace event {

// A person's keys. The first of these makes the keyboard a live one.

/// A key goes down, until `KeyUp`.
struct KeyDown {
  uint8_t character;
};

struct KeyUp {
  uint8_t character;
};

/// A key is struck and let go. It waits a moment to be seen, and behind any others.
struct Tap {
  uint8_t character;
};

/// A PC repeats a key that is being held.
struct Repeat {
  uint8_t character;
};

struct Shifts {
  bool caps = false, symbol = false;
};

/// The first of these plugs a Kempston joystick in. `bits` are those of `machine::kempston`.
struct Joystick {
  uint8_t bits;
};

/// It stops the program at the end of a statement, or in a wait.
struct Break {};

/// A person takes over from a script: the keyboard is live from now on, and the clock is `Clock::spectrum`.
struct TakeOver {};

// For a run that nobody attends.

/// More for `machine::KeyScript`.
struct ScriptKeys {
  Bytes keys;
};

/// Lines for INPUT, each ended by ENTER. They wait until they are asked for.
struct Answers {
  Bytes lines;
};

/// Blocks go on the end of the tape. This also ends `Wait::tape`, even with none.
struct TapeBlocks {
  std::vector<Bytes> blocks;
};

/// For `Clock::real`: how long it is since the machine was switched on.
struct WorldTime {
  uint64_t tstates;
};

/// What is being waited for cannot come, so the run ends with `Stop::input` or `Stop::tape`.
struct GiveUp {};

/// The run ends where it is.
struct Halt {
  machine::Stop stop = machine::Stop::stopped;
};

/// CONTINUE is entered, after the run has ended.
struct Continue {};

}  // namespace event

using Event = std::variant<event::KeyDown, event::KeyUp, event::Tap, event::Repeat, event::Shifts, event::Joystick,
                           event::Break, event::TakeOver, event::ScriptKeys, event::Answers, event::TapeBlocks,
                           event::WorldTime, event::GiveUp, event::Halt, event::Continue>;

template <class... Kinds>
bool is_any_of(const Event& event) {
  return (std::holds_alternative<Kinds>(event) || ...);
}

/// Hands an event to the device that it is for. The last three kinds are for the run itself, and do nothing here.
void give_to_device(machine::Machine& m, const Event& event);

}  // namespace fivebyte::spectrum
