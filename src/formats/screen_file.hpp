// A picture that someone made, as the 6912 bytes of a Spectrum's screen.
#pragma once

#include <string>

#include "language/bytes.hpp"

namespace fivebyte::formats {

struct ScreenFile {
  Bytes screen;
  size_t clashes = 0;  // how many cells had more colours than the two that a Spectrum can show there
};

/// Takes a .scr, with a +3DOS header or without, or a PNG of 256 by 192. The PNG may be enlarged a whole number of
/// times, and may have the border of an emulator's screenshot. Throws `UserError`, with `name` as the place.
ScreenFile read_screen(ByteView file, const std::string& name);

/// Empty if there were no clashes.
std::string clash_warning(const ScreenFile& picture);

}  // namespace fivebyte::formats
