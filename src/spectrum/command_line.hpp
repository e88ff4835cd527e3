// What the ROM's editor does around a direct command.
#pragma once

#include "machine/machine.hpp"
#include "spectrum/outcome.hpp"

namespace fivebyte::spectrum {

/// What the ROM does between a report and the next line typed. MAIN-4, 1303h.
void return_to_editor(machine::Machine& m, const Outcome& last, bool is_statement_unfinished);

/// Puts a checked line in the edit area, ready to run. MAIN-3, 12CFh.
void type_command(machine::Machine& m, ByteView stored);

/// RUN, or GO TO `start`.
Bytes run_command(std::optional<LineNumber> start);

}  // namespace fivebyte::spectrum
