// What stb does for us: zlib streams and decoding PNG. It is included in compression.cpp alone.
#pragma once

#include <cstddef>
#include <optional>

#include "language/bytes.hpp"

namespace fivebyte::formats {

/// Nothing if the zlib stream is damaged, or holds more than `most` bytes.
std::optional<Bytes> inflated(ByteView stream, size_t most);

/// As a zlib stream.
Bytes deflated(ByteView content);

/// The checksum of PNG and gzip.
uint32_t crc_of(ByteView content);

struct Image {
  static constexpr size_t longest_side = 4096;

  size_t width = 0;
  size_t height = 0;
  Bytes pixels;  // red, green, blue and opacity for each, row by row from the top
};

/// Nothing if the file is damaged, or a side is longer than `Image::longest_side`.
std::optional<Image> decode_png(ByteView file);

}  // namespace fivebyte::formats
