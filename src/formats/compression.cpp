#include "formats/compression.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>
#include <new>

#include "language/byte_strings.hpp"

namespace fivebyte::formats {
namespace {

/// stb unpacks all that a PNG holds, whatever size its header gives. Refusing it memory is the only way to stop it.
void* bounded_realloc(void* old, size_t size) {
  constexpr size_t most = Image::longest_side * (Image::longest_side + 1) * 8;
  return size > most ? nullptr : std::realloc(old, std::max<size_t>(size, 1));
}

}  // namespace
}  // namespace fivebyte::formats

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_ONLY_PNG
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_NO_FAILURE_STRINGS
#define STBI_MAX_DIMENSIONS fivebyte::formats::Image::longest_side
#define STBI_MALLOC(size) fivebyte::formats::bounded_realloc(nullptr, size)
#define STBI_REALLOC(old, size) fivebyte::formats::bounded_realloc(old, size)
#define STBI_FREE(old) std::free(old)
#include <stb_image.h>

#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STB_IMAGE_WRITE_STATIC
#define STBI_WRITE_NO_STDIO
#include <stb_image_write.h>

namespace fivebyte::formats {
namespace {

using Allocated = std::unique_ptr<uint8_t, decltype(&std::free)>;

constexpr std::array<uint32_t, 256> crc_table = [] {
  std::array<uint32_t, 256> table{};
  for (uint32_t byte = 0; byte < table.size(); ++byte) {
    uint32_t crc = byte;
    for (int bit = 0; bit < 8; ++bit) crc = crc >> 1 ^ ((crc & 1) != 0 ? 0xEDB88320 : 0);
    table[byte] = crc;
  }
  return table;
}();

/// stb does not look at the checksum that ends a zlib stream.
bool has_checksum_of(ByteView stream, ByteView content) {
  constexpr uint32_t modulus = 65521;
  uint32_t low = 1;
  uint32_t high = 0;
  for (const uint8_t byte : content) {
    low = (low + byte) % modulus;
    high = (high + low) % modulus;
  }
  const Bytes checksum = {static_cast<uint8_t>(high >> 8), static_cast<uint8_t>(high), static_cast<uint8_t>(low >> 8),
                          static_cast<uint8_t>(low)};
  return as_text(stream).rfind(as_text(checksum)) != std::string_view::npos;
}

}  // namespace

std::optional<Bytes> inflated(ByteView stream, size_t most) {
  constexpr uint64_t best_ratio = 1032;
  constexpr size_t first_try = 0x10000;
  most = std::min<uint64_t>(most, best_ratio * stream.size());
  for (size_t room = std::min(first_try, most);; room = std::min(4 * room, most)) {
    Bytes content(room);
    const int size =
        stbi_zlib_decode_buffer(reinterpret_cast<char*>(content.data()), room, as_text(stream).data(), stream.size());
    if (size >= 0) {
      content.resize(size);
      return has_checksum_of(stream, content) ? std::optional(std::move(content)) : std::nullopt;
    }
    if (room == most) return std::nullopt;
  }
}

Bytes deflated(ByteView content) {
  constexpr int effort = 5;
  int size = 0;
  const Allocated stream(stbi_zlib_compress(const_cast<uint8_t*>(content.data()), content.size(), &size, effort),
                         std::free);
  if (!stream) throw std::bad_alloc();
  return {stream.get(), stream.get() + size};
}

uint32_t crc_of(ByteView content) {
  uint32_t crc = UINT32_MAX;
  for (const uint8_t byte : content) crc = crc >> 8 ^ crc_table[(crc ^ byte) & 0xFF];
  return ~crc;
}

std::optional<Image> decode_png(ByteView file) {
  constexpr int channels = 4;
  int width = 0;
  int height = 0;
  const Allocated pixels(stbi_load_from_memory(file.data(), file.size(), &width, &height, nullptr, channels),
                         std::free);
  if (!pixels) return std::nullopt;
  Image image{static_cast<size_t>(width), static_cast<size_t>(height)};
  image.pixels.assign(pixels.get(), pixels.get() + image.width * image.height * channels);
  return image;
}

}  // namespace fivebyte::formats
