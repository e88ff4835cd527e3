// stb's own PNG writer has no palettes, without which a screen takes six times the work. So it only compresses here.
#include "formats/png.hpp"

#include <stdexcept>

#include "formats/compression.hpp"
#include "language/byte_strings.hpp"

namespace fivebyte::formats {
namespace {

constexpr std::string_view png_signature = "\x89PNG\r\n\x1A\n";

void append_high_first(Bytes& bytes, uint32_t value) {
  for (int shift = 24; shift >= 0; shift -= 8) bytes.push_back(value >> shift);
}

void append_png_chunk(Bytes& file, std::string_view type, ByteView content) {
  append_high_first(file, content.size());
  const size_t start = file.size();
  append(file, as_bytes(type));
  append(file, content);
  append_high_first(file, crc_of(ByteView(file).subspan(start)));
}

/// Each row begins with a zero, which says that it is not filtered.
Bytes packed_rows(ByteView values, size_t values_a_row, size_t depth) {
  const size_t row_size = 1 + (values_a_row * depth + 7) / 8;
  const size_t height = values.size() / values_a_row;
  Bytes rows(row_size * height);
  const uint8_t* value = values.data();
  for (size_t y = 0; y < height; ++y) {
    uint8_t* row = &rows[y * row_size + 1];
    for (size_t bit = 0; bit < values_a_row * depth; bit += depth) row[bit / 8] |= *value++ << (8 - depth - bit % 8);
  }
  return rows;
}

}  // namespace

bool is_png(ByteView file) { return as_text(file).starts_with(png_signature); }

Bytes indexed_png(size_t width, size_t height, ByteView pixels, ByteView palette) {
  constexpr uint8_t indexed_colour = 3;
  if (pixels.empty() || pixels.size() != width * height)
    throw std::invalid_argument("the pixels do not fill the picture");
  uint8_t depth = 1;
  while (palette.size() / 3 > size_t{1} << depth) depth *= 2;
  Bytes header;
  append_high_first(header, width);
  append_high_first(header, height);
  append(header, Bytes{depth, indexed_colour, 0, 0, 0});

  Bytes file(png_signature.begin(), png_signature.end());
  append_png_chunk(file, "IHDR", header);
  append_png_chunk(file, "PLTE", palette);
  append_png_chunk(file, "IDAT", deflated(packed_rows(pixels, width, depth)));
  append_png_chunk(file, "IEND", {});
  return file;
}

}  // namespace fivebyte::formats
