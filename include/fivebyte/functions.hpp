// SPDX-License-Identifier: MIT
// The transcendental functions. Every operation rounds, so each makes the ROM's operations in the ROM's order.
#pragma once

#include "arithmetic.hpp"
#include "detail/series.hpp"

namespace fivebyte {

// An angle in quarter turns, folded into -1 to 1 so that its sine is unchanged.
struct ReducedArgument {
  Number value;
  bool folded = false;  // it lay in the second or third quadrant
  Error error = Error::none;
};

namespace detail {

inline constexpr Number turns_per_radian = Number::from_bits(0x7E'22F9836E);
inline constexpr Number log2_e = Number::from_bits(0x81'38AA3B29);
inline constexpr Number ln_2 = Number::from_bits(0x80'317217F8);
inline constexpr Number four_fifths = Number::from_bits(0x80'4CCCCCCD);
inline constexpr Number five_halves = Number::from_bits(0x82'20000000);
inline constexpr Number full_128 = Number::from_bits(0x88'00000000);

template <class Observer>
constexpr Number doubled(Calculation<Observer>& c, Number x) {
  return c.add(x, x);
}

// x × P(2x² - 1), the shape of both SIN and ATN.
template <class Observer>
constexpr Number odd_series(Calculation<Observer>& c, Number x, std::span<const uint64_t> coefficients) {
  return c.multiply(x, series(c, c.subtract(doubled(c, c.multiply(x, x)), one), coefficients));
}

// get-argt, 3783h.
template <class Observer>
constexpr ReducedArgument reduce_argument(Calculation<Observer>& c, Number x) {
  bool folded = false;
  const Number value = c.perform(Operation::reduce_argument, x, {}, [&] {
    const Number turns = c.multiply(c.restack(x), turns_per_radian);
    const Number quarters = doubled(c, doubled(c, c.subtract(turns, integer_part(c, c.add(turns, half)))));
    const Number excess = c.subtract(c.abs(quarters), one);
    folded = excess.is_positive();
    c.store(0, from_truth(folded));
    if (!folded) return quarters;
    const Number reflected = c.subtract(excess, one);
    return quarters.is_negative() ? reflected : c.negate(reflected);
  });
  return {value, folded, c.error()};
}

// sin, 37B5h.
template <class Observer>
constexpr Number sin(Calculation<Observer>& c, Number x) {
  return c.perform(Operation::sin, x, {}, [&] { return odd_series(c, reduce_argument(c, x).value, sin_series); });
}

// cos, 37AAh.
template <class Observer>
constexpr Number cos(Calculation<Observer>& c, Number x) {
  return c.perform(Operation::cos, x, {}, [&] {
    const ReducedArgument angle = reduce_argument(c, x);
    const Number complement = c.subtract(c.abs(angle.value), one);
    return odd_series(c, angle.folded ? complement : c.negate(complement), sin_series);
  });
}

// tan, 37DAh.
template <class Observer>
constexpr Number tan(Calculation<Observer>& c, Number x) {
  return c.perform(Operation::tan, x, {}, [&] {
    const Number sine = sin(c, x);
    return c.divide(sine, cos(c, x));
  });
}

// atn, 37E2h.
template <class Observer>
constexpr Number atn(Calculation<Observer>& c, Number x) {
  return c.perform(Operation::atn, x, {}, [&] {
    Number slope = c.restack(x);
    Number offset = zero;
    if (slope.exponent() > exponent_bias) {
      slope = c.divide(negate(one), slope);
      offset = slope.is_negative() ? half_pi : negate(half_pi);
    }
    return c.add(offset, odd_series(c, slope, atn_series));
  });
}

// ln, 3713h.
template <class Observer>
constexpr Number ln(Calculation<Observer>& c, Number x) {
  return c.perform(Operation::ln, x, {}, [&] {
    const Number full = c.restack(x);
    if (!full.is_positive()) return c.fail(Error::invalid_argument);
    Number power = c.subtract(Number::from_integer(full.exponent()), full_128);
    Number fraction = full.with_exponent(exponent_bias);
    if (!c.subtract(fraction, four_fifths).is_positive()) {
      power = c.subtract(power, one);
      fraction = full.with_exponent(exponent_bias + 1);
    }
    const Number whole = c.multiply(power, ln_2);
    const Number excess = c.subtract(c.subtract(fraction, half), half);
    const Number z = c.subtract(c.multiply(excess, five_halves), half);
    return c.add(whole, c.multiply(excess, series(c, z, ln_series)));
  });
}

// The end of exp, 36F9h: x × 2^power, done on the exponent byte.
template <class Observer>
constexpr Number scale(Calculation<Observer>& c, Number x, Number power) {
  const RoundedInteger places = round_to_integer(c, power);
  c.tell(step::Scale{x, power});
  const int distance = places.overflow ? 0x100 : places.magnitude;
  const int exponent = x.exponent() + (places.negative ? -distance : distance);
  if (exponent > 0xFF) return c.fail(Error::number_too_big);
  return places.negative && exponent <= 0 ? zero : x.with_exponent(static_cast<uint8_t>(exponent));
}

// exp, 36C4h.
template <class Observer>
constexpr Number exp(Calculation<Observer>& c, Number x) {
  return c.perform(Operation::exp, x, {}, [&] {
    const Number doublings = c.multiply(c.restack(x), log2_e);
    const Number power = c.store(3, integer_part(c, doublings));
    const Number z = c.subtract(doubled(c, c.subtract(doublings, power)), one);
    return scale(c, series(c, z, exp_series), power);
  });
}

// to-power, 3851h.
template <class Observer>
constexpr Number power(Calculation<Observer>& c, Number base, Number exponent) {
  return c.perform(Operation::power, base, exponent, [&] {
    if (!base.is_zero()) return exp(c, c.multiply(exponent, ln(c, base)));
    if (exponent.is_zero()) return one;
    return exponent.is_positive() ? zero : c.divide(one, zero);
  });
}

// sqr, 384Ah.
template <class Observer>
constexpr Number sqr(Calculation<Observer>& c, Number x) {
  return c.perform(Operation::sqr, x, {}, [&] { return x.is_zero() ? x : power(c, x, half); });
}

// asn, 3833h.
template <class Observer>
constexpr Number asn(Calculation<Observer>& c, Number x) {
  return c.perform(Operation::asn, x, {}, [&] {
    const Number cosine = sqr(c, c.negate(c.subtract(c.multiply(x, x), one)));
    return doubled(c, atn(c, c.divide(x, c.add(cosine, one))));
  });
}

// acs, 3843h.
template <class Observer>
constexpr Number acs(Calculation<Observer>& c, Number x) {
  return c.perform(Operation::acs, x, {}, [&] { return c.negate(c.subtract(asn(c, x), half_pi)); });
}

FIVEBYTE_INLINE constexpr Result evaluate(Number (*function)(Calculation<>&, Number), Number x, Fixes fixes) {
  Calculation c(fixes);
  return c.result(function(c, x));
}

}  // namespace detail

constexpr Result sin(Number x, Fixes fixes = {}) { return detail::evaluate(detail::sin, x, fixes); }
constexpr Result cos(Number x, Fixes fixes = {}) { return detail::evaluate(detail::cos, x, fixes); }
constexpr Result tan(Number x, Fixes fixes = {}) { return detail::evaluate(detail::tan, x, fixes); }
constexpr Result asn(Number x, Fixes fixes = {}) { return detail::evaluate(detail::asn, x, fixes); }
constexpr Result acs(Number x, Fixes fixes = {}) { return detail::evaluate(detail::acs, x, fixes); }
constexpr Result atn(Number x, Fixes fixes = {}) { return detail::evaluate(detail::atn, x, fixes); }
constexpr Result ln(Number x, Fixes fixes = {}) { return detail::evaluate(detail::ln, x, fixes); }
constexpr Result exp(Number x, Fixes fixes = {}) { return detail::evaluate(detail::exp, x, fixes); }
constexpr Result sqr(Number x, Fixes fixes = {}) { return detail::evaluate(detail::sqr, x, fixes); }

// EXP (exponent × LN base), so a negative base is an invalid argument.
constexpr Result power(Number base, Number exponent, Fixes fixes = {}) {
  Calculation c(fixes);
  return c.result(detail::power(c, base, exponent));
}

constexpr ReducedArgument reduce_argument(Number x, Fixes fixes = {}) {
  Calculation c(fixes);
  return detail::reduce_argument(c, x);
}

}  // namespace fivebyte
