// How every front end of the debugger words what it shows. All of it is UTF-8.
#pragma once

#include <string>

#include "language/saved_variables.hpp"
#include "spectrum/debugging/rest.hpp"

namespace fivebyte::spectrum::debugging {

/// As PRINT shows it.
std::string printed_number(Number number, Fixes fixes);

/// `82 49 0F DA A2`.
std::string five_bytes(Number number);

/// In quotes, and spelled as in a listing.
std::string quoted_string(ByteView characters);

/// A number, a string in quotes, or the report.
std::string evaluation_text(const Evaluation& evaluation);

/// `10:2`.
std::string place_text(StatementPlace place);

/// `3 TO 10 STEP 1, loops to 20:2`.
std::string loop_text(const language::SavedVariable& loop, Fixes fixes);

/// `a(3,4)`, as DIM would have it, or the name alone of anything but an array.
std::string dimensioned_name(const language::SavedVariable& variable);

/// `count` of an array's numbers or characters, with commas between the numbers or the rows.
std::string elements_text(const language::SavedVariable& array, Fixes fixes, size_t first, size_t count,
                          size_t most_shown);

/// One line, such as `x = 0.5 [7F 7F FF FF FF]`. No more than `most_elements` of an array are shown.
std::string variable_line(const language::SavedVariable& variable, Fixes fixes, size_t most_elements = SIZE_MAX);

/// The statement that begins at `start`, as LIST shows it. An IF goes as far as its THEN.
std::string statement_at(const machine::Memory& memory, machine::Address start);

/// The same by its place. It is empty if the program has no such statement.
std::string statement_at(const machine::Memory& memory, StatementPlace place);

/// A sentence without its full stop. It is empty for a step that has simply been done.
std::string describe(const Rest& rest);

}  // namespace fivebyte::spectrum::debugging
