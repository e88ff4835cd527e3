// The .tzx format, through libspectrum.
#pragma once

#include <string_view>

#include "formats/tape.hpp"

namespace fivebyte::formats {

inline constexpr std::string_view tzx_signature = "ZXTape!\x1A";

/// Blocks are given in the file's order; its jumps and loops are not followed.
Tape read_tzx_blocks(ByteView file, size_t most_blocks);

/// Standard blocks, each with a second's pause after it.
Bytes write_tzx(const language::Blocks& blocks);

}  // namespace fivebyte::formats
