// Going on from the middle of the original's code, without that code. A statement that has not yet taken effect is
// repeated. One that has is finished, or undone and then repeated.
#pragma once

#include "spectrum/snapshots/rom_at_work.hpp"
#include "vm/statement_loop.hpp"

namespace fivebyte::spectrum::snapshots {

/// Sets the system variables for the place in the statement loop that it gives.
vm::Resume settle_statement(const RomAtWork& rom);

/// For a statement that is done: the jump that it has asked for, or the next statement.
vm::Resume go_past_statement(machine::Memory& memory);

}  // namespace fivebyte::spectrum::snapshots
