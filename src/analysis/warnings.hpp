#pragma once

#include "analysis/symbols.hpp"
#include "listing/listing.hpp"

namespace fivebyte::analysis {

/// Reports to the listing's source what will go wrong when it runs, and for an exact listing, which is read whatever
/// it holds, the lines that the ROM's editor would refuse.
void add_warnings(listing::Listing& listing);
/// For a caller that has the symbols already.
void add_warnings(listing::Listing& listing, const Symbols& symbols);

}  // namespace fivebyte::analysis
