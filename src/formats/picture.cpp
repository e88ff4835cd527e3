#include "formats/picture.hpp"

#include "formats/fields.hpp"
#include "formats/png.hpp"
#include "formats/television.hpp"
#include "language/byte_strings.hpp"

namespace fivebyte::formats {

Bytes screenshot_png(ByteView screen, uint8_t border) {
  return indexed_png(picture_width, picture_height, picture(screen, border), palette);
}

Bytes screen_png(ByteView screen) {
  const Bytes bordered = picture(screen, 0);
  Bytes pixels;
  for (size_t y = 0; y < screen_height; ++y) {
    append(pixels, ByteView(bordered).subspan((y + picture_border) * picture_width + picture_border, screen_width));
  }
  return indexed_png(screen_width, screen_height, pixels, palette);
}

Bytes printout_png(ByteView dots) {
  constexpr size_t width = 256;
  constexpr std::array<uint8_t, 6> paper_and_ink = {0xFF, 0xFF, 0xFF, 0, 0, 0};
  Bytes pixels(std::max(8 * dots.size(), width));
  for (size_t i = 0; i < 8 * dots.size(); ++i) pixels[i] = bit_at(dots, i) ? 1 : 0;
  return indexed_png(width, pixels.size() / width, pixels, paper_and_ink);
}

}  // namespace fivebyte::formats
