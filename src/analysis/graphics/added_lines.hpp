// The lines that are added for graphics which a program does not have yet:
//
//      5 RESTORE 9000: FOR u=1 TO 2: READ u$: FOR v=0 TO 7: READ w: POKE USR u$+v,w: NEXT v: NEXT u: RESTORE
//   9000 DATA "a",60,126,255,255,255,255,126,60
//   9010 DATA "d",12,16,118,255,255,255,126,36
//
// The DATA comes last and the loader ends with RESTORE, so the program's own READs get what they got before.
#pragma once

#include "analysis/graphics/drawing.hpp"

namespace fivebyte::analysis::graphics {

/// Adds to such a loader if the program has one.
Drawn add_graphic(const CheckedListing& checked, const Graphics& graphics, size_t index, const Pixels& pixels);

}  // namespace fivebyte::analysis::graphics
