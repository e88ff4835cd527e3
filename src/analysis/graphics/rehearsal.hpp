// Finds the user-defined graphics that a listing sets up, and the text that gives each of their rows.
//
// Programs load them with all manner of loops, so no pattern is looked for. The program is rehearsed instead: its
// assignments, loops, jumps and READs are followed, and its POKEs are watched. An IF that cannot be decided counts as
// false, and a loop that comes to nothing new is left. Statements that were never reached are rehearsed afterwards.
#pragma once

#include <array>
#include <optional>

#include "listing/listing.hpp"

namespace fivebyte::analysis::graphics {

constexpr size_t graphic_count = 21;
constexpr size_t rows_in_graphic = 8;

struct PixelRow {
  const listing::ListedLine* poked_in = nullptr;  // null if the program does not set this row
  std::optional<uint8_t> value;
  /// The item of DATA, or POKE's own number. There is none if the value is worked out, or other rows share it.
  std::optional<listing::Span> origin;
};

using Graphic = std::array<PixelRow, rows_in_graphic>;
using Graphics = std::array<Graphic, graphic_count>;

/// Where a row is set more than once, this gives the first value that has an origin, or failing that the first.
Graphics find_graphics(const listing::Listing& listing);

/// Null if the program sets none of its rows.
const listing::ListedLine* line_that_sets(const Graphic& graphic);

}  // namespace fivebyte::analysis::graphics
