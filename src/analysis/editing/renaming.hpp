// Giving a variable, function, label or line another name or number.
#pragma once

#include "analysis/checked_listing.hpp"

namespace fivebyte::analysis::editing {

struct Renamed {
  Edits edits;
  std::string refusal;  // why there are none
};

/// Renames the symbol at the offset everywhere, unless that would change what the program does. A $ or @ may be left
/// out of the new name.
Renamed rename_at(const CheckedListing& checked, uint32_t offset, std::string_view name);

}  // namespace fivebyte::analysis::editing
