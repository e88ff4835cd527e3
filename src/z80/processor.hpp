// The Z80, over a machine's memory and ports. All its state is `Machine::cpu`.
#pragma once

#include <array>

#include "machine/machine.hpp"

namespace fivebyte::z80 {

/// The addresses at which `run` gives way to its caller.
class Traps {
 public:
  void set(machine::Address at) { is_set_[at] = true; }
  bool operator[](machine::Address at) const { return is_set_[at]; }

  /// A flag for each address.
  const bool* table() const { return is_set_.data(); }

 private:
  std::array<bool, machine::area::memory_size> is_set_{};
};

/// Runs one instruction, then more until PC is at a trap or at a HALT, or `tstates` have been used.
/// If a port throws, the registers are as they were before that instruction.
/// In a timed run the ULA holds it up, which counts towards `tstates` here but is kept apart in the machine.
void run(machine::Machine& m, const Traps& traps, uint64_t tstates);

/// Takes the maskable interrupt. Gives false if interrupts are off, or if one more instruction has to come first.
bool interrupt(machine::Machine& m);

/// Does the HALT at PC once, which leaves PC there.
void run_halt(machine::Machine& m);

}  // namespace fivebyte::z80
