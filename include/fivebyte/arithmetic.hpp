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

FIVEBYTE_OUTLINE constexpr Result compare_in_general(Relation relation, Number a, Number b, Fixes fixes) {
  Calculation c(fixes);
  return c.result(compare(c, relation, a, b));
}

FIVEBYTE_OUTLINE constexpr Result negative_integer_part(Number x, Fixes fixes) {
  Calculation c(fixes);
  return c.result(integer_part(c, x));
}

FIVEBYTE_OUTLINE constexpr RoundedInteger round_full_to_integer(Number x, Fixes fixes) {
  const int whole_bits = x.exponent() - exponent_bias;
  if (whole_bits >= 1 && whole_bits <= 15 && !x.is_negative()) {
    // Adding a half is exact here, unless it carries; and then what is rounded away lies far below the point.
    const uint64_t halves = unpack_full(x).mantissa >> (31 - whole_bits);
    return {static_cast<uint16_t>((halves + 1) >> 1)};
  }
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
  using namespace detail;
  int64_t difference = 0;
  const Number left = exchanges(relation) ? b : a;
  const Number right = exchanges(relation) ? a : b;
  if (both_small(a, b)) {
    if (FIVEBYTE_RARELY(!in_small_range(small_value(a)) || !in_small_range(small_value(b)) || left.body() >> 24 != 0)) {
      return compare_in_general(relation, a, b, fixes);
    }
    difference = small_value(left) - small_value(right);
  } else {
    if (FIVEBYTE_RARELY(right.is_small() && !is_sign(sign_byte(right)))) {
      return compare_in_general(relation, a, b, fixes);
    }
    Unpacked opposite = unpack(right);
    opposite.sign = ~opposite.sign;
    const auto [total, exponent] = aligned_sum(unpack(left), opposite, Unobserved{});
    const bool may_leave_range = exponent <= 32 || exponent == 0xFF;
    if (FIVEBYTE_RARELY(may_leave_range)) return compare_in_general(relation, a, b, fixes);
    difference = total;
  }
  return {from_truth(holds(relation, difference == 0, difference > 0))};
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
  return x.is_negative() ? detail::negative_integer_part(x, fixes) : Result{detail::truncated(x, fixes)};
}

// The ROM's n-mod-m, which is right only while n/m is not negative.
constexpr Division mod(Number n, Number m, Fixes fixes = {}) {
  Calculation c(fixes);
  return detail::mod(c, n, m);
}

// The nearest integer, as the ROM finds it for an address, a subscript or a coordinate.
FIVEBYTE_INLINE constexpr RoundedInteger round_to_integer(Number x, Fixes fixes = {}) {
  return x.is_small() ? detail::fetch_integer(x, Error::none) : detail::round_full_to_integer(x, fixes);
}

FIVEBYTE_INLINE constexpr Number logical_not(Number x) { return detail::from_truth(x.is_zero()); }
FIVEBYTE_INLINE constexpr Number logical_and(Number a, Number b) { return b.is_zero() ? detail::zero : a; }
FIVEBYTE_INLINE constexpr Number logical_or(Number a, Number b) { return b.is_zero() ? a : detail::one; }

}  // namespace fivebyte
