// The pulses that SA-BYTES makes, from which the tests build tapes of every kind.
#pragma once

#include <vector>

#include "language/tap.hpp"

namespace fivebyte::formats {

/// In T-states. There is no edge after the last bit, as on many tapes.
inline std::vector<uint32_t> pulses_of(ByteView block, size_t leader = 1000) {
  std::vector<uint32_t> pulses(leader, 2168);
  pulses.insert(pulses.end(), {667, 735});
  for (const uint8_t byte : block) {
    for (int bit = 0x80; bit != 0; bit >>= 1) pulses.insert(pulses.end(), 2, (byte & bit) != 0 ? 1710 : 855);
  }
  return pulses;
}

/// A header and its data, and two blocks that have none. Their last bits are of both kinds.
inline language::Blocks sample_blocks() {
  Bytes code(40, 0xFF);
  for (int i = 0; i < 100; ++i) code.push_back(i * i);
  language::Blocks blocks = language::code_blocks("sample", 0x8000, code);
  blocks.push_back(language::make_block(0x42, Bytes{1, 2, 3}));
  blocks.push_back(language::make_block(0xFF, Bytes(20, 0)));
  return blocks;
}

}  // namespace fivebyte::formats
