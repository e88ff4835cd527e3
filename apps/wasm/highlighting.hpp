// Colours for the editor. They come from the tokeniser's own reading, so `FORi=1TOn` and `total` both look right.
#pragma once

#include <string_view>
#include <vector>

#include "listing/listing.hpp"

namespace fivebyte::web {

struct Mark {
  std::string_view kind;  // line, command, keyword, number, string or comment
  language::Span span;
};

std::vector<Mark> highlight(const language::Listing& listing);

}  // namespace fivebyte::web
