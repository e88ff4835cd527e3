// Running machine code on the host's Z80, and serving the ROM's routines that wait for the world.
#pragma once

#include <optional>

#include "machine/machine.hpp"

namespace fivebyte::machine {

/// Calls the code at `address`, and gives BC. `depth` is as in room.hpp, at the calculator's usr-no, 34B3h.
uint16_t call_usr(Machine& m, Address address, int depth);

struct ChannelReply {
  std::optional<uint8_t> character;
  bool is_at_end = false;
};

/// Calls a channel's routine that a program has supplied.
ChannelReply call_channel(Machine& m, Address routine, uint8_t character);

/// Runs code that has no caller, until it goes back into the ROM's statement loop. That is thrown as `Rejoined`.
[[noreturn]] void run_code_at(Machine& m, Address address, Address sp);

/// Calls a program's own interrupt routine, if it has one and a frame has passed.
void serve_interrupt(Machine& m);

}  // namespace fivebyte::machine
