// The first pass over a listing: comments, directives, included files, line numbers and labels.
#pragma once

#include <vector>

#include "listing/listing.hpp"
#include "listing/tape_plan.hpp"

namespace fivebyte::listing {

struct NumberedText {
  LineNumber number = 0;
  Span number_span;
  Cells cells;  // with zones, settled, and with numbers in the place of labels
  uint32_t end = 0;
  bool is_faulty = false;             // and reported as such
  bool is_bare = false;               // a number alone
  Dialect dialect = Dialect::common;  // of its file
};

/// In the order of the text. Directives take effect on `listing` and `tape`.
std::vector<NumberedText> lay_out(Listing& listing, const ListingOptions& options, TapePlan& tape);

}  // namespace fivebyte::listing
