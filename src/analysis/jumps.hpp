// The places in a program that name a line, and where each leads.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "language/tokens.hpp"
#include "listing/listing.hpp"

namespace fivebyte::analysis {

/// The line number after GO TO, GO SUB, RUN, RESTORE, LIST, LLIST or SAVE's LINE, or one that a directive gives.
struct Jump {
  enum Form : uint8_t {
    number,    // digits, alone or as in VAL "100"
    label,     // likewise
    omitted,   // as in RUN alone, which means 0
    computed,  // anything else, and digits whose hidden number is given apart from them
  };

  Form form = computed;
  uint8_t command = 0;         // its token; LINE for the start line too, and NEXT for a saved FOR variable
  uint32_t target = 0;         // unless it is computed
  listing::Span span;          // the digits or the label; or else the command with its operand
  std::optional<size_t> line;  // which of the listing's lines it is in, unless it is in a directive
  std::optional<size_t> step;  // which of that line's steps takes the number, unless it lies past a fault
};

/// Whether a line number follows the keyword.
bool takes_line_number(uint8_t keyword);

/// In the order of the listing's lines, and then those of the directives.
std::vector<Jump> find_jumps(const listing::Listing& listing);

/// Where jumps land.
class Landings {
 public:
  explicit Landings(const listing::Listing& listing);

  /// Which of the listing's lines is the first with that number or a higher one, if any is.
  std::optional<size_t> line_for(uint32_t target) const;

 private:
  std::map<uint32_t, size_t> lines_;  // by number
};

}  // namespace fivebyte::analysis
