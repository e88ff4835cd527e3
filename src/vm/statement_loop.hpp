// From one statement to the next, by way of the system variables: STMT-RET, 1B76h, and its neighbours. Quick code
// does the same by links, and comes here when it has none or when anything is out of the ordinary.
#pragma once

#include <compare>
#include <optional>

#include "language/program.hpp"
#include "machine/addresses.hpp"

namespace fivebyte::vm {

struct Vm;

/// Places in the ROM's statement loop.
enum class Resume : uint8_t {
  statement,         // STMT-L-1, 1B29h
  statement_return,  // STMT-RET, 1B76h
  print_item,        // PRINT-3, 1FE5h, just after an item
  line_end,          // LINE-END, 1BB3h
  expression,        // SCANNING, 24FBh, for the text at CH_ADD and nothing after it
  finished,          // MAIN-4, 1303h
};

/// Machine code that is to run next, and has no caller.
struct CodeEntry {
  machine::Address pc, sp;
};

/// Where the statement loop stands between two statements. With the machine's state it is all that a run goes on from.
struct LoopState {
  Resume resume = Resume::finished;
  std::optional<CodeEntry> code_entry;
  bool is_expression = false;      // so an error is not passed to the program's own handler
  bool has_paused = false;         // before the statement that comes next, which must therefore be let begin
  machine::Address paused_at = 0;  // where that statement begins, since a checkpoint holds no code
  uint64_t last_error_at = UINT64_MAX;
  int repeated_errors = 0;
};

struct StatementPlace {
  LineNumber line = 0;
  uint8_t statement = 1;

  auto operator<=>(const StatementPlace&) const = default;
};

/// Why the statement loop has come back.
enum class LoopExit : uint8_t {
  finished,          // the ROM would print a report, which is in ERR_NR
  before_statement,  // for the budget, a breakpoint, or the end of the allowance of work
  between_lines,     // that lead round in a circle and hold no statement
  in_expression,     // whose functions have been calling each other for a long time
};

/// Goes on from `Vm::loop`. Throws `Halted`, and `Suspended` for a pause within a task.
LoopExit run_statements(Vm& vm);

}  // namespace fivebyte::vm
