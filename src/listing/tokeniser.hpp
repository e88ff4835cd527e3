// From a line's cells to its tokens. Readings of the text are tried against the grammar until one fits.
#pragma once

#include <optional>
#include <vector>

#include "language/grammar.hpp"
#include "listing/number_values.hpp"
#include "listing/readings.hpp"
#include "listing/source_cells.hpp"

namespace fivebyte::listing {

struct TokenisedLine {
  Bytes typed;              // as in the ROM's edit line
  std::vector<Span> spans;  // where each of those bytes came from, and then where the line ends
  language::CheckedLine checked;
  std::optional<Span> split_word;  // letters that were read as holding a keyword, though they could be a name

  /// The source of `length` bytes of `typed`.
  Span span_of(size_t offset, size_t length) const;
  std::string_view text_of(const language::Step& step) const;
};

/// What the rest of a program shows about how its words are meant.
struct Habits {
  Names names;
  size_t joined_commands = 0;  // with a letter straight after them, as in FORi
  size_t spaced_commands = 0;

  void learn_from(const TokenisedLine& line);
  bool runs_together() const { return 3 * joined_commands > spaced_commands; }
};

struct TokeniserOptions {
  const Habits& habits;
  NumberRule numbers;
  bool is_discovering = false;  // see RunContext
  bool is_expression = false;
};

/// `cells` have their zones, and are settled. `end` is where the line ends in the source.
TokenisedLine tokenise(const Cells& cells, uint32_t end, const TokeniserOptions& options);

/// Reports the line's fault, if it has one.
void report_fault(const TokenisedLine& line, Source& source);

}  // namespace fivebyte::listing
