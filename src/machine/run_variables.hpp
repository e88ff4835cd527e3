// The system variables that say how a run stands: its report, the jump that it is to make, and the function it is in.
#pragma once

#include "language/program.hpp"
#include "language/reports.hpp"
#include "machine/memory.hpp"

namespace fivebyte::machine {

/// ERR_NR holds one less than the report's code, so FFh is 0 OK.
inline Report stored_report(const Memory& memory) { return static_cast<Report>(memory[sysvar::err_nr] + 1); }
inline void set_report(Memory& memory, Report report) { memory.set(sysvar::err_nr, static_cast<uint8_t>(report) - 1); }

/// The statement loop makes the jump when the current statement ends. With statement 0, the line need not exist.
/// GO-TO-2, 1E73h.
inline void set_jump(Memory& memory, LineNumber line, uint8_t statement) {
  memory.set(sysvar::newppc, line);
  memory.set(sysvar::nsppc, statement);
}

/// Whether DEFADD points at the parameters of a DEF FN, among which a name is then looked for first.
inline bool is_in_function(const Memory& memory) { return memory[sysvar::defadd_page] != 0; }

}  // namespace fivebyte::machine
