// The .tzx format.
#pragma once

#include "formats/tape.hpp"

namespace fivebyte::formats {

bool is_tzx(ByteView file);

/// Blocks are given as they would be played, with jumps, loops and calls followed.
Tape read_tzx_tape(ByteView file);

/// Standard blocks, each with a second's pause after it. No block may be longer than 65,535 bytes.
Bytes write_tzx(const language::Blocks& blocks);

}  // namespace fivebyte::formats
