// SPDX-License-Identifier: MIT
// The functions' fast path: the same roundings as Calculation, on values that stay unpacked from one to the next.
#pragma once

#include "full.hpp"

namespace fivebyte::detail {

// mantissa × 2^(exponent - 160), where 2^31 <= |mantissa| < 2^32; or zero. Small integers add and multiply to the same
// values as full ones, -65536 apart, so the form need not be kept.
class Signed {
 public:
  constexpr Signed() = default;
  constexpr Signed(int64_t mantissa, int exponent) : mantissa_(mantissa), exponent_(exponent) {}
  constexpr Signed(Unpacked x) : Signed(with_sign(x.mantissa, x.sign()), x.exponent) {}
  constexpr Signed(Number x) : Signed(unpack(x)) {}

  // value × 2^(exponent - 160), for a value of up to 33 bits; the 33rd is rounded off as addition does it.
  static constexpr Signed normalised(int64_t value, int exponent) {
    if (FIVEBYTE_RARELY(value == 0)) return {};
    const int top = top_bit(static_cast<uint64_t>(value < 0 ? -value : value));
    return {((value << (32 - top)) + 1) >> 1, exponent + top - 31};
  }

  constexpr int64_t mantissa() const { return mantissa_; }
  constexpr int exponent() const { return exponent_; }
  constexpr int64_t sign() const { return mantissa_ >> 63; }
  constexpr uint32_t magnitude() const { return static_cast<uint32_t>(mantissa_ < 0 ? -mantissa_ : mantissa_); }
  constexpr bool is_zero() const { return mantissa_ == 0; }
  constexpr bool is_negative() const { return mantissa_ < 0; }
  constexpr bool is_positive() const { return mantissa_ > 0; }
  constexpr Signed with_exponent(int exponent) const { return {mantissa_, exponent}; }
  constexpr Number packed() const { return pack({magnitude(), exponent_, static_cast<uint32_t>(sign())}); }

 private:
  int64_t mantissa_ = 0;
  int exponent_ = 0;
};

// Has Calculation's interface, but knows nothing of reports, the ends of the range or malformed numbers. On meeting one
// it gives up, and its caller starts again with a Calculation.
class QuickCalculation {
 public:
  constexpr explicit QuickCalculation(Fixes fixes) : fixes_(fixes) {}

  constexpr bool gave_up() const { return gave_up_; }
  constexpr Signed give_up() {
    gave_up_ = true;
    return {};
  }
  constexpr Signed fail(Error /*error*/) { return give_up(); }

  constexpr Signed operand(Number x) {
    if (FIVEBYTE_RARELY(x.is_small() && !is_plain_small(x))) give_up();
    return x;
  }

  template <class Body>
  constexpr Signed perform(Operation /*operation*/, Signed /*left*/, Signed /*right*/, Body body) {
    return body();
  }

  // A sum that is yet to be normalised. Which operand has to be shifted cannot be predicted, so both are.
  static constexpr Signed aligned_sum(Signed a, Signed b) {
    const int exponent = a.exponent() > b.exponent() ? a.exponent() : b.exponent();
    const int a_places = exponent - a.exponent(), b_places = exponent - b.exponent();
    if (FIVEBYTE_RARELY((a_places | b_places) >= 64)) return a_places == 0 ? a : b;
    return {((a.mantissa() * 2 >> a_places) + (b.mantissa() * 2 >> b_places) + 1) >> 1, exponent};
  }

  constexpr Signed add(Signed a, Signed b) {
    Signed total = aligned_sum(a, b);
    return checked(Signed::normalised(total.mantissa(), total.exponent()));
  }

  constexpr Signed multiply(Signed a, Signed b) {
    const uint64_t product = uint64_t{a.magnitude()} * b.magnitude();
    if (FIVEBYTE_RARELY(product == 0)) return {};
    const int top = static_cast<int>(product >> 63);
    return rounded(product >> (30 + top), a.exponent() + b.exponent() - exponent_bias - 1 + top, a.sign() ^ b.sign());
  }

  constexpr Signed divide(Signed a, Signed b) {
    if (FIVEBYTE_RARELY(b.is_zero())) return give_up();
    if (FIVEBYTE_RARELY(a.is_zero())) return {};
    const int top = a.magnitude() >= b.magnitude() ? 1 : 0;
    const uint64_t bits = quotient_bits(a.magnitude(), b.magnitude(), fixes_);
    return rounded(bits >> top, a.exponent() - b.exponent() + exponent_bias + top, a.sign() ^ b.sign());
  }

  constexpr Signed subtract(Signed a, Signed b) { return add(a, negate(b)); }
  static constexpr Signed negate(Signed x) { return {-x.mantissa(), x.exponent()}; }
  static constexpr Signed abs(Signed x) { return {x.magnitude(), x.exponent()}; }
  static constexpr Signed restack(Signed x) { return x; }
  static constexpr Signed store(int /*memory*/, Signed value) { return value; }

  // INT, which is exact this far short of -65536.
  constexpr int64_t floor(Signed x) {
    const int places = exponent_bias + 32 - x.exponent();
    if (FIVEBYTE_RARELY(places <= 16)) return give_up().mantissa();
    return x.mantissa() >> (places < 32 ? places : 32);
  }

  constexpr Signed checked(Signed x) {
    if (FIVEBYTE_MOSTLY(static_cast<unsigned>(x.exponent() - 1) < 0xFF)) return x;
    if (!x.is_zero()) give_up();
    return x;
  }

 private:
  // `bits` is a mantissa followed by its guard bit.
  constexpr Signed rounded(uint64_t bits, int exponent, int64_t sign) {
    const auto mantissa = static_cast<int64_t>((bits + 1) >> 1);
    if (FIVEBYTE_RARELY(mantissa >> 32 != 0)) return checked({with_sign(leading_one, sign), exponent + 1});
    return checked({with_sign(mantissa, sign), exponent});
  }

  Fixes fixes_;
  bool gave_up_ = false;
};

constexpr Signed doubled(QuickCalculation& c, Signed x) {
  return x.is_zero() ? x : c.checked(x.with_exponent(x.exponent() + 1));
}

constexpr Signed integer_part(QuickCalculation& c, Signed x) {
  return Signed::normalised(c.floor(x), exponent_bias + 32);
}

constexpr Signed scale(QuickCalculation& c, Signed x, Signed power) {
  return c.checked(x.with_exponent(x.exponent() + static_cast<int>(c.floor(power))));
}

}  // namespace fivebyte::detail
