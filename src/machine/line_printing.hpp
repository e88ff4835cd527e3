// Printing BASIC lines as the ROM shows them.
#pragma once

#include "machine/machine.hpp"

namespace fivebyte::machine {

/// Prints from `at` up to ENTER, and gives the address after that. OUT-LINE2, 187Dh.
Address print_line_text(Machine& m, Address at);

/// OUT-CURS, 18E1h.
void print_cursor_if_at(Machine& m, Address at);

/// Lists the program from the line at `at`. LIST-ALL, 1835h.
void list_program(Machine& m, Address at);

}  // namespace fivebyte::machine
