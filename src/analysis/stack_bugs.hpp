#pragma once

#include "listing/listing.hpp"

namespace fivebyte::analysis {

/// SCREEN$, and STR$ of a number between -1 and 1, leave an extra value on the calculator stack. Warns where another
/// value is waiting there, since the ROM will use the extra one in its place.
void warn_of_stack_bugs(listing::Listing& listing);

}  // namespace fivebyte::analysis
