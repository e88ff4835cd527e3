// The one grammar of 48K BASIC. The ROM reads a line twice over with the same routines: strictly when it is typed, and
// trustingly when it is run. `check_*` is the first reading and `parse_*` the second.
#pragma once

#include <fivebyte/arithmetic.hpp>
#include <optional>
#include <string_view>
#include <vector>

#include "language/bytes.hpp"
#include "language/diagnostic_codes.hpp"
#include "language/reports.hpp"
#include "language/steps.hpp"

namespace fivebyte::language {

/// Subscripts and arguments may lie this deep within each other. Plain brackets have no limit.
constexpr int nesting_limit = 500;

struct Fault {
  uint32_t offset;
  Code code;
  std::string_view cause;
  Report report;
};

struct Parse {
  std::vector<Step> steps;  // up to the fault, if there is one, and then Action::fault
  std::optional<Fault> fault;
  Type type = Type::number;  // of an expression
  uint32_t end = 0;          // where reading stopped
  uint32_t reach = 0;        // the last byte that the steps depend on
};

/// Offsets are those of the text as typed.
struct CheckedLine : Parse {
  Bytes stored;  // the text with hidden numbers and DEF FN slots put in, without a closing ENTER
};

/// `typed` is a line's tokens, without its number, hidden numbers or closing ENTER. LINE-SCAN, 1B17h.
CheckedLine check_line(ByteView typed, Fixes fixes = {});

/// The same for text that must be one expression, as for VAL and INPUT.
CheckedLine check_expression(ByteView typed, Fixes fixes = {});

/// Where in the ROM's statement loop a run takes up a line.
enum class Entry : uint8_t {
  statement,         // at the first character of a statement
  after_statement,   // at the colon or ENTER that should follow one
  after_print_item,  // within PRINT or LPRINT, where a separator may come
};

/// Reads from `at` to the end of the line. `passed` statements of the line lie before it.
Parse parse_statements(ByteView memory, uint32_t at, Entry entry, uint8_t passed);

/// Reads the expression at `at`. Depths count from the call of SCANNING, its return address included.
Parse parse_expression(ByteView memory, uint32_t at);

}  // namespace fivebyte::language
