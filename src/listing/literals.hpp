// Numbers that other tools accept and a Spectrum does not.
#pragma once

#include "listing/source_cells.hpp"

namespace fivebyte::listing {

/// Respells `0x1F`, BASin's `$1F` and `%101`, and zmakebas's `1|2` and SkoolKit's `1{2}`, which show 1 and store 2.
void respell_literals(Cells& cells, Dialect dialect);

}  // namespace fivebyte::listing
