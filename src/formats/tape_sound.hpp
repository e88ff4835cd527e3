#pragma once

#include "language/tap.hpp"

namespace fivebyte::formats {

/// A .wav file of the sound that the ROM makes as it saves these blocks. Throws `UserError` beyond 90 minutes.
Bytes tape_sound(const language::Blocks& blocks);

}  // namespace fivebyte::formats
