// One stored line as text, by the rules that exact.hpp reads.
#pragma once

#include <string>

#include "language/bytes.hpp"
#include "listing/number_values.hpp"

namespace fivebyte::listing {

/// The five bytes after a DEF FN parameter hold leftovers, which FN overwrites before it reads them.
enum class Slots : uint8_t { kept, blanked };

/// `line` has no number or closing ENTER. A hidden number is shown only where `rule` would not make it.
std::string spell_line(ByteView line, NumberRule rule, Slots slots);

}  // namespace fivebyte::listing
