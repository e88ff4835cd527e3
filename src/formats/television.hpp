// The screen as a television shows it.
#pragma once

#include <array>

#include "language/bytes.hpp"

namespace fivebyte::formats {

constexpr int picture_border = 32, picture_width = 256 + 2 * picture_border, picture_height = 192 + 2 * picture_border;

/// A screen is the bytes from 16384: a bit for each dot, then an attribute for each cell of 8 by 8.
constexpr size_t screen_width = 256, screen_height = 192, screen_columns = 32;
constexpr size_t screen_dots_size = 6144, screen_size = 6912;

/// Where in a screen the eight dots of a column are, `y` rows from the top.
constexpr size_t dots_offset(size_t column, size_t y) {
  return (y & 0xC0) << 5 | (y & 7) << 8 | (y & 0x38) << 2 | column;
}
constexpr size_t attribute_offset(size_t column, size_t y) {
  return screen_dots_size + y / 8 * screen_columns + column;
}

/// Red, green and blue for the eight colours, then for their bright forms.
constexpr std::array<uint8_t, 48> palette = [] {
  std::array<uint8_t, 48> made{};
  for (size_t colour = 0; colour < 16; ++colour) {
    const uint8_t level = colour < 8 ? 0xD7 : 0xFF;
    made[3 * colour] = (colour & 2) != 0 ? level : 0;
    made[3 * colour + 1] = (colour & 4) != 0 ? level : 0;
    made[3 * colour + 2] = (colour & 1) != 0 ? level : 0;
  }
  return made;
}();

/// A palette index for each pixel, row by row, with the border. `screen` is the 6912 bytes from 16384.
/// FLASH swaps ink and paper while `is_flashed`, which on a Spectrum changes every 16 frames.
Bytes picture(ByteView screen, uint8_t border, bool is_flashed = false);

/// Changes the border of each row of a picture by the bits that `stripes` has for it.
void add_stripes(Bytes& pixels, ByteView stripes);

}  // namespace fivebyte::formats
