// SPDX-License-Identifier: MIT
// The ROM's formulas. Every operation rounds, so each makes the ROM's operations in the ROM's order. A formula is
// written once, for a Calculation on Numbers and for a QuickCalculation on Signed values.
#pragma once

#include "../arithmetic.hpp"
#include "quick_series.hpp"
#include "series.hpp"

namespace fivebyte::detail {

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

// The end of exp, 36F9h: x × 2^power, done on the exponent byte.
template <class Observer>
constexpr Number scale(Calculation<Observer>& c, Number x, Number power) {
  const RoundedInteger places = round_to_integer(c, power);
  const int distance = places.overflow ? 0x100 : places.magnitude;
  const int exponent = x.exponent() + (places.negative ? -distance : distance);
  const bool vanishes = places.negative && exponent <= 0;
  c.tell(step::Scale{x, power, places.magnitude, vanishes});
  if (exponent > 0xFF) return c.fail(Error::number_too_big);
  return vanishes ? zero : x.with_exponent(static_cast<uint8_t>(exponent));
}

// x × P(2x² - 1), the shape of both SIN and ATN.
template <const auto& coefficients, class Calculator, class Value>
constexpr Value odd_series(Calculator& c, Value x) {
  return c.multiply(x, series<coefficients>(c, c.subtract(doubled(c, c.multiply(x, x)), one)));
}

template <class Value>
struct Angle {
  Value value;
  bool folded;
};

// get-argt, 3783h.
template <class Calculator, class Value>
constexpr Angle<Value> reduce_argument(Calculator& c, Value x) {
  bool folded = false;
  Value value = c.perform(Operation::reduce_argument, x, {}, [&] {
    Value turns = c.multiply(c.restack(x), turns_per_radian);
    Value quarters = doubled(c, doubled(c, c.subtract(turns, integer_part(c, c.add(turns, half)))));
    Value excess = c.subtract(c.abs(quarters), one);
    folded = excess.is_positive();
    c.store(0, from_truth(folded));
    if (!folded) return quarters;
    Value reflected = c.subtract(excess, one);
    return quarters.is_negative() ? reflected : c.negate(reflected);
  });
  return {value, folded};
}

// sin, 37B5h.
template <class Calculator, class Value>
constexpr Value sin(Calculator& c, Value x) {
  return c.perform(Operation::sin, x, {}, [&] { return odd_series<sin_series>(c, reduce_argument(c, x).value); });
}

// cos, 37AAh.
template <class Calculator, class Value>
constexpr Value cos(Calculator& c, Value x) {
  return c.perform(Operation::cos, x, {}, [&] {
    Angle<Value> angle = reduce_argument(c, x);
    Value complement = c.subtract(c.abs(angle.value), one);
    return odd_series<sin_series>(c, angle.folded ? complement : c.negate(complement));
  });
}

// tan, 37DAh.
template <class Calculator, class Value>
constexpr Value tan(Calculator& c, Value x) {
  return c.perform(Operation::tan, x, {}, [&] {
    Value sine = sin(c, x);
    return c.divide(sine, cos(c, x));
  });
}

// atn, 37E2h.
template <class Calculator, class Value>
constexpr Value atn(Calculator& c, Value x) {
  return c.perform(Operation::atn, x, {}, [&] {
    Value slope = c.restack(x);
    Value offset = zero;
    if (slope.exponent() > exponent_bias) {
      slope = c.divide(negate(one), slope);
      offset = slope.is_negative() ? half_pi : negate(half_pi);
    }
    return c.add(offset, odd_series<atn_series>(c, slope));
  });
}

// ln, 3713h.
template <class Calculator, class Value>
constexpr Value ln(Calculator& c, Value x) {
  return c.perform(Operation::ln, x, {}, [&] {
    Value full = c.restack(x);
    if (!full.is_positive()) return c.fail(Error::invalid_argument);
    Value power = c.subtract(Number::from_integer(full.exponent()), full_128);
    Value fraction = full.with_exponent(exponent_bias);
    if (!c.subtract(fraction, four_fifths).is_positive()) {
      power = c.subtract(power, one);
      fraction = full.with_exponent(exponent_bias + 1);
    }
    Value whole = c.multiply(power, ln_2);
    Value excess = c.subtract(c.subtract(fraction, half), half);
    Value z = c.subtract(c.multiply(excess, five_halves), half);
    return c.add(whole, c.multiply(excess, series<ln_series>(c, z)));
  });
}

// exp, 36C4h.
template <class Calculator, class Value>
constexpr Value exp(Calculator& c, Value x) {
  return c.perform(Operation::exp, x, {}, [&] {
    Value doublings = c.multiply(c.restack(x), log2_e);
    Value power = c.store(3, integer_part(c, doublings));
    Value z = c.subtract(doubled(c, c.subtract(doublings, power)), one);
    return scale(c, series<exp_series>(c, z), power);
  });
}

// to-power, 3851h.
template <class Calculator, class Value>
constexpr Value power(Calculator& c, Value base, Value exponent) {
  return c.perform(Operation::power, base, exponent, [&] {
    if (!base.is_zero()) return exp(c, c.multiply(exponent, ln(c, base)));
    if (exponent.is_zero()) return Value(one);
    return exponent.is_positive() ? Value() : c.divide(one, zero);
  });
}

// sqr, 384Ah.
template <class Calculator, class Value>
constexpr Value sqr(Calculator& c, Value x) {
  return c.perform(Operation::sqr, x, {}, [&] { return x.is_zero() ? x : power(c, x, Value(half)); });
}

// asn, 3833h.
template <class Calculator, class Value>
constexpr Value asn(Calculator& c, Value x) {
  return c.perform(Operation::asn, x, {}, [&] {
    Value cosine = sqr(c, c.negate(c.subtract(c.multiply(x, x), one)));
    return doubled(c, atn(c, c.divide(x, c.add(cosine, one))));
  });
}

// acs, 3843h.
template <class Calculator, class Value>
constexpr Value acs(Calculator& c, Value x) {
  return c.perform(Operation::acs, x, {}, [&] { return c.negate(c.subtract(asn(c, x), half_pi)); });
}

}  // namespace fivebyte::detail
