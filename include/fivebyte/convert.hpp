// SPDX-License-Identifier: MIT
// To and from the host's doubles.
#pragma once

#include "detail/full.hpp"

namespace fivebyte {

namespace detail {

constexpr double power_of_two(int power) {
  double result = 1;
  double factor = power < 0 ? 0.5 : 2;
  for (int rest = power < 0 ? -power : power; rest != 0; rest >>= 1, factor *= factor) {
    if ((rest & 1) != 0) result *= factor;
  }
  return result;
}

// `bits` is a normalised mantissa and its guard bit; `more` says that there are ones below them. A tie goes to the even
// mantissa, and anything under 2^-129 to zero.
constexpr Result nearest(uint64_t bits, bool more, int exponent, bool negative) {
  if (!more && (bits & 3) == 1) --bits;
  if (exponent == 0 && bits == uint64_t{1} << 32 && !more) return {zero};
  return round_and_pack<true>(bits, 1, exponent, negative ? leading_one : 0, Unobserved{});
}

// The small form if the value has one, as a literal or INT would make it.
constexpr Number prefer_small(Number x) {
  Unpacked full = unpack(x);
  const int whole_bits = full.exponent - exponent_bias;
  if (whole_bits < 1 || whole_bits > 16 || full.mantissa << whole_bits != 0) return x;
  return Number::from_integer(static_cast<int32_t>(with_sign(full.mantissa >> (32 - whole_bits), full.sign())));
}

}  // namespace detail

// Exact. A malformed small integer has the value that multiplication would take it for, so 00 FF 00 00 00 is 0.
constexpr double to_double(Number x) {
  const detail::Unpacked full = detail::unpack(x);
  return static_cast<double>(detail::with_sign(full.mantissa, full.sign())) * detail::power_of_two(full.exponent - 160);
}

// The nearest number, small if it is a whole one within ±65535. An infinity is too big, and a NaN an invalid argument.
constexpr Result from_double(double value) {
  using namespace detail;
  double magnitude = value < 0 ? -value : value;
  if (!(magnitude >= 0)) return {zero, Error::invalid_argument};
  if (magnitude >= 0x1p127) return too_big;
  if (magnitude < 0x1p-129) return {zero};
  int exponent = 0xFF;
  for (int places = 128; places != 0; places /= 2) {
    if (magnitude >= power_of_two(127 - places)) continue;
    magnitude *= power_of_two(places);
    exponent -= places;
  }
  const double scaled = magnitude * 0x1p-94;
  const auto bits = static_cast<uint64_t>(scaled);
  const Result result = nearest(bits, scaled > static_cast<double>(bits), exponent, value < 0);
  return {prefer_small(result.value), result.error};
}

}  // namespace fivebyte
