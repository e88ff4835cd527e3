#pragma once

#include <string>

#include "analysis/edits.hpp"
#include "listing/listing.hpp"

namespace fivebyte::analysis {

struct Renumbering {
  LineNumber start = 10;
  LineNumber step = 10;
  LineNumber from = 0;  // the lines to be renumbered
  LineNumber to = 0xFFFF;
};

struct Renumbered {
  struct Remark {
    listing::Span span;
    std::string message;
  };

  Edits edits;
  std::optional<Remark> refusal;   // and then there are no edits
  std::vector<Remark> unfollowed;  // the jumps that may now lead elsewhere
};

/// Changes only line numbers, and the references to them. The listing may have errors.
Renumbered plan_renumbering(const listing::Listing& listing, const Renumbering& plan);

/// The listing's text, renumbered. Reports to the listing's source what it cannot follow; after an error the text is of
/// no use.
std::string renumber(listing::Listing& listing, const Renumbering& plan);

}  // namespace fivebyte::analysis
