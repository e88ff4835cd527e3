#include "formats/television.hpp"

namespace fivebyte::formats {

Bytes picture(ByteView screen, uint8_t border, bool is_flashed) {
  Bytes pixels(size_t{picture_width} * picture_height, border & 7);
  for (size_t y = 0; y < screen_height; ++y) {
    uint8_t* next = &pixels[(y + picture_border) * picture_width + picture_border];
    for (size_t column = 0; column < screen_columns; ++column) {
      const uint8_t attribute = screen[attribute_offset(column, y)];
      const uint8_t bright = attribute >> 3 & 8;
      const uint8_t ink = bright | (attribute & 7);
      const uint8_t paper = bright | (attribute >> 3 & 7);
      const uint8_t dots = screen[dots_offset(column, y)] ^ (is_flashed && attribute >= 0x80 ? 0xFF : 0);
      for (int bit = 0x80; bit != 0; bit >>= 1) *next++ = (dots & bit) != 0 ? ink : paper;
    }
  }
  return pixels;
}

void add_stripes(Bytes& pixels, ByteView stripes) {
  const auto is_border = [](size_t at, size_t size) { return at < picture_border || at >= picture_border + size; };
  for (size_t y = 0; y < stripes.size(); ++y) {
    if (stripes[y] == 0) continue;
    for (size_t x = 0; x < picture_width; ++x)
      if (is_border(x, screen_width) || is_border(y, screen_height)) pixels[y * picture_width + x] ^= stripes[y];
  }
}

}  // namespace fivebyte::formats
