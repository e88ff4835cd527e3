// SPDX-License-Identifier: MIT
// Arithmetic in the full form: the closed forms of the ROM's bit loops.
#pragma once

#include "../steps.hpp"
#include "small.hpp"

namespace fivebyte::detail {

inline constexpr uint32_t leading_one = 0x8000'0000;
inline constexpr int exponent_bias = 128;
inline constexpr Result too_big = {zero, Error::number_too_big};

// ±mantissa × 2^(exponent - 160). Zero has a mantissa and an exponent of 0. Locals of this type and its like are not
// declared const, because GCC 12 would then keep them in memory.
struct Unpacked {
  uint32_t mantissa = 0;
  int exponent = 0;
  uint32_t sign_bit = 0;  // the top bit; the others mean nothing, which saves clearing them

  FIVEBYTE_INLINE constexpr int64_t sign() const { return int64_t{static_cast<int32_t>(sign_bit)} >> 63; }
  FIVEBYTE_INLINE constexpr int64_t signed_mantissa() const { return with_sign(mantissa, sign()); }
};

FIVEBYTE_INLINE constexpr Unpacked unpack_full(Number x) {
  const auto stored = static_cast<uint32_t>(x.bits());
  return {stored | leading_one, static_cast<int>(x.bits() >> 32), stored};
}

// re-stack, 3297h. It takes the sign from bit 0 of the sign byte, where everything else reads bit 7.
FIVEBYTE_INLINE constexpr Unpacked unpack_small(Number x) {
  const uint32_t magnitude = small_magnitude(x);
  if (magnitude == 0) return {};
  const int top = top_bit(magnitude);
  return {magnitude << (31 - top), exponent_bias + 1 + top, x.body() << 31};
}

template <class Observer = Unobserved>
FIVEBYTE_INLINE constexpr Unpacked unpack(Number x, Observer observer = {}) {
  if (FIVEBYTE_MOSTLY(!x.is_small())) return unpack_full(x);
  observer(step::Restack{x});
  return unpack_small(x);
}

FIVEBYTE_INLINE constexpr Number pack_nonzero(Unpacked x) {
  const uint32_t stored = x.mantissa & (x.sign_bit | ~leading_one);
  return Word::number(static_cast<uint64_t>(x.exponent) << 32 | stored);
}

FIVEBYTE_INLINE constexpr Number pack(Unpacked x) { return x.mantissa == 0 ? zero : pack_nonzero(x); }

// The ends of the exponent's range. One place below the least exponent gives 2^-128, whatever the mantissa: NEAR-ZERO,
// 3159h.
FIVEBYTE_OUTLINE constexpr Result pack_at_limits(uint32_t stored, int exponent, bool carried) {
  if (exponent < 0) return {zero};
  if (exponent == 0) return {Number::from_parts(1, swap_bytes(stored & leading_one))};
  if (carried) ++exponent;
  return exponent > 0xFF ? too_big : Result{Number::from_parts(exponent, swap_bytes(stored))};
}

// The end of TEST-NORM, 3155h, where every sum, product and quotient is rounded and stored. `bits` is a normalised
// mantissa followed by its guard bit, to which `rounding`, 1 or 0, is added. Only a product can be all ones and carry.
template <bool may_carry, class Observer>
FIVEBYTE_INLINE constexpr Result round_and_pack(uint64_t bits, uint64_t rounding, int exponent, uint32_t sign_bit,
                                                Observer observer) {
  observer(step::Normalise{static_cast<uint32_t>(bits >> 1), (bits & 1) != 0, (bits & rounding) != 0, exponent});
  const auto mantissa = static_cast<uint32_t>((bits + rounding) >> 1);
  if (FIVEBYTE_RARELY(may_carry && mantissa == 0)) return pack_at_limits(sign_bit & leading_one, exponent, true);
  const uint32_t stored = mantissa & (sign_bit | ~leading_one);
  if (FIVEBYTE_RARELY(static_cast<unsigned>(exponent - 1) >= 0xFF)) return pack_at_limits(stored, exponent, false);
  return {Word::number(uint64_t{static_cast<unsigned>(exponent)} << 32 | stored)};
}

// SHIFT-FP, 2FDDh: a two's complement shift that rounds on the last bit out. Nothing survives 33 places.
FIVEBYTE_INLINE constexpr int64_t shift_right(int64_t mantissa, int places) {
  return ((mantissa * 2 >> (places < 33 ? places : 33)) + 1) >> 1;
}

// total × 2^(exponent - 160), before it is normalised.
struct Sum {
  int64_t total;
  int exponent;
};

// `a` has the higher exponent, or the same.
template <class Observer>
FIVEBYTE_INLINE constexpr Sum ordered_sum(Unpacked a, Unpacked b, Observer observer) {
  const int places = a.exponent - b.exponent;
  int64_t total = a.signed_mantissa();
  if (FIVEBYTE_MOSTLY(places < 64)) total = (total * 2 + 1 + (b.signed_mantissa() * 2 >> places)) >> 1;
  const int64_t shifted = total - a.signed_mantissa();
  observer(step::Align{places, b.signed_mantissa(), shifted});
  observer(step::Sum{a.signed_mantissa(), shifted, total, a.exponent});
  return {total, a.exponent};
}

// The one with the lower first byte. Which that is cannot be predicted, so it is found without a branch.
FIVEBYTE_INLINE constexpr Number lower_of(Number a, Number b) {
  return Word::number(a.bits() < b.bits() ? a.bits() : b.bits());
}

FIVEBYTE_INLINE constexpr bool both_full(Number a, Number b) { return !lower_of(a, b).is_small(); }

// One of the two must be full.
template <class Observer>
FIVEBYTE_INLINE constexpr Sum aligned_sum(Number a, Number b, Observer observer) {
  const Number lower = lower_of(a, b);
  Unpacked higher = unpack_full(Word::number(a.bits() ^ b.bits() ^ lower.bits()));
  if (FIVEBYTE_MOSTLY(!lower.is_small())) return ordered_sum(higher, unpack_full(lower), observer);
  Unpacked restacked = unpack(lower, observer);
  if (restacked.exponent > higher.exponent) return ordered_sum(restacked, higher, observer);
  return ordered_sum(higher, restacked, observer);
}

// The end of FULL-ADDN, 303Eh.
template <class Observer>
FIVEBYTE_INLINE constexpr Result normalise_sum(Sum sum, Observer observer) {
  if (FIVEBYTE_RARELY(sum.total == 0)) return {zero};
  const auto magnitude = static_cast<uint64_t>(sum.total < 0 ? -sum.total : sum.total);
  const int64_t sign = sum.total >> 63;
  const int top = top_bit(magnitude);
  // A carry is shifted out while the sum is still in two's complement, so a negative sum rounds towards zero.
  return round_and_pack<false>(magnitude << (32 - top), sign + 1, sum.exponent + top - 31, static_cast<uint32_t>(sign),
                               observer);
}

// MULT-LONG, 30F0h.
template <class Observer>
FIVEBYTE_INLINE constexpr Result multiply_full(Unpacked a, Unpacked b, Observer observer) {
  if (FIVEBYTE_RARELY(a.mantissa == 0 || b.mantissa == 0)) {
    observer(step::ZeroOperand{false});
    return {zero};
  }
  const uint64_t product = uint64_t{a.mantissa} * b.mantissa;
  const int exponent = a.exponent + b.exponent - exponent_bias;
  observer(step::Product{a.mantissa, b.mantissa, product, exponent});
  const int top = static_cast<int>(product >> 63);
  return round_and_pack<true>(product >> top >> 30, 1, exponent - 1 + top, a.sign_bit ^ b.sign_bit, observer);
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
  return round_and_pack<false>(bits >> top, 1, exponent - 1 + top, a.sign_bit ^ b.sign_bit, observer);
}

}  // namespace fivebyte::detail
