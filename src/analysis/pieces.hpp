// A line's tokens grouped into words, without the grammar. This works on a line that has faults, and past them.
#pragma once

#include <string_view>
#include <vector>

#include "language/tokens.hpp"
#include "listing/listing.hpp"

namespace fivebyte::analysis {

struct Piece {
  enum Kind : uint8_t {
    keyword,
    name,     // with its $, and any spaces within it
    number,   // BIN is a keyword, and its digits are a number
    string,   // with its quotes
    comment,  // REM and the rest of the line
    sign,     // any other character
  };

  Kind kind = sign;
  uint8_t first = 0;   // its first byte, which for a keyword is the token
  uint32_t start = 0;  // in the typed text
  uint32_t length = 0;

  uint32_t end() const { return start + length; }
  /// Whether a new statement begins after it.
  bool ends_statement() const { return first == ':' || first == token::then; }
};

/// Those of `typed` from `from` onward. Spaces and control codes between them are left out.
std::vector<Piece> pieces_of(std::string_view typed, size_t from = 0);
std::vector<Piece> pieces_of(const listing::TokenisedLine& line, size_t from = 0);

}  // namespace fivebyte::analysis
