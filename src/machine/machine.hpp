// A 48K Spectrum. The ROM's routines are free functions over it, in the files beside this one.
#pragma once

#include <fivebyte/number.hpp>
#include <optional>

#include "machine/bindings.hpp"
#include "machine/evaluator.hpp"
#include "machine/memory.hpp"
#include "machine/note_cache.hpp"
#include "machine/suspension.hpp"
#include "machine/watch.hpp"

namespace fivebyte::machine {

/// How the devices behave where a front end has a choice. The defaults are for a run that nobody attends.
struct Manners {
  bool waits_at_prompts = false;  // or else scroll? and Start tape are answered with ENTER at once
  bool answers_by_lines = false;  // INPUT takes only whole lines, even at a live keyboard
  bool replays_saves = false;     // what is saved goes on the end of the tape, so that a game can load it back
  bool asks_for_tapes = false;    // each tape command waits for the front end to find its tape
};

struct ChannelReply {
  std::optional<uint8_t> character;
  bool is_at_end = false;
};

/// The two ways in which the ROM's routines come to run a program's machine code. The Z80's layer supplies them.
struct CodeCalls {
  ChannelReply (*call_channel)(Machine& m, Address routine, uint8_t character);
  void (*serve_interrupt)(Machine& m);
};

struct Machine : State {
  Machine(ByteView rom_image, CodeCalls code_calls);
  Machine(const Machine&) = delete;

  Memory memory;

  // These stay the same throughout a run.
  Fixes fixes;
  bool is_timed = false;  // BASIC takes the ROM's time; see timekeeping.hpp
  Manners manners;
  uint64_t statement_limit = UINT64_MAX;
  bool has_original_rom;
  bool serves_entries = false;  // the image is the built-in one; see z80/entries
  CodeCalls code;
  Evaluator* evaluator = nullptr;  // the interpreter sets this

  Outputs outputs;
  Transcript screen_text{outputs.screen_text, screen_cursor}, printer_text{outputs.printer_text, printer_cursor};

  Allowance allowance;
  Rerun rerun;

  // Caches.
  Bindings bindings;
  Watch watch;
  NoteCache notes;
};

/// Sets memory up as the ROM does when it is switched on, short of printing its copyright message.
void power_on(Machine& m);

/// NEW: the same, but for what lies above RAMTOP. START-NEW, 11CBh.
void start_anew(Machine& m);

/// The slow half of `poke`, which tells the caches of the write.
void poke_watched(Machine& m, Address at, uint8_t value);

/// Whether a write here can change nothing that is cached.
inline bool is_unwatched(const Machine& m, Address at) {
  return m.watch.marks(at) == 0 && (at < m.memory[sysvar::vars] || at >= m.memory[sysvar::e_line]);
}

/// A write to an address that a program chose.
inline void poke(Machine& m, Address at, uint8_t value) {
  if (is_unwatched(m, at)) return m.memory.set(at, value);
  poke_watched(m, at, value);
}

/// The same for many bytes, which are read before any is written.
void poke_block(Machine& m, Address to, Address from, uint16_t count);

/// Hands over what the run has given out since this was last called.
Outputs take_outputs(Machine& m);

void give_notice(Machine& m, Notice::Kind kind, uint64_t number = 0);

/// Gives notice, once, if the program has come to depend on a ROM that is not the original.
void note_rom_use(Machine& m, Address at);

}  // namespace fivebyte::machine
