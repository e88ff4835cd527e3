// SPDX-License-Identifier: MIT
// The operations that the ROM writes in machine code: each chooses between the small path and the full one.
#pragma once

#include <utility>

#include "full.hpp"

namespace fivebyte::detail {

// negate, 346Eh.
FIVEBYTE_INLINE constexpr Number negated(Number x) {
  if (!x.is_small()) return Word::number(x.bits() ^ leading_one);
  return x.is_zero() ? x : make_small(small_magnitude(x), static_cast<uint8_t>(~sign_byte(x)));
}

// abs, 346Ah.
FIVEBYTE_INLINE constexpr Number absolute(Number x) {
  return x.is_small() ? make_small(small_magnitude(x), 0) : Number::from_parts(x.exponent(), x.body() & ~0x80U);
}

// Small addition whose sum is -65536 or does not fit. -65000-536 passes the ROM's test and is left as 00 FF 00 00 00.
template <class Observer>
FIVEBYTE_OUTLINE constexpr Result add_small_at_limits(Number a, Number b, Fixes fixes, Observer observer) {
  const int32_t sum = small_value(a) + small_value(b);
  const bool fits = is_sign(static_cast<uint8_t>(sum >> 16));
  observer(step::SmallPath{fits});
  if (!fits) {
    Unpacked left = unpack(a, observer), right = unpack(b, observer);
    if (left.exponent < right.exponent) std::swap(left, right);
    return normalise_sum(ordered_sum(left, right, observer), observer);
  }
  if (fixes.minus_65536 && (sum & 0xFF'FFFF) == 0xFF'0000) {
    return {Number::from_parts(0x91, (a.body() & 0xFF00'0000) | 0x80)};
  }
  return {with_small_value(a, sum)};
}

template <class Observer>
FIVEBYTE_INLINE constexpr Result add_small(Number a, Number b, Fixes fixes, Observer observer) {
  const int32_t sum = small_value(a) + small_value(b);
  if (FIVEBYTE_RARELY(!in_small_range(sum))) return add_small_at_limits(a, b, fixes, observer);
  observer(step::SmallPath{true});
  return {with_small_value(a, sum)};
}

// addition, 3014h.
template <class Observer>
FIVEBYTE_INLINE constexpr Result add(Number a, Number b, Fixes fixes, Observer observer) {
  if (FIVEBYTE_MOSTLY(both_full(a, b)) || !both_small(a, b))
    return normalise_sum(aligned_sum(a, b, observer), observer);
  const uint32_t sum = a.body() + b.body();
  if (!is_natural(a.body() | b.body() | sum)) return add_small(a, b, fixes, observer);
  observer(step::SmallPath{true});
  return {Number::from_parts(0, sum)};
}

// subtract, 300Fh.
template <class Observer>
FIVEBYTE_INLINE constexpr Result subtract(Number a, Number b, Fixes fixes, Observer observer) {
  if (!both_small(a, b)) return normalise_sum(aligned_sum(a, negated(b), observer), observer);
  const uint32_t difference = a.body() - b.body();
  if (!is_natural(a.body() | b.body() | difference)) return add_small(a, negated(b), fixes, observer);
  observer(step::SmallPath{true});
  return {Number::from_parts(0, difference)};
}

// multiply, 30CAh.
template <class Observer>
FIVEBYTE_INLINE constexpr Result multiply(Number a, Number b, Observer observer) {
  if (FIVEBYTE_MOSTLY(!a.is_small()) && FIVEBYTE_MOSTLY(!b.is_small()))
    return multiply_full(unpack_full(a), unpack_full(b), observer);
  if (both_small(a, b)) {
    const uint64_t natural = uint64_t{a.body()} * (b.body() >> 8);
    if (!is_observed<Observer> && is_natural(a.body() | b.body() | natural))
      return {Number::from_parts(0, static_cast<uint32_t>(natural))};
    const uint32_t product = uint32_t{small_magnitude(a)} * small_magnitude(b);
    observer(step::SmallPath{product <= 0xFFFF});
    if (product == 0) return {zero};
    if (product <= 0xFFFF) return {make_small(static_cast<uint16_t>(product), sign_byte(a) ^ sign_byte(b))};
  }
  Unpacked left = unpack(a, observer);
  return multiply_full(left, unpack(b, observer), observer);
}

template <class Observer>
FIVEBYTE_INLINE constexpr Result divide(Number a, Number b, Fixes fixes, Observer observer) {
  Unpacked left = unpack(a, observer);
  return divide_full(left, unpack(b, observer), fixes, observer);
}

// truncate, 3214h. The ROM goes out of its way to turn -65536 into 00 FF 00 00 00, so INT -65536 is -1.
template <class Observer = Unobserved>
FIVEBYTE_INLINE constexpr Number truncated(Number x, Fixes fixes, Observer observer = {}) {
  if (x.is_small()) return x;
  Unpacked full = unpack_full(x);
  const int whole_bits = full.exponent - exponent_bias;
  observer(step::Truncate{whole_bits});
  if (whole_bits <= 0) return zero;
  if (whole_bits >= 32) return x;
  const uint32_t whole = full.mantissa >> (32 - whole_bits);
  if (whole_bits <= 16) return with_small_value(zero, static_cast<int32_t>(with_sign(whole, full.sign())));
  if (whole == 65536 && x.is_negative() && !fixes.minus_65536) return broken_65536;
  return pack_nonzero({whole << (32 - whole_bits), full.exponent, full.sign_bit});
}

// The ROM compares by subtracting, and for two of the relations it first exchanges the operands.
FIVEBYTE_INLINE constexpr bool exchanges(Relation relation) {
  return relation == Relation::greater_or_equal || relation == Relation::less;
}

FIVEBYTE_INLINE constexpr bool holds(Relation relation, bool difference_is_zero, bool difference_is_positive) {
  const bool tests_zero = relation == Relation::not_equal || relation == Relation::equal;
  return (tests_zero ? difference_is_zero : difference_is_positive) == (relation >= Relation::greater);
}

}  // namespace fivebyte::detail
