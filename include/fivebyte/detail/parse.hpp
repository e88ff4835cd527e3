// SPDX-License-Identifier: MIT
// Reading a literal.
#pragma once

#include <cstddef>
#include <string_view>

#include "../arithmetic.hpp"

namespace fivebyte::detail {

// E-TO-FP, 2D4Fh: x × 10^power, by repeated squaring. 10^64 overflows even when it is to divide, so 1E-64 is too big.
template <class Observer>
constexpr Number scale_by_ten(Calculation<Observer>& c, Number x, int power) {
  c.store(0, from_truth(power < 0));
  Number factor = ten;
  for (int rest = power < 0 ? -power : power; rest != 0; rest >>= 1) {
    if ((rest & 1) != 0) x = power < 0 ? c.divide(x, c.store(1, factor)) : c.multiply(x, c.store(1, factor));
    if (rest > 1) factor = c.multiply(factor, factor);
  }
  return x;
}

// How much of `text` is a decimal number with no sign and no spaces; 0 if there is none.
constexpr size_t decimal_length(std::string_view text) {
  const auto digits_end = [text](size_t at) {
    while (at < text.size() && text[at] >= '0' && text[at] <= '9') ++at;
    return at;
  };
  const auto is_one_of = [text](size_t at, char a, char b) {
    return at < text.size() && (text[at] == a || text[at] == b);
  };
  size_t end = digits_end(0);
  if (is_one_of(end, '.', '.')) end = digits_end(end + 1);
  if (end == 0 || text.substr(0, end) == ".") return 0;
  if (!is_one_of(end, 'e', 'E')) return end;
  const size_t power = end + (is_one_of(end + 1, '+', '-') ? 2 : 1);
  return digits_end(power) > power ? digits_end(power) : end;
}

// DEC-TO-FP, 2C9Bh.
template <class Observer>
class LiteralReader {
 public:
  constexpr LiteralReader(Calculation<Observer>& calculation, std::string_view text) : c_(calculation), text_(text) {}

  constexpr Number read() {
    if (peek() == bin_token) return binary();
    const bool bare_point = peek() == '.';
    Number value = digits();
    if (peek() == '.') {
      advance();
      if (bare_point && !at_digit()) return c_.fail(Error::nonsense);
      value = fraction(value);
    }
    return peek() == 'E' || peek() == 'e' ? exponent(value) : value;
  }

  constexpr size_t length() const { return at_ < text_.size() ? at_ : text_.size(); }

 private:
  static constexpr uint8_t bin_token = 0xC4, ink_control = 0x10, at_control = 0x16, tab_control = 0x17;

  constexpr uint8_t peek() const { return at_ < text_.size() ? static_cast<uint8_t>(text_[at_]) : 0; }
  constexpr bool at_digit() const { return peek() >= '0' && peek() <= '9'; }
  constexpr Number digit() const { return Number::from_integer(peek() - '0'); }

  // NEXT-CHAR, 0020h, which passes over spaces and control codes with their parameters.
  constexpr void advance() {
    for (++at_; peek() >= ink_control && peek() <= ' '; ++at_) {
      if (peek() <= tab_control) at_ += peek() < at_control ? 1 : 2;
    }
  }

  constexpr Number binary() {
    int32_t value = 0;
    for (advance(); peek() == '0' || peek() == '1'; advance()) {
      value = value * 2 + (peek() - '0');
      if (value > 0xFFFF) return c_.fail(Error::number_too_big);
    }
    return Number::from_integer(value);
  }

  // INT-TO-FP, 2D3Bh. A space ends these digits, though not those of a fraction: "1 2" is 1 and ".1 2" is .12.
  constexpr Number digits() {
    int32_t small = 0;  // while the value stays small, integers give the same bytes
    for (; at_digit() && small < 6553; ++at_) small = small * 10 + (peek() - '0');
    Number value = Number::from_integer(small);
    for (; at_digit(); ++at_) value = c_.add(digit(), c_.multiply(value, ten));
    return value;
  }

  constexpr Number fraction(Number value) {
    for (Number weight = one; at_digit(); advance()) {
      weight = c_.divide(weight, ten);
      value = c_.add(value, c_.multiply(digit(), weight));
    }
    return value;
  }

  constexpr Number exponent(Number value) {
    advance();
    const bool negative = peek() == '-';
    if (negative || peek() == '+') advance();
    if (!at_digit()) return c_.fail(Error::nonsense);
    const RoundedInteger power = round_to_integer(c_, digits());
    if (power.overflow || power.magnitude > 127) return c_.fail(Error::number_too_big);
    return scale_by_ten(c_, value, negative ? -power.magnitude : power.magnitude);
  }

  Calculation<Observer>& c_;
  std::string_view text_;
  size_t at_ = 0;
};

}  // namespace fivebyte::detail
