// Writes a user-defined graphic into a listing.
#pragma once

#include "analysis/checked_listing.hpp"
#include "analysis/graphics/rehearsal.hpp"

namespace fivebyte::analysis::graphics {

using Pixels = std::array<uint8_t, rows_in_graphic>;

struct Drawn {
  Edits edits;
  std::string refusal = {};  // if there is one, there are no edits
};

/// `index` is 0 for A. The rows that differ are rewritten where they stand, in BIN if they were. A graphic that the
/// program does not set yet gets a line of DATA at the end, which a line at the start loads.
Drawn draw_graphic(const CheckedListing& checked, size_t index, const Pixels& pixels);

}  // namespace fivebyte::analysis::graphics
