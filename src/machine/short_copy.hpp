// Most strings are a few bytes long, and calling memmove for those costs more than moving them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <fivebyte/detail/bits.hpp>

namespace fivebyte::machine {
namespace detail {

/// Two pieces, which may overlap, cover any count from the size of one to the size of two.
template <class Piece>
FIVEBYTE_INLINE void move_in_two_pieces(uint8_t* to, const uint8_t* from, size_t count) {
  Piece first = 0, last = 0;
  std::memcpy(&first, from, sizeof first);
  std::memcpy(&last, from + count - sizeof last, sizeof last);
  std::memcpy(to, &first, sizeof first);
  std::memcpy(to + count - sizeof last, &last, sizeof last);
}

}  // namespace detail

/// As memmove.
FIVEBYTE_INLINE void move_bytes(uint8_t* to, const uint8_t* from, size_t count) {
  if (count <= 1) {
    if (count == 1) *to = *from;
  } else if (count <= 4) {
    detail::move_in_two_pieces<uint16_t>(to, from, count);
  } else if (count <= 8) {
    detail::move_in_two_pieces<uint32_t>(to, from, count);
  } else if (count <= 16) {
    detail::move_in_two_pieces<uint64_t>(to, from, count);
  } else {
    std::memmove(to, from, count);
  }
}

}  // namespace fivebyte::machine
