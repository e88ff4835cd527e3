// Colours for an editor. They come from the tokeniser's own reading, so `FORi=1TOn` and `total` both look right.
#pragma once

#include "analysis/checked_listing.hpp"

namespace fivebyte::analysis::editing {

struct Mark {
  enum Kind : uint8_t { line, label, command, keyword, number, string, comment, variable, parameter, function };

  Kind kind;
  listing::Span span;
};

/// In the order of the text. None is empty, overlaps another, or runs past the end of its row.
std::vector<Mark> highlight(const CheckedListing& checked);

}  // namespace fivebyte::analysis::editing
