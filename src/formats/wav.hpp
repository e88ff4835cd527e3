#pragma once

#include <cstdint>
#include <span>

#include "language/bytes.hpp"

namespace fivebyte::formats {

/// A mono .wav file of 16-bit samples, `rate` a second.
Bytes wav(std::span<const int16_t> samples, uint32_t rate);

/// The same with 8-bit samples, in which 128 is silence.
Bytes wav(ByteView samples, uint32_t rate);

}  // namespace fivebyte::formats
