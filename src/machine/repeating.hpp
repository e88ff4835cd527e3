// Finding the way back to the start of a statement, from nothing but the system variables.
#pragma once

#include <optional>

#include "machine/memory.hpp"

namespace fivebyte::machine {

/// The first byte of a statement, counted from 1, in the line that is running. Nothing if the line has fewer.
std::optional<Address> statement_address(const Memory& memory, uint8_t number);

/// Makes that statement the one that STMT-L-1, 1B29h, will begin, or else the end of the line. Unlike a jump, this
/// can reach a statement that follows THEN.
void aim_at_statement(Memory& memory, uint8_t number);

/// Undoes what a statement sets only for as long as it runs.
void abandon_statement(Memory& memory);

/// Both, for the statement that is running.
void repeat_statement(Memory& memory);

}  // namespace fivebyte::machine
