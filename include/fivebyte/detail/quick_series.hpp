// SPDX-License-Identifier: MIT
// Clenshaw's recurrence in fixed point, where the functions spend most of their time.
//
// Each term is (latest × 2z - earlier) + coefficient. The coefficients grow so fast that, for |z| <= 1, each outweighs
// the bracket before it. So a term has its coefficient's sign and is a whole number of the coefficient's last places,
// and nothing need be normalised: each of the ROM's roundings is the addition of half a last place, and a mask.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <span>
#include <utility>

#include "quick.hpp"

namespace fivebyte::detail {

// A signed quantity whose magnitude and sign (0 or -1) are both at hand.
struct Fixed {
  uint64_t magnitude;
  int64_t sign;
};

// The most that the bracket beside coefficient `i` can be, in that coefficient's last places, with room for rounding.
constexpr uint64_t bracket_bound(std::span<const Number> coefficients, size_t i) {
  uint64_t latest = 0, earlier = 0, bound = 0;
  for (size_t k = 1; k <= i; ++k) {
    const int gap = coefficients[k].exponent() - coefficients[k - 1].exponent();
    earlier = latest >> gap;
    latest = (unpack_full(coefficients[k - 1]).mantissa + bound) >> gap;
    bound = 2 * latest + earlier + 16;
  }
  return bound;
}

// Half the last place of a 32-bit mantissa that starts at the top bit of `x`.
FIVEBYTE_INLINE constexpr uint64_t half_place(uint64_t x) { return std::rotl(uint64_t{1} << 32, top_bit(x)); }

// A term's magnitude. `rough` leaves out the roundings, so it is known sooner, and is within `most_roughness`.
struct Term {
  uint64_t exact, rough;
};

constexpr uint64_t most_roughness = 128;

// latest × 2z - earlier, with and without its roundings.
struct Bracket {
  int64_t exact, rough;
};

// The result is rounded `places` bits up. `z` is in units of 2^-32, and `earlier` in 2^-28 of those of `latest`.
// Where each rounding falls is found from the rough product, while the exact one is still being worked out. That is
// wrong only within a hair of a power of two, and then this gives up.
FIVEBYTE_INLINE constexpr Bracket bracket(QuickCalculation& c, Fixed z, Term latest, int64_t sign, Fixed earlier,
                                          int places) {
  const uint64_t product = latest.exact * (z.magnitude >> 3) + (latest.exact * (z.magnitude & 7) >> 3);
  const uint64_t rough_product = (latest.rough >> 3) * z.magnitude;
  const uint64_t ceiling = rough_product + (most_roughness >> 3) * z.magnitude;
  if (FIVEBYTE_RARELY((ceiling ^ product) > product)) c.give_up();
  // Subtraction rounds both operands to the last place of the greater. A negative product is complemented instead of
  // negated, so that its own rounding is away from zero.
  const uint64_t product_half = half_place(ceiling);
  const auto sum_half = static_cast<int64_t>(half_place(ceiling | earlier.magnitude));
  const auto minuend = static_cast<int64_t>((product ^ (sign ^ z.sign)) + (product_half | sum_half));
  const int64_t addend = with_sign(static_cast<int64_t>(earlier.magnitude), ~earlier.sign);
  const int64_t difference = (minuend & -2 * sum_half) + ((addend + sum_half) & -2 * sum_half);
  const int64_t rough_difference = static_cast<int64_t>(rough_product ^ (sign ^ z.sign)) + addend;
  // A carry, which can only be in the addend's direction, is one more rounding.
  const int64_t carried = ((sum_half << 33) - with_sign(difference, ~earlier.sign)) >> 63;
  const int64_t last_half = int64_t{1} << (places - 1);
  return {(difference + (last_half + (carried & (2 * sum_half & ~last_half)))) >> places, rough_difference >> places};
}

// Term `i`, from the two before it.
template <const auto& coefficients, size_t i>
FIVEBYTE_INLINE constexpr Term next_term(QuickCalculation& c, Fixed z, Term latest, uint64_t earlier) {
  constexpr Unpacked now = unpack_full(coefficients[i]);
  constexpr Unpacked last = unpack_full(coefficients[i - 1]);
  constexpr Unpacked before = unpack_full(coefficients[i < 2 ? 0 : i - 2]);
  constexpr uint64_t bound = bracket_bound(coefficients, i);
  static_assert(bound + (1 << 26) < now.mantissa, "the coefficient must outweigh its bracket");
  static_assert(now.exponent - last.exponent >= 2, "roughness must die away");
  Fixed scaled = {earlier << (28 - last.exponent + before.exponent), before.sign()};
  Bracket change = bracket(c, z, latest, last.sign(), scaled, 28 + now.exponent - last.exponent);
  const uint64_t sum = now.mantissa + with_sign(change.exact, now.sign());
  const uint64_t rough = now.mantissa + with_sign(change.rough, now.sign());
  if constexpr (now.mantissa + bound < uint64_t{1} << 32) return {sum, rough};
  const uint64_t carried = sum >> 32;
  return {(now.sign() == 0 ? sum + carried : sum) & ~carried, rough};
}

template <const auto& coefficients, size_t... i>
FIVEBYTE_INLINE constexpr Signed sum_terms(QuickCalculation& c, Fixed z, std::index_sequence<i...> /*steps*/) {
  constexpr uint64_t first = unpack_full(coefficients[0]).mantissa;
  std::array<Term, coefficients.size() + 1> terms = {{{0, 0}, {first, first}}};
  ((terms[i + 2] = next_term<coefficients, i + 1>(c, z, terms[i + 1], terms[i].exact)), ...);
  const auto term = [&](size_t k) {
    Unpacked coefficient = unpack_full(coefficients[k]);
    return Signed::normalised(with_sign(static_cast<int64_t>(terms[k + 1].exact), coefficient.sign()),
                              coefficient.exponent);
  };
  return c.subtract(term(coefficients.size() - 1), term(coefficients.size() - 3));
}

// z is always a difference from 1 or from a half, and so a whole number of 2^-32. Below 2^-20, products would have too
// few bits to be rounded.
template <const auto& coefficients>
constexpr Signed series(QuickCalculation& c, Signed z) {
  const int places = exponent_bias + 1 - z.exponent();
  if (FIVEBYTE_RARELY(places < 0 || places > 20)) return c.give_up();
  const uint64_t magnitude = uint64_t{z.magnitude()} * 2 >> places;
  if (FIVEBYTE_RARELY(magnitude > uint64_t{1} << 32)) return c.give_up();
  return sum_terms<coefficients>(c, {magnitude, z.sign()}, std::make_index_sequence<coefficients.size() - 1>());
}

}  // namespace fivebyte::detail
