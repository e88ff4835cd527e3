#pragma once

#include <string>

#include "listing/listing.hpp"

namespace fivebyte::analysis {

struct Renumbering {
  LineNumber start = 10;
  LineNumber step = 10;
  LineNumber from = 0;  // the lines to be renumbered
  LineNumber to = 0xFFFF;
};

/// The listing's text with only its line numbers, and the references to them, changed. Reports to the listing's source
/// what it cannot follow; after an error the text is of no use.
std::string renumber(listing::Listing& listing, const Renumbering& plan);

}  // namespace fivebyte::analysis
