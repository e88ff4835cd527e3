// Running a program's machine code, and serving the ROM's routines that wait for the world.
#pragma once

#include "machine/machine.hpp"

namespace fivebyte::z80 {

/// Calls the code at `address`, and gives BC. `depth` is as in depths.hpp, at the calculator's usr-no, 34B3h.
uint16_t call_usr(machine::Machine& m, machine::Address address, int depth);

/// Calls a channel's routine that a program has supplied.
machine::ChannelReply call_channel(machine::Machine& m, machine::Address routine, uint8_t character);

/// Whether this is where the ROM keeps the address that a command returns to.
inline bool holds_return_address(const machine::Machine& m, machine::Address at) {
  return static_cast<machine::Address>(m.sp - 1 - at) < 2;
}

/// A POKE there changes where POKE itself returns to. Sets the registers as they then are, and gives the address.
machine::Address return_from_poke(machine::Machine& m, machine::Address at, uint8_t value);

/// Runs code that has no caller, until it goes back into the ROM's statement loop. That is thrown as `Rejoined`.
void run_code_at(machine::Machine& m, machine::Address address, machine::Address sp);

/// Calls a program's own interrupt routine, if it has one and a frame has passed.
void serve_interrupt(machine::Machine& m);

/// Whether the original's own statement loop is running, and the budget does not let its next statement begin.
bool is_held_before_statement(const machine::Machine& m);

constexpr machine::CodeCalls code_calls = {call_channel, serve_interrupt};

}  // namespace fivebyte::z80
