// How much room a line takes.
#pragma once

#include <string>

#include "listing/listing.hpp"

namespace fivebyte::analysis {

/// In memory: with its number, its length, its hidden numbers and its ENTER.
inline size_t stored_size(const listing::ListedLine& line) { return 2 + 2 + line.checked.stored.size() + 1; }

/// The characters in the ROM's edit line, the digits of its number included. A keyword is one.
inline size_t typed_length(const listing::ListedLine& line) {
  return std::to_string(line.number).size() + line.typed.size();
}

}  // namespace fivebyte::analysis
