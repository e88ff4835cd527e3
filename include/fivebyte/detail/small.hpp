// SPDX-License-Identifier: MIT
// The small-integer form.
#pragma once

#include "../number.hpp"

namespace fivebyte::detail {

inline constexpr Number zero = Number::from_integer(0);
inline constexpr Number one = Number::from_integer(1);
inline constexpr Number ten = Number::from_integer(10);
inline constexpr Number half = Number::from_bits(0x80'00000000);
inline constexpr Number half_pi = Number::from_bits(0x81'490FDAA2);
// -65536 as addition and truncate leave it. Everything else takes it for a zero with a minus sign.
inline constexpr Number broken_65536 = Number::from_bits(0x00'FF000000);

// Number::from_bits, for bits that are known to fit.
struct Word {
  FIVEBYTE_INLINE static constexpr Number number(uint64_t word) { return Number(word); }
};

// The body of a whole number from 0 to 65535 is 256 times its value, so these can be added and compared as they are.
// The same test serves for all five bytes as they are written down.
FIVEBYTE_INLINE constexpr bool is_natural(uint64_t body) { return (body & ~uint64_t{0xFF'FF00}) == 0; }

FIVEBYTE_INLINE constexpr bool both_small(Number a, Number b) { return (a.bits() | b.bits()) >> 32 == 0; }
FIVEBYTE_INLINE constexpr uint8_t sign_byte(Number x) { return static_cast<uint8_t>(x.body()); }
FIVEBYTE_INLINE constexpr uint16_t low_word(Number x) { return static_cast<uint16_t>(x.body() >> 8); }
FIVEBYTE_INLINE constexpr bool is_sign(uint8_t byte) { return static_cast<uint8_t>(byte + 1) <= 1; }
FIVEBYTE_INLINE constexpr Number from_truth(bool truth) { return Number::from_parts(0, uint32_t{truth} << 8); }

// Negates `word` if `sign` is FF and leaves it if 00. Any other sign byte scrambles it, just as the ROM's code does.
FIVEBYTE_INLINE constexpr uint16_t apply_sign_byte(uint16_t word, uint8_t sign) {
  if (FIVEBYTE_MOSTLY(is_sign(sign))) return static_cast<uint16_t>(with_sign(word, static_cast<int8_t>(sign)));
  const int low = ((word & 0xFF) ^ sign) - sign;
  const int high = ((word >> 8) + sign + (low < 0 ? 1 : 0)) ^ sign;
  return static_cast<uint16_t>(high << 8 | (low & 0xFF));
}

// INT-FETCH, 2D7Fh.
FIVEBYTE_INLINE constexpr uint16_t small_magnitude(Number x) { return apply_sign_byte(low_word(x), sign_byte(x)); }

// INT-STORE, 2D8Eh.
FIVEBYTE_INLINE constexpr Number make_small(uint16_t magnitude, uint8_t sign) {
  return Number::from_parts(0, uint32_t{apply_sign_byte(magnitude, sign)} << 8 | sign);
}

// The sign byte and the two below it, as one number in two's complement.
FIVEBYTE_INLINE constexpr int32_t small_value(Number x) {
  return static_cast<int8_t>(sign_byte(x)) * 65536 + low_word(x);
}

// Whether a small_value lies within ±65535, so that it means what it says.
FIVEBYTE_INLINE constexpr bool in_small_range(int32_t value) {
  return static_cast<uint32_t>(value + 65535) <= 2 * 65535;
}

// Whether a small number is one that Number::from_integer could have made.
FIVEBYTE_INLINE constexpr bool is_plain_small(Number x) {
  return in_small_range(small_value(x)) && x.body() >> 24 == 0;
}

// Small addition writes three bytes over its first operand, whose fifth stays.
FIVEBYTE_INLINE constexpr Number with_small_value(Number x, int32_t value) {
  const auto bits = static_cast<uint32_t>(value);
  return Number::from_parts(0, (x.body() & 0xFF00'0000) | (bits & 0xFFFF) << 8 | (bits >> 16 & 0xFF));
}

}  // namespace fivebyte::detail
