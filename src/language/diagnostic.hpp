// What is wrong with a listing, and where.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "language/diagnostic_codes.hpp"

namespace fivebyte::language {

/// Lines and columns count from 1, and columns and lengths are in Unicode characters. Column 0 means the whole file.
struct Place {
  uint32_t line = 0;
  uint32_t column = 0;
  uint32_t length = 0;
  std::string file = {};  // the name of an included file, or empty for the listing itself
};

/// A change to the text that mends a fault. A place of length 0 is an insertion.
struct QuickFix {
  std::string title;
  Place place;
  std::string replacement;
};

struct Diagnostic {
  Diagnostic() = default;
  Diagnostic(Code kind, std::string what, Place where = {})
      : code(kind), severity(severity_of(kind)), place(std::move(where)), message(std::move(what)) {}

  Code code = Code::unusable_file;
  Severity severity = Severity::error;
  Place place;
  std::string message;
  std::string excerpt;  // the line, or of a long one the part around the place, and under it a line with a caret
  std::optional<QuickFix> fix;
};

using Diagnostics = std::vector<Diagnostic>;

std::string_view severity_name(Severity severity);
bool has_errors(const Diagnostics& diagnostics);

/// Puts them in the order of the text, with included files last.
void sort_by_place(Diagnostics& diagnostics);

/// A `Diagnostic::excerpt` for a place in `line`.
std::string make_excerpt(std::u32string_view line, const Place& place);

/// `FILE:LINE:COLUMN: error: what` and the excerpt, with no newline at the end.
std::string describe(const Diagnostic& diagnostic, std::string_view file);

/// `FILE: error: what`, for a message that is about a run or an output, not about a program.
std::string describe(Severity severity, std::string_view message, std::string_view file);

}  // namespace fivebyte::language
