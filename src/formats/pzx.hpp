// The .pzx format: a tape as pulses, and as bits that stand for pulses.
#pragma once

#include "formats/tape.hpp"

namespace fivebyte::formats {

bool is_pzx(ByteView file);
Tape read_pzx_tape(ByteView file);

}  // namespace fivebyte::formats
