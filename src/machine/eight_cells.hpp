// Drawing eight cells side by side. A shape lies in memory row after row, but the screen has a row of every cell
// together, so the eight shapes' 64 bytes are transposed. That is quicker than moving them one at a time.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>

#if defined(__has_builtin) && (defined(__SSE2__) || defined(__ARM_NEON))
#if __has_builtin(__builtin_shufflevector)
#define FIVEBYTE_HAS_SHUFFLES
#endif
#endif

namespace fivebyte::machine {

/// The rows of one shape, or one row of eight cells, as they lie in memory.
using EightBytes = uint64_t;
using EightByEight = std::array<EightBytes, 8>;

inline EightBytes eight_bytes_at(const uint8_t* bytes) {
  EightBytes eight = 0;
  std::memcpy(&eight, bytes, sizeof eight);
  return eight;
}

constexpr EightBytes eight_times(uint8_t byte) { return byte * 0x0101010101010101U; }

/// FFh in the first `count` bytes, which is from 0 to 8, and zero in the rest.
inline EightBytes first_bytes(size_t count) {
  static constexpr std::array<uint8_t, 16> edge = {0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};
  return eight_bytes_at(&edge[8 - count]);
}

#ifdef FIVEBYTE_HAS_SHUFFLES

/// Interleaving the two halves of 64 bytes rotates the six bits of each byte's place by one. Three such rotations
/// exchange its row and its column.
inline EightByEight transposed(const EightBytes* shapes) {
  using Pair = EightBytes __attribute__((vector_size(16)));
  using Vector = uint8_t __attribute__((vector_size(16)));
  const auto pair = [shapes](int first) { return (Vector)Pair{shapes[first], shapes[first + 1]}; };
  const auto low = [](Vector a, Vector b) {
    return __builtin_shufflevector(a, b, 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
  };
  const auto high = [](Vector a, Vector b) {
    return __builtin_shufflevector(a, b, 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31);
  };
  std::array<Vector, 4> all = {pair(0), pair(2), pair(4), pair(6)};
#pragma GCC unroll 3
  for (int round = 0; round < 3; ++round)
    all = {low(all[0], all[2]), high(all[0], all[2]), low(all[1], all[3]), high(all[1], all[3])};
  EightByEight rows;
  std::memcpy(rows.data(), all.data(), sizeof rows);
  return rows;
}

#endif

}  // namespace fivebyte::machine
