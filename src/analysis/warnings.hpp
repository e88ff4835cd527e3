#pragma once

#include "listing/listing.hpp"

namespace fivebyte::language {

/// Reports to the listing's source what will go wrong when it runs, and for an exact listing, which is read whatever
/// it holds, the lines that the ROM's editor would refuse.
void add_warnings(Listing& listing);

}  // namespace fivebyte::language
