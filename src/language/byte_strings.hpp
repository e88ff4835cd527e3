// Putting words and runs of bytes into byte strings, and taking them out. Words have their low byte first.
#pragma once

#include <cstddef>
#include <string_view>

#include "language/bytes.hpp"

namespace fivebyte {

inline uint16_t word_at(ByteView bytes, size_t offset) { return bytes[offset] | bytes[offset + 1] << 8; }

inline void append_word(Bytes& bytes, uint16_t word) {
  bytes.push_back(word & 0xFF);
  bytes.push_back(word >> 8);
}

inline void append(Bytes& bytes, ByteView more) {
  for (const uint8_t byte : more) bytes.push_back(byte);
}

inline ByteView as_bytes(std::string_view text) { return {reinterpret_cast<const uint8_t*>(text.data()), text.size()}; }
inline std::string_view as_text(ByteView bytes) { return {reinterpret_cast<const char*>(bytes.data()), bytes.size()}; }

}  // namespace fivebyte
