// Numbering a new line when Enter is pressed.
#pragma once

#include "analysis/checked_listing.hpp"

namespace fivebyte::analysis::editing {

/// `row` is the row that has just been begun, and `before` an offset in the row above it. Gives it a number between
/// its neighbours' if it has none. A second Enter takes that number away again.
Edits number_new_row(const CheckedListing& checked, uint32_t before, listing::Span row);

}  // namespace fivebyte::analysis::editing
