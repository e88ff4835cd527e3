// SPDX-License-Identifier: MIT
// Arithmetic in the full form: the closed forms of the ROM's bit loops.
#pragma once

#include "../steps.hpp"
#include "small.hpp"

namespace fivebyte::detail {

inline constexpr uint32_t leading_one = 0x8000'0000;
inline constexpr int exponent_bias = 128;
inline constexpr Result too_big = {zero, Error::number_too_big};

// mantissa × 2^(exponent - 160), negated if `sign` is -1. Zero has every field 0.
struct Unpacked {
  uint32_t mantissa = 0;
  int exponent = 0;
  int64_t sign = 0;
};

FIVEBYTE_INLINE constexpr Unpacked unpack_full(Number x) {
  return {swap_bytes(x.body()) | leading_one, x.exponent(), static_cast<int8_t>(sign_byte(x)) >> 7};
}

// re-stack, 3297h. It takes the sign from bit 0 of the sign byte, where everything else reads bit 7.
FIVEBYTE_INLINE constexpr Unpacked unpack_small(Number x) {
  const uint32_t magnitude = small_magnitude(x);
  if (magnitude == 0) return {};
  const int top = top_bit(magnitude);
  return {magnitude << (31 - top), exponent_bias + 1 + top, -int64_t{sign_byte(x) & 1}};
}

template <class Observer = Unobserved>
FIVEBYTE_INLINE constexpr Unpacked unpack(Number x, Observer observer = {}) {
  if (!x.is_small()) return unpack_full(x);
  observer(step::Restack{x});
  return unpack_small(x);
}

FIVEBYTE_INLINE constexpr Number pack(Unpacked x) {
  const uint32_t stored = (x.mantissa & ~leading_one) | (static_cast<uint32_t>(x.sign) & leading_one);
  return Number::from_parts(static_cast<uint8_t>(x.exponent), swap_bytes(stored));
}

// The ends of the exponent's range, and a mantissa of all ones that rounds up. One place below the least exponent
// gives 2^-128, whatever the mantissa: NEAR-ZERO, 3159h.
FIVEBYTE_OUTLINE constexpr Result round_at_limits(Unpacked x, bool guard) {
  if (x.exponent < 0) return {zero};
  if (x.exponent == 0) return {pack({leading_one, 1, x.sign})};
  if (guard && ++x.mantissa == 0) ++x.exponent;
  return x.exponent > 0xFF ? too_big : Result{pack(x)};
}

// The end of TEST-NORM, 3155h, where every sum, product and quotient is rounded and stored.
template <class Observer>
FIVEBYTE_INLINE constexpr Result round_and_pack(Unpacked x, bool guard, Observer observer) {
  observer(step::Normalise{x.mantissa, guard, x.exponent});
  const uint32_t rounded = x.mantissa + (guard ? 1 : 0);
  if (FIVEBYTE_RARELY(static_cast<unsigned>(x.exponent - 1) >= 0xFF || rounded == 0)) return round_at_limits(x, guard);
  return {pack({rounded, x.exponent, x.sign})};
}

// SHIFT-FP, 2FDDh: a two's complement shift that rounds on the last bit out. Nothing survives 33 places.
FIVEBYTE_INLINE constexpr int64_t shift_right(int64_t mantissa, int places) {
  return ((mantissa * 2 >> (places < 33 ? places : 33)) + 1) >> 1;
}

struct AlignedSum {
  int64_t total;
  int exponent;
};

template <class Observer>
FIVEBYTE_INLINE constexpr AlignedSum aligned_sum(Unpacked a, Unpacked b, Observer observer) {
  const int64_t left = with_sign(a.mantissa, a.sign);
  const int64_t right = with_sign(b.mantissa, b.sign);
  // Which exponent is the greater cannot be predicted, so a mask does the choosing.
  const int difference = a.exponent - b.exponent;
  const int swap = difference >> 31;
  const int64_t exchange = (left ^ right) & swap;
  const int places = (difference ^ swap) - swap;
  const int exponent = a.exponent - (difference & swap);
  const int64_t shifted = shift_right(right ^ exchange, places);
  const int64_t total = (left ^ exchange) + shifted;
  observer(step::Align{places, right ^ exchange, shifted});
  observer(step::Sum{left ^ exchange, shifted, total, exponent});
  return {total, exponent};
}

// FULL-ADDN, 303Eh.
template <class Observer>
FIVEBYTE_INLINE constexpr Result add_full(Unpacked a, Unpacked b, Observer observer) {
  const auto [total, exponent] = aligned_sum(a, b, observer);
  if (FIVEBYTE_RARELY(total == 0)) return {zero};
  const int64_t sign = total >> 63;
  const auto magnitude = static_cast<uint64_t>(with_sign(total, sign));
  const int top = top_bit(magnitude);
  const uint64_t wide = magnitude << (63 - top);
  // A carry is shifted out while the sum is still in two's complement, so a negative sum rounds towards zero.
  const bool guard = ((wide & ~sign) >> 31 & 1) != 0;
  return round_and_pack({static_cast<uint32_t>(wide >> 32), exponent + top - 31, sign}, guard, observer);
}

// MULT-LONG, 30F0h.
template <class Observer>
FIVEBYTE_INLINE constexpr Result multiply_full(Unpacked a, Unpacked b, Observer observer) {
  const uint64_t product = uint64_t{a.mantissa} * b.mantissa;
  if (FIVEBYTE_RARELY(product == 0)) {
    observer(step::ZeroOperand{false});
    return {zero};
  }
  const int exponent = a.exponent + b.exponent - exponent_bias;
  observer(step::Product{a.mantissa, b.mantissa, product, exponent});
  const int top = static_cast<int>(product >> 63);
  const uint64_t wide = product >> (30 + top);
  return round_and_pack({static_cast<uint32_t>(wide >> 1), exponent - 1 + top, a.sign ^ b.sign}, (wide & 1) != 0,
                        observer);
}

// The ROM jumps to DIV-START for the 34th bit, not to DIV-34TH, so it is always 0: 1/10 is 7D 4C CC CC CC, not ..CD.
FIVEBYTE_INLINE constexpr uint64_t quotient_bits(uint32_t dividend, uint32_t divisor, Fixes fixes) {
  const uint64_t scaled = uint64_t{dividend} << 32;
  const uint64_t bits = scaled / divisor * 2;
  if (FIVEBYTE_RARELY(fixes.division)) return bits + (scaled % divisor * 2 >= divisor ? 1 : 0);
  return bits;
}

// division, 31AFh.
template <class Observer>
FIVEBYTE_INLINE constexpr Result divide_full(Unpacked a, Unpacked b, Fixes fixes, Observer observer) {
  if (FIVEBYTE_RARELY(b.mantissa == 0 || a.mantissa == 0)) {
    observer(step::ZeroOperand{b.mantissa == 0});
    return b.mantissa == 0 ? too_big : Result{zero};
  }
  const uint64_t bits = quotient_bits(a.mantissa, b.mantissa, fixes);
  const int exponent = a.exponent - b.exponent + exponent_bias + 1;
  observer(step::Quotient{a.mantissa, b.mantissa, bits, exponent});
  const int top = a.mantissa >= b.mantissa ? 1 : 0;
  const uint64_t wide = bits >> top;
  return round_and_pack({static_cast<uint32_t>(wide >> 1), exponent - 1 + top, a.sign ^ b.sign}, (wide & 1) != 0,
                        observer);
}

}  // namespace fivebyte::detail
