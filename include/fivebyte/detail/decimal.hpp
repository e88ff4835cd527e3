// SPDX-License-Identifier: MIT
// The eight digits that PRINT-FP, 2DE3h, finds for a number.
#pragma once

#include <array>

#include "parse.hpp"

namespace fivebyte::detail {

// 0.ddd... × 10^point.
struct Decimal {
  static constexpr int precision = 8;

  std::array<uint8_t, precision + 1> digits{};
  int count = 0;
  int point = 0;
  bool left_extra = false;
  Number extra;
};

// LOG(2^A), 2DC1h: how many decimal places 2^power lies from 1.
template <class Observer>
constexpr int decimal_places(Calculation<Observer>& c, int power) {
  constexpr Number log10_2 = Number::from_bits(0x7F'1A209A85);
  return round_to_integer(c, integer_part(c, c.multiply(Number::from_integer(power), log10_2))).magnitude;
}

// PF-ROUND, 2F0Ch, which also drops the zeros at the end. If no digit is left it makes a 1, even out of zeros.
constexpr void round_digits(Decimal& decimal, bool carry) {
  for (; decimal.count > 0; --decimal.count) {
    uint8_t& digit = decimal.digits[decimal.count - 1];
    digit += carry ? 1 : 0;
    if (digit != 0 && digit < 10) return;
    carry = digit != 0;
  }
  decimal.digits[decimal.count++] = 1;
  ++decimal.point;
}

// PF-FRACTN, 2ECFh.
constexpr void append_fraction(Decimal& decimal, Number fraction) {
  const auto places = static_cast<uint8_t>(exponent_bias - fraction.exponent());
  auto rest = static_cast<uint32_t>(shift_right(unpack_full(fraction).mantissa, places));
  while (decimal.count < Decimal::precision) {
    const uint64_t tenfold = uint64_t{rest} * 10;
    decimal.digits[decimal.count++] = static_cast<uint8_t>(tenfold >> 32);
    rest = static_cast<uint32_t>(tenfold);
  }
  round_digits(decimal, rest >= leading_one);
}

// PF-BITS, 2E7Bh. `whole` has at most nine digits.
constexpr void append_whole(Decimal& decimal, uint32_t whole) {
  for (uint32_t rest = whole; rest != 0; rest /= 10) ++decimal.count;
  for (int i = decimal.count - 1; i >= 0; --i, whole /= 10) decimal.digits[i] = static_cast<uint8_t>(whole % 10);
  decimal.point += decimal.count;
}

// PF-SMALL, 2E24h. It forgets to delete the integer part, so "2"+STR$ 0.5 is "0.5".
template <class Observer>
constexpr void append_below_one(Calculation<Observer>& c, Decimal& decimal, Number whole, Number fraction) {
  decimal.left_extra = true;
  decimal.extra = whole;
  const int places = decimal_places(c, static_cast<int8_t>(fraction.exponent() - 0x7E));
  const Number scaled = scale_by_ten(c, fraction, places);
  const Number first = integer_part(c, scaled);
  decimal.digits[0] = static_cast<uint8_t>(round_to_integer(c, first).magnitude);
  decimal.count = static_cast<int8_t>(decimal.digits[0] - 1) >= 0 ? 1 : 0;
  decimal.point += decimal.count - places;
  append_fraction(decimal, c.subtract(scaled, first));
}

// PF-LOOP, 2E01h, for a number with no sign.
template <class Observer>
constexpr Decimal to_decimal(Calculation<Observer>& c, Number x) {
  Decimal decimal;
  Number whole = integer_part(c, x);
  while (whole.exponent() >= exponent_bias + 28) {
    const int places = decimal_places(c, whole.exponent() - exponent_bias) - 7;
    decimal.point += places;
    x = scale_by_ten(c, whole, -places);
    whole = integer_part(c, x);
  }
  const Number fraction = c.subtract(x, whole);
  Unpacked bits = unpack(whole);
  if (bits.mantissa == 0) {
    append_below_one(c, decimal, whole, fraction);
    return decimal;
  }
  append_whole(decimal, bits.mantissa >> (exponent_bias + 32 - bits.exponent));
  if (decimal.count > Decimal::precision) {
    round_digits(decimal, decimal.digits[--decimal.count] > 4);
  } else {
    append_fraction(decimal, fraction);
  }
  return decimal;
}

}  // namespace fivebyte::detail
