// The fields of files that are not a byte or a word. The wider ones have their low byte first.
#pragma once

#include "language/byte_strings.hpp"

namespace fivebyte::formats {

/// The top bit of each byte comes first.
inline bool bit_at(ByteView bytes, uint64_t index) { return (bytes[index / 8] << index % 8 & 0x80) != 0; }

inline uint32_t triple_at(ByteView bytes, size_t offset) { return word_at(bytes, offset) | bytes[offset + 2] << 16; }

inline uint32_t long_at(ByteView bytes, size_t offset) {
  return word_at(bytes, offset) | uint32_t{word_at(bytes, offset + 2)} << 16;
}

inline void append_long(Bytes& bytes, uint32_t value) {
  append_word(bytes, value & 0xFFFF);
  append_word(bytes, value >> 16);
}

}  // namespace fivebyte::formats
