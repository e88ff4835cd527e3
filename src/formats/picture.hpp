// The Spectrum's pictures as PNG files.
#pragma once

#include "language/bytes.hpp"

namespace fivebyte::formats {

/// `screen` is the 6912 bytes from 16384. The picture is 320 by 256, with its border.
Bytes screenshot_png(ByteView screen, uint8_t border);

/// The screen alone, 256 by 192, for a paint program.
Bytes screen_png(ByteView screen);

/// `dots` is the ZX Printer's paper, 32 bytes a row.
Bytes printout_png(ByteView dots);

}  // namespace fivebyte::formats
