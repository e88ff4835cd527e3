// The part of a machine that a checkpoint copies: everything on which the rest of a run depends.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>

#include "machine/bill.hpp"
#include "machine/clock.hpp"
#include "machine/cpu_state.hpp"
#include "machine/keyboard.hpp"
#include "machine/tape_deck.hpp"
#include "machine/transcript.hpp"

namespace fivebyte::machine {

/// What the machine code in a snapshot has given back to USR. Its statement is then repeated, to take the result.
struct UsrResult {
  uint16_t value;
  Address ch_add;       // which tells this USR from any other in the statement
  uint64_t statements;  // the count while the statement is repeated
};

/// All of that state but the memory. It holds no pointer into a machine, so it can be restored in another.
struct State {
  /// The Z80's stack pointer between statements. Routines are told how far below it the ROM would be: their `depth`.
  Address sp = 0;
  uint8_t border = 7;
  bool is_speaker_high = false;
  CpuState cpu;
  std::optional<UsrResult> usr_result;

  uint64_t statements = 0;     // begun in program lines
  uint64_t tstates = 0;        // spent working
  uint64_t idle_tstates = 0;   // spent in BEEP, PAUSE, HALT and waits for a key
  uint64_t delay_tstates = 0;  // lost to contention, the interrupt and scanning the keyboard
  Bill bill;                   // all the ROM's work so far
  Bill paid;                   // as much of it as the clock has been moved on for

  Clock clock = Clock::frozen;
  FrameCounter frames;
  Keyboard keyboard;
  TapeDeck tape;
  Transcript::Cursor screen_cursor, printer_cursor;
  bool has_told_of_rom = false;
  bool has_run_code = false;

  int prompts_open = 0;
  int code_runs_open = 0;      // while there is one, the Z80's registers are in use
  Address code_return_sp = 0;  // where SP will be when the outermost comes back to BASIC; 0 if it has no caller
  uint64_t tasks_begun = 0;    // which gives each task its number; see task.hpp
  uint64_t events_given = 0;

  uint64_t elapsed_tstates() const { return tstates + idle_tstates + delay_tstates; }
};

struct SavedState {
  explicit SavedState(const Machine& m);

  State state;
  std::array<uint8_t, area::ram_size> ram;
};

using SharedState = std::shared_ptr<const SavedState>;

SharedState save_state(const Machine& m);

/// The caches hear of the bytes that change, so compiled code is kept where the program is the same.
void restore_state(Machine& m, const SavedState& saved);

}  // namespace fivebyte::machine
