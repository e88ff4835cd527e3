#pragma once

#include <cstddef>

#include "language/bytes.hpp"

namespace fivebyte::formats {

bool is_png(ByteView file);

/// `pixels` has a byte for each, row by row from the top. `palette` has red, green and blue for up to 256 colours.
Bytes indexed_png(size_t width, size_t height, ByteView pixels, ByteView palette);

}  // namespace fivebyte::formats
