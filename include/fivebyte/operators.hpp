// SPDX-License-Identifier: MIT
// Operators and literals, for the ROM as shipped. Arithmetic gives a Result, which carries the first error onward.
#pragma once

#include <compare>
#include <iosfwd>
#include <type_traits>

#include "arithmetic.hpp"
#include "text.hpp"

namespace fivebyte {

// What an operator takes: a Number, a Result, or an integer of a type that always converts exactly.
struct Operand : Result {
  constexpr Operand(Number x) : Result{x} {}
  constexpr Operand(Result x) : Result(x) {}
  template <class Integer>
  requires(std::is_integral_v<Integer> &&
           sizeof(Integer) + std::is_unsigned_v<Integer> <= sizeof(int32_t)) constexpr Operand(Integer x)
      : Result{Number::from_integer(x)} {}
};

namespace detail {

template <Result (*operation)(Number, Number, Fixes)>
constexpr Result carry_error(Result a, Result b) {
  if (!a) return a;
  return b ? operation(a.value, b.value, {}) : b;
}

// An integer that is ordered as the values are.
constexpr int64_t rank(Number x) {
  Unpacked full = unpack(x);
  return with_sign(int64_t{full.exponent} << 32 | full.mantissa, full.sign());
}

}  // namespace detail

constexpr Result operator+(Operand a, Operand b) { return detail::carry_error<add>(a, b); }
constexpr Result operator-(Operand a, Operand b) { return detail::carry_error<subtract>(a, b); }
constexpr Result operator*(Operand a, Operand b) { return detail::carry_error<multiply>(a, b); }
constexpr Result operator/(Operand a, Operand b) { return detail::carry_error<divide>(a, b); }
constexpr Result& operator+=(Result& a, Operand b) { return a = a + b; }
constexpr Result& operator-=(Result& a, Operand b) { return a = a - b; }
constexpr Result& operator*=(Result& a, Operand b) { return a = a * b; }
constexpr Result& operator/=(Result& a, Operand b) { return a = a / b; }
constexpr Number operator-(Number x) { return negate(x); }
constexpr Result operator-(Result x) { return {negate(x.value), x.error}; }

// By exact value, which is a true order and fit for sorting. BASIC's comparisons are not: see `compare`.
constexpr std::weak_ordering operator<=>(Number a, Number b) { return detail::rank(a) <=> detail::rank(b); }
constexpr bool operator==(Number a, Number b) { return detail::rank(a) == detail::rank(b); }

// As with a NaN, an error is neither less than, equal to nor greater than anything.
constexpr std::partial_ordering operator<=>(Operand a, Operand b) {
  return a && b ? std::partial_ordering(a.value <=> b.value) : std::partial_ordering::unordered;
}
constexpr bool operator==(Operand a, Operand b) { return a && b && a.value == b.value; }

template <class Traits>
std::basic_ostream<char, Traits>& operator<<(std::basic_ostream<char, Traits>& stream, Number x) {
  return stream << format(x).view();
}

// The number, or the report as a Spectrum words it.
template <class Traits>
std::basic_ostream<char, Traits>& operator<<(std::basic_ostream<char, Traits>& stream, Result x) {
  return x ? stream << x.value : stream << error_text(x.error);
}

inline namespace literals {

// The number that typing the digits into a Spectrum makes: 0.5_fb is 7F 7F FF FF FF.
template <char... characters>
constexpr Number operator""_fb() {
  constexpr Parsed parsed = [] {
    std::array<char, sizeof...(characters)> text{};
    size_t length = 0;
    ((characters == '\'' ? 0 : text[length++] = characters), ...);
    const Parsed read = parse({text.data(), length});
    return read.length == length ? read : Parsed{{}, Error::nonsense};
  }();
  static_assert(parsed.error != Error::nonsense, "a _fb literal must be decimal");
  static_assert(parsed.error != Error::number_too_big, "this literal is out of the Spectrum's range");
  return parsed.value;
}

}  // namespace literals
}  // namespace fivebyte
