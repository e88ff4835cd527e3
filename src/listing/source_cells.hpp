// A line's text as Spectrum characters, each knowing where it came from. Keywords are still letters.
#pragma once

#include <string_view>
#include <vector>

#include "language/bytes.hpp"
#include "listing/dialect.hpp"
#include "listing/rows.hpp"
#include "listing/source.hpp"

namespace fivebyte::listing {

enum class Origin : uint8_t {
  typed,
  escaped,     // never part of a keyword, a label or a space to be dropped
  tab,         // these three are settled once it is known whether they lie in a string or a comment
  foreign,     // a character that the Spectrum lacks
  bad_escape,  // a backslash that begins no escape
};

enum class Zone : uint8_t { code, string, comment };

struct Cell {
  uint8_t byte = 0;
  Origin origin = Origin::typed;
  Zone zone = Zone::code;
  Span span;

  /// Whether it is as it was typed, outside strings and comments.
  bool is_open() const { return origin == Origin::typed && zone == Zone::code; }
};

using Cells = std::vector<Cell>;

/// More characters of BASIC than this are refused. A Spectrum holds about 41,000.
inline constexpr size_t longest_program_text = 1'000'000;

/// Adds the cells of `text`, which is a part of the source, stopping once they are too many for any program.
void append_cells(Cells& cells, std::string_view text, const Source& source, Dialect dialect);

/// The rows are joined first, since a cut may fall within an escape.
Cells cells_of_cut_rows(const std::vector<Row>& rows, const Source& source, Dialect dialect);

/// Finds the strings and the comment, turns its REM into a token and drops one space after it.
void mark_zones(Cells& cells);

/// Reports or replaces tabs, foreign characters and bad escapes. Returns false after an error.
bool settle_cells(Cells& cells, Source& source, Dialect dialect);

/// The characters of a tape's name or a variable's value.
Bytes read_characters(std::string_view text, Source& source, Dialect dialect);

/// Adds typed `text` to `target`, as standing for `count` of `cells` from `at`.
void append_replacement(Cells& target, const Cells& cells, size_t at, size_t count, std::string_view text);

/// The cells' bytes, with zero for each one that is not as typed or lies in a comment.
std::string typed_text(const Cells& cells);

}  // namespace fivebyte::listing
