// SPDX-License-Identifier: MIT
// Arithmetic, comparisons and logic. Every result has the bytes that the ROM gives, for any five bytes as an operand.
#pragma once

#include "calculation.hpp"

namespace fivebyte {

struct Division {
  Number remainder, quotient;
  Error error = Error::none;
};

// `magnitude` means nothing if `overflow` is set.
struct RoundedInteger {
  uint16_t magnitude = 0;
  bool negative = false;
  bool overflow = false;
  Error error = Error::none;
};

namespace detail {

// int, 36AFh.
template <class Observer>
constexpr Number integer_part(Calculation<Observer>& c, Number x) {
  return c.perform(Operation::integer_part, x, {}, [&] {
    if (!x.is_negative()) return c.truncate(x);
    const Number whole = c.store(0, c.truncate(x));
    return c.subtract(x, whole).is_zero() ? whole : c.subtract(whole, one);
  });
}

// n-mod-m, 36A0h. It keeps the divisor in memory 0, which INT overwrites when the quotient is negative.
template <class Observer>
constexpr Division mod(Calculation<Observer>& c, Number n, Number m) {
  const Number ratio = c.divide(n, c.store(0, m));
  const Number quotient = c.store(0, integer_part(c, ratio));
  const Number divisor = ratio.is_negative() ? truncated(ratio, c.fixes()) : m;
  const Number remainder = c.subtract(n, c.multiply(quotient, divisor));
  return c.failed() ? Division{{}, {}, c.error()} : Division{remainder, quotient};
}

// no-l-eql and the rest, 353Bh.
template <class Observer>
constexpr Number compare(Calculation<Observer>& c, Relation relation, Number a, Number b) {
  const int literal = static_cast<int>(Operation::less_or_equal) + static_cast<int>(relation);
  return c.perform(static_cast<Operation>(literal), a, b, [&] {
    const Number difference = exchanges(relation) ? c.subtract(b, a) : c.subtract(a, b);
    // greater-0 leaves a zero as it finds it, with whatever its fifth byte holds.
    if (difference.is_zero() && (relation == Relation::greater || relation == Relation::less)) return difference;
    return from_truth(holds(relation, difference.is_zero(), difference.is_positive()));
  });
}

FIVEBYTE_INLINE constexpr RoundedInteger fetch_integer(Number whole, Error error) {
  return {small_magnitude(whole), whole.is_negative(), !whole.is_small(), error};
}

// FP-TO-BC, 2DA2h.
template <class Observer>
constexpr RoundedInteger round_to_integer(Calculation<Observer>& c, Number x) {
  const Number whole = x.is_small() ? x : integer_part(c, c.add(x, half));
  return fetch_integer(whole, c.error());
}

// Something with the sign of a - b as the ROM finds it, unless an operand is malformed or the range's ends are near.
struct Difference {
  int64_t value;
  bool sure;
};

FIVEBYTE_INLINE constexpr Difference quick_difference(Number a, Number b) {
  if (is_natural(a.bits() | b.bits())) return {int64_t{a.body()} - b.body(), true};
  if (both_small(a, b)) return {small_value(a) - small_value(b), is_plain_small(a) && is_plain_small(b)};
  Sum sum = aligned_sum(a, negated(b), Unobserved{});
  return {sum.total, sum.exponent > 32 && sum.exponent < 0xFF};
}

FIVEBYTE_OUTLINE constexpr Result compare_in_general(Relation relation, Number a, Number b, Fixes fixes) {
  Calculation c(fixes);
  return c.result(compare(c, relation, a, b));
}

// Within ±32768 none of INT's steps rounds, and it is simply a shift.
FIVEBYTE_INLINE constexpr Number small_floor(Unpacked x) {
  const int places = exponent_bias + 32 - x.exponent;
  return with_small_value(zero, static_cast<int32_t>(with_sign(x.mantissa, x.sign()) >> (places < 32 ? places : 32)));
}

FIVEBYTE_OUTLINE constexpr Result integer_part_in_general(Number x, Fixes fixes) {
  if (!x.is_negative()) return {truncated(x, fixes)};
  Calculation c(fixes);
  return c.result(integer_part(c, x));
}

// The nearest whole number to mantissa × 2^(exponent - 160), where adding a half and taking INT surely give that.
struct Nearest {
  int64_t value;
  bool sure;
};

// From a half upwards the sum is exact unless it carries; and then it is too near a power of two to round up to a
// whole. Just short of a half the operand is rounded as it is aligned, which may take it there.
FIVEBYTE_INLINE constexpr Nearest quick_nearest(int64_t mantissa, int exponent) {
  const int places = exponent_bias + 31 - exponent;
  if (FIVEBYTE_RARELY(places < 15 || (mantissa == UINT32_MAX && places == 32))) return {0, false};
  const int64_t nearest = ((mantissa >> (places < 32 ? places : 32)) + 1) >> 1;
  return {nearest, in_small_range(static_cast<int32_t>(nearest))};
}

FIVEBYTE_OUTLINE constexpr RoundedInteger round_in_general(Number x, Fixes fixes) {
  Calculation c(fixes);
  return round_to_integer(c, x);
}

}  // namespace detail

FIVEBYTE_INLINE constexpr Result add(Number a, Number b, Fixes fixes = {}) {
  return detail::add(a, b, fixes, Unobserved{});
}
FIVEBYTE_INLINE constexpr Result subtract(Number a, Number b, Fixes fixes = {}) {
  return detail::subtract(a, b, fixes, Unobserved{});
}
FIVEBYTE_INLINE constexpr Result multiply(Number a, Number b, Fixes /*fixes*/ = {}) {
  return detail::multiply(a, b, Unobserved{});
}
FIVEBYTE_INLINE constexpr Result divide(Number a, Number b, Fixes fixes = {}) {
  return detail::divide(a, b, fixes, Unobserved{});
}

// 1 or 0. The ROM subtracts, so numbers too close for that are equal, and numbers too far apart give report 6.
FIVEBYTE_INLINE constexpr Result compare(Relation relation, Number a, Number b, Fixes fixes = {}) {
  const bool exchanged = detail::exchanges(relation);
  auto [difference, sure] = detail::quick_difference(exchanged ? b : a, exchanged ? a : b);
  if (FIVEBYTE_RARELY(!sure)) return detail::compare_in_general(relation, a, b, fixes);
  return {detail::from_truth(detail::holds(relation, difference == 0, difference > 0))};
}

FIVEBYTE_INLINE constexpr Number negate(Number x) { return detail::negated(x); }
FIVEBYTE_INLINE constexpr Number abs(Number x) { return detail::absolute(x); }
constexpr Number sgn(Number x) { return x.is_zero() ? x : Number::from_integer(x.is_negative() ? -1 : 1); }

// The same value in full form; zero stays five zeros.
constexpr Number restack(Number x) { return detail::pack(detail::unpack(x)); }

// Towards zero.
FIVEBYTE_INLINE constexpr Number truncate(Number x, Fixes fixes = {}) { return detail::truncated(x, fixes); }

// INT: towards minus infinity.
FIVEBYTE_INLINE constexpr Result integer_part(Number x, Fixes fixes = {}) {
  if (x.is_small() ? detail::is_plain_small(x) : x.exponent() < detail::exponent_bias + 16) {
    return {x.is_small() ? x : detail::small_floor(detail::unpack_full(x))};
  }
  return detail::integer_part_in_general(x, fixes);
}

// The ROM's n-mod-m, which is right only while n/m is not negative.
constexpr Division mod(Number n, Number m, Fixes fixes = {}) {
  Calculation c(fixes);
  return detail::mod(c, n, m);
}

// The nearest integer, as the ROM finds it for an address, a subscript or a coordinate.
FIVEBYTE_INLINE constexpr RoundedInteger round_to_integer(Number x, Fixes fixes = {}) {
  if (x.is_small()) return detail::fetch_integer(x, Error::none);
  auto [whole, sure] = detail::quick_nearest(detail::unpack_full(x).signed_mantissa(), x.exponent());
  if (FIVEBYTE_RARELY(!sure)) return detail::round_in_general(x, fixes);
  return {static_cast<uint16_t>(whole < 0 ? -whole : whole), whole < 0};
}

FIVEBYTE_INLINE constexpr Number logical_not(Number x) { return detail::from_truth(x.is_zero()); }
FIVEBYTE_INLINE constexpr Number logical_and(Number a, Number b) { return b.is_zero() ? detail::zero : a; }
FIVEBYTE_INLINE constexpr Number logical_or(Number a, Number b) { return b.is_zero() ? a : detail::one; }

}  // namespace fivebyte
