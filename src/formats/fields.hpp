// The numbers in files' headers that are wider than a word. They have their low byte first.
#pragma once

#include "language/byte_strings.hpp"

namespace fivebyte::formats {

inline uint32_t triple_at(ByteView bytes, size_t offset) { return word_at(bytes, offset) | bytes[offset + 2] << 16; }

inline uint32_t long_at(ByteView bytes, size_t offset) {
  return word_at(bytes, offset) | uint32_t{word_at(bytes, offset + 2)} << 16;
}

inline void append_long(Bytes& bytes, uint32_t value) {
  append_word(bytes, value & 0xFFFF);
  append_word(bytes, value >> 16);
}

}  // namespace fivebyte::formats
