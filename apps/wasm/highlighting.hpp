// Colours for the editor. They come from the tokeniser's own reading, so `FORi=1TOn` and `total` both look right.
#pragma once

#include <string_view>
#include <vector>

#include "listing/listing.hpp"

namespace fivebyte::wasm {

struct Mark {
  std::string_view kind;  // line, command, keyword, number, string or comment
  listing::Span span;
};

std::vector<Mark> highlight(const listing::Listing& listing);

}  // namespace fivebyte::wasm
