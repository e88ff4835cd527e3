// The program area: putting a program in, taking it out, and changing its lines.
#pragma once

#include "language/program.hpp"
#include "machine/machine.hpp"

namespace fivebyte::machine {

constexpr int line_header = 4;  // its number, high byte first, and its length

inline LineNumber line_number_at(const Memory& memory, Address line) { return memory[line] << 8 | memory[line + 1]; }

/// The first line whose number is not below `number`. The ROM searches on through the variables and beyond.
/// LINE-ADDR, 196Eh.
Address search_lines(const Memory& memory, LineNumber number, Address from);

/// Replaces the program and its variables.
void install_program(Machine& m, const Program& program);

Program extract_program(const Memory& memory);

/// Adds or replaces a line, or deletes it if `text` is empty. `text` has no ENTER. MAIN-ADD, 155Dh.
void store_line(Machine& m, LineNumber number, ByteView text);

/// Merges the lines and variables at `incoming`, in the work space, into the program. ME-CONTRL, 08B6h.
void merge_program(Machine& m, Address incoming);

}  // namespace fivebyte::machine
