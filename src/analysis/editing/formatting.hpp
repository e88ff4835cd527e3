// Laying a listing out as LIST would.
#pragma once

#include "analysis/checked_listing.hpp"

namespace fivebyte::analysis::editing {

/// In the lines that touch `part`, spells each keyword as the ROM does, and spaces the statements as it does. No stored
/// byte changes. Indents, comments, lines with faults and exact or cut listings are left as they are.
Edits format(const CheckedListing& checked, listing::Span part);

}  // namespace fivebyte::analysis::editing
