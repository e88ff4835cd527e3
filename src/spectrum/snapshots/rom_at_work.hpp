// Reading from a snapshot's registers and stack what the original ROM was doing.
#pragma once

#include <optional>

#include "machine/machine.hpp"

namespace fivebyte::spectrum::snapshots {

using machine::Address;

/// A stretch of the original's code. Both ends are in it.
struct Code {
  Address first, last;

  constexpr bool has(Address at) const { return at >= first && at <= last; }
};

/// A machine that is running BASIC, with `Machine::sp` set to where the stack stands between statements.
class RomAtWork {
 public:
  explicit RomAtWork(machine::Machine& machine) : m(machine) {}

  machine::Machine& m;

  /// How far a routine has got that has `depth` bytes on the stack: its PC, or where a call of its will return.
  Address place_at(int depth) const { return m.cpu.sp < m.sp - depth ? m.memory.word(m.sp - depth - 2) : m.cpu.pc; }

  Address place_in_statement_loop() const { return place_at(0); }
  Address place_in_command() const { return place_at(2); }
  bool is_in_command() const { return m.cpu.sp < m.sp && place_at(0) == machine::rom::statement_return; }

  /// Whether the stack, HL or HL' points into this code. The calculator keeps its place in one of the three.
  bool has_pointer_into(Code code) const;

  /// Whether machine code has put SP somewhere of its own.
  bool has_moved_stack() const;

  /// Whether code that USR called is running, or has called the ROM.
  bool is_in_usr() const;
};

/// If the ROM's interrupt routine is running, returns from it at once.
void leave_interrupt_routine(machine::Machine& m);

/// The value of ERR_SP without the handlers that the editor and INPUT chain onto it.
Address outermost_error_handler(const machine::Memory& memory);

/// Where the stack stands between statements. Nothing if BASIC is not running, or has left no sign of it.
std::optional<Address> statement_stack(const machine::Machine& m);

/// Whether the ROM is in its main loop: taking a line, listing the program, or printing a report.
bool is_in_editor(const machine::Machine& m);

}  // namespace fivebyte::spectrum::snapshots
