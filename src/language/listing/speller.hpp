// One stored line as text, by the rules that exact.hpp reads.
#pragma once

#include <string>

#include "language/bytes.hpp"
#include "language/listing/values.hpp"

namespace fivebyte::language {

/// `line` has no number or closing ENTER. A hidden number is shown only where `rule` would not make it.
std::string spell_line(ByteView line, NumberRule rule);

}  // namespace fivebyte::language
