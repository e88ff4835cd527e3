// The Z80, over a machine's memory and ports. All its state is `Machine::cpu`.
#pragma once

#include <algorithm>
#include <array>

#include "machine/machine.hpp"

namespace fivebyte::z80 {

/// The addresses at which `run` gives way to its caller.
class Traps {
 public:
  Traps() { std::fill_n(is_set_or_rom_.begin(), machine::area::rom_size, true); }

  void set(machine::Address at) { is_set_[at] = is_set_or_rom_[at] = true; }
  bool operator[](machine::Address at) const { return is_set_[at]; }

  /// A flag for each address. Stopping at the ROM as well is how `run` notices it, at no cost to each instruction.
  const bool* table(bool with_rom) const { return with_rom ? is_set_or_rom_.data() : is_set_.data(); }

 private:
  std::array<bool, machine::area::memory_size> is_set_{}, is_set_or_rom_{};
};

/// Runs one instruction, then more until PC is at a trap or at a HALT, or `tstates` have been used. Gives whether any
/// of them lay in the ROM. If a port throws, the registers are as they were before that instruction.
/// In a timed run the ULA holds it up, which counts towards `tstates` here but is kept apart in the machine.
bool run(machine::Machine& m, const Traps& traps, uint64_t tstates);

/// Takes the maskable interrupt. Gives false if interrupts are off, or if one more instruction has to come first.
bool interrupt(machine::Machine& m);

/// Does the HALT at PC once, which leaves PC there.
void run_halt(machine::Machine& m);

}  // namespace fivebyte::z80
