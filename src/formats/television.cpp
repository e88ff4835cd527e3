#include "formats/television.hpp"

#include "machine/screen.hpp"

namespace fivebyte::formats {

Bytes picture(ByteView screen, uint8_t border, bool is_flashed) {
  using namespace machine;
  Bytes pixels(size_t{picture_width} * picture_height, border & 7);
  for (int y = 0; y < rows * 8; ++y) {
    const Address row = line_address(top_line - y / 8) | y % 8 << 8;
    uint8_t* next = &pixels[(y + picture_border) * picture_width + picture_border];
    for (int column = 0; column < columns; ++column) {
      const uint8_t attribute = screen[attribute_address(row + column) - area::pixels];
      const uint8_t bright = attribute >> 3 & 8, ink = bright | (attribute & 7), paper = bright | (attribute >> 3 & 7);
      const uint8_t dots = screen[row + column - area::pixels] ^ (is_flashed && attribute >= 0x80 ? 0xFF : 0);
      for (int bit = 0x80; bit != 0; bit >>= 1) *next++ = (dots & bit) != 0 ? ink : paper;
    }
  }
  return pixels;
}

}  // namespace fivebyte::formats
