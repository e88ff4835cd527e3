#include "formats/png.hpp"

#include <png.h>

#include <stdexcept>
#include <string>

namespace fivebyte::formats {
namespace {

Bytes encode_png(size_t width, size_t height, ByteView pixels, ByteView palette) {
  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  image.width = width;
  image.height = height;
  image.format = palette.empty() ? PNG_FORMAT_RGB : PNG_FORMAT_RGB_COLORMAP;
  image.colormap_entries = palette.size() / 3;
  if (pixels.size() != PNG_IMAGE_SIZE(image)) throw std::invalid_argument("the pixels do not fill the picture");
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
  Bytes file(size);
  if (png_image_write_to_memory(&image, file.data(), &size, 0, pixels.data(), 0, palette.data()) == 0) {
    throw std::runtime_error(std::string("cannot make a PNG: ") + image.message);
  }
  file.resize(size);
  return file;
}

}  // namespace

Bytes indexed_png(size_t width, size_t height, ByteView pixels, ByteView palette) {
  return encode_png(width, height, pixels, palette);
}

Bytes rgb_png(size_t width, size_t height, ByteView pixels) { return encode_png(width, height, pixels, {}); }

}  // namespace fivebyte::formats
