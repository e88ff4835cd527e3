// SPDX-License-Identifier: MIT
// The ZX Spectrum's five-byte number.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <type_traits>

#include "detail/bits.hpp"

namespace fivebyte {

namespace detail {
struct Word;
}

// Any five bytes. They have two well-formed shapes:
//   small   00 SS LL HH 00   an integer within ±65535, in two's complement; SS is 00 or FF
//   full    EE MM MM MM MM   ±0.1mmm... × 2^(EE - 128); the sign stands in place of the mantissa's leading 1
class Number {
 public:
  constexpr Number() = default;

  FIVEBYTE_INLINE static constexpr Number from_bytes(const uint8_t* bytes) {
    uint32_t body = 0;
    if (std::is_constant_evaluated() || std::endian::native != std::endian::little) {
      for (int i = 4; i > 0; --i) body = body << 8 | bytes[i];
    } else {
      std::memcpy(&body, bytes + 1, sizeof body);
    }
    return from_parts(bytes[0], body);
  }

  // The five bytes as they are written down: from_bits(0x7D'4CCCCCCC).
  FIVEBYTE_INLINE static constexpr Number from_bits(uint64_t bits) { return Number(bits & 0xFF'FFFF'FFFF); }

  // The first byte, and the other four read as a little-endian word.
  FIVEBYTE_INLINE static constexpr Number from_parts(uint8_t exponent, uint32_t body) {
    return Number(uint64_t{exponent} << 32 | detail::swap_bytes(body));
  }

  // Exact. Small within ±65535, and full beyond.
  FIVEBYTE_INLINE static constexpr Number from_integer(int32_t value) {
    const auto bits = static_cast<uint32_t>(value);
    if (bits + 65535 <= 2 * 65535) return from_parts(0, (bits & 0xFFFF) << 8 | bits >> 24);
    const uint32_t magnitude = value < 0 ? 0 - bits : bits;
    const int top = detail::top_bit(magnitude);
    const uint32_t mantissa = (magnitude << (31 - top) & 0x7FFF'FFFF) | (bits & 0x8000'0000);
    return Number(static_cast<uint64_t>(0x81 + top) << 32 | mantissa);
  }

  FIVEBYTE_INLINE constexpr void to_bytes(uint8_t* bytes) const {
    const uint32_t rest = body();
    bytes[0] = exponent();
    if (std::is_constant_evaluated() || std::endian::native != std::endian::little) {
      for (int i = 0; i < 4; ++i) bytes[i + 1] = static_cast<uint8_t>(rest >> 8 * i);
    } else {
      std::memcpy(bytes + 1, &rest, sizeof rest);
    }
  }

  constexpr std::array<uint8_t, 5> bytes() const {
    std::array<uint8_t, 5> result{};
    to_bytes(result.data());
    return result;
  }

  FIVEBYTE_INLINE constexpr uint64_t bits() const { return word_; }
  FIVEBYTE_INLINE constexpr uint8_t exponent() const { return static_cast<uint8_t>(word_ >> 32); }
  FIVEBYTE_INLINE constexpr uint32_t body() const { return detail::swap_bytes(static_cast<uint32_t>(word_)); }
  FIVEBYTE_INLINE constexpr Number with_exponent(uint8_t exponent) const { return from_parts(exponent, body()); }

  FIVEBYTE_INLINE constexpr bool is_small() const { return word_ >> 32 == 0; }
  // TEST-ZERO, 34E9h, which never looks at the fifth byte.
  FIVEBYTE_INLINE constexpr bool is_zero() const { return word_ >> 8 == 0; }
  // less-0, 3506h.
  FIVEBYTE_INLINE constexpr bool is_negative() const { return (word_ & 0x8000'0000) != 0; }
  // greater-0, 34F9h.
  FIVEBYTE_INLINE constexpr bool is_positive() const { return !is_zero() && !is_negative(); }

  friend constexpr bool identical(Number a, Number b);

 private:
  friend struct detail::Word;

  constexpr explicit Number(uint64_t word) : word_(word) {}

  uint64_t word_ = 0;
};

// The same five bytes. Numbers that are equal need not be: 1 has a small form and a full one.
constexpr bool identical(Number a, Number b) { return a.word_ == b.word_; }

// The ROM's reports 6, A and C.
enum class Error : uint8_t { none, number_too_big, invalid_argument, nonsense };

constexpr const char* error_text(Error error) {
  constexpr std::array texts = {"0 OK", "6 Number too big", "A Invalid argument", "C Nonsense in BASIC"};
  return texts[static_cast<uint8_t>(error)];
}

// The ROM bugs to mend. With none, every result is the ROM's as shipped.
struct Fixes {
  bool division = false;     // work out the quotient's 34th bit
  bool minus_65536 = false;  // never make 00 FF 00 00 00
};

// A number, or zero and the report that the ROM gives in its place.
struct Result {
  Number value;
  Error error = Error::none;

  constexpr explicit operator bool() const { return error == Error::none; }
  constexpr Number value_or(Number other) const { return *this ? value : other; }

  // Applies a function such as `sqr`, unless there has been an error.
  constexpr Result and_then(Result (*function)(Number, Fixes), Fixes fixes = {}) const {
    return *this ? function(value, fixes) : *this;
  }
};

// In the order of the calculator's literals 09h to 0Eh.
enum class Relation : uint8_t { less_or_equal, greater_or_equal, not_equal, greater, less, equal };

}  // namespace fivebyte
