// A 48K Spectrum's state. The ROM's routines are free functions over it, in the files beside this one.
#pragma once

#include "machine/bindings.hpp"
#include "machine/cpu_state.hpp"
#include "machine/host.hpp"
#include "machine/memory.hpp"
#include "machine/processor.hpp"
#include "machine/stops.hpp"
#include "machine/tally.hpp"
#include "machine/transcript.hpp"
#include "machine/watch.hpp"

namespace fivebyte::machine {

/// What moves FRAMES.
enum class Clock : uint8_t {
  frozen,    // nothing; there are no interrupts, and HALT takes no time
  real,      // Host::frames
  spectrum,  // the time that the ROM would have taken
};

struct Machine {
  Machine(ByteView rom_image, Host& attached);
  Machine(const Machine&) = delete;

  Memory memory;
  /// The Z80's stack pointer between statements. Routines are told how far below it the ROM would be: their `depth`.
  Address sp = 0;
  uint8_t border = 7;
  CpuState cpu;
  Fixes fixes;

  Host& host;
  Processor* processor = nullptr;  // with none, machine code stops the run
  bool has_original_rom;
  bool has_told_of_rom = false;

  Clock clock = Clock::frozen;
  uint64_t tstates = 0;       // spent working
  uint64_t idle_tstates = 0;  // spent in BEEP, PAUSE and HALT
  uint64_t frames_counted = 0;
  Tally tally;

  uint64_t statements = 0;  // begun in program lines
  uint64_t statement_limit = UINT64_MAX;

  Transcript screen_text, printer_text;
  int prompts_open = 0;
  int code_runs_open = 0;  // while there is one, the Z80's registers are in use

  Bindings bindings;
  Watch watch;

  uint64_t elapsed_tstates() const { return tstates + idle_tstates; }
};

/// Sets memory up as the ROM does when it is switched on, short of printing its copyright message.
void power_on(Machine& m);

/// NEW: the same, but for what lies above RAMTOP. START-NEW, 11CBh.
void start_anew(Machine& m);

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

/// Tells the host, once, if the program has come to depend on a ROM that is not the original.
void note_rom_use(Machine& m);

}  // namespace fivebyte::machine
