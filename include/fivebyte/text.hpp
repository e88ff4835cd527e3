// SPDX-License-Identifier: MIT
// Numbers from text and to text, with the ROM's rounding errors.
#pragma once

#include <array>
#include <charconv>
#include <cstddef>
#include <string_view>

#include "detail/decimal.hpp"
#include "detail/parse.hpp"

namespace fivebyte {

struct Parsed {
  Number value;
  Error error = Error::none;
  size_t length = 0;  // how much of the text was read

  constexpr explicit operator bool() const { return error == Error::none; }
};

// Reads the literal at the start of `text`: digits, a fraction and an exponent, or BIN's token (C4h) and binary digits.
// A literal has no sign. As in the ROM, spaces are passed over after the point and around the E, and no digits give 0.
constexpr Parsed parse(std::string_view text, Fixes fixes = {}) {
  Calculation c(fixes);
  detail::LiteralReader reader(c, text);
  const Result result = c.result(reader.read());
  return {result.value, result.error, reader.length()};
}

// What PRINT shows for a number.
struct Formatted {
  static constexpr size_t capacity = 14;  // -1.2345678E-38

  std::array<char, capacity> characters{};
  uint8_t length = 0;
  bool left_extra = false;  // the ROM leaves `extra` on its calculator stack, as it does for any number between ±1
  Number extra;

  constexpr std::string_view view() const { return {characters.data(), length}; }
};

namespace detail {

constexpr void put(Formatted& text, char character) { text.characters[text.length++] = character; }
constexpr void put_digit(Formatted& text, int digit) { put(text, static_cast<char>('0' + digit)); }

constexpr void put_integer(Formatted& text, unsigned value) {
  for (unsigned rest = value; rest != 0; rest /= 10) ++text.length;
  for (size_t at = text.length; value != 0; value /= 10) text.characters[--at] = static_cast<char>('0' + value % 10);
}

// PF-E-SBRN, 2F4Ah.
constexpr void put_digits(Formatted& text, const Decimal& decimal, int point) {
  for (int i = 0; i < point; ++i) put_digit(text, i < decimal.count ? decimal.digits[i] : 0);
  if (decimal.count > point) put(text, '.');
  for (int i = point; i < decimal.count; ++i) put_digit(text, i < 0 ? 0 : decimal.digits[i]);
}

constexpr void put_decimal(Formatted& text, const Decimal& decimal) {
  if (decimal.point >= -4 && decimal.point <= Decimal::precision) {
    if (decimal.point == 0) put(text, '0');  // 0.1, but .01
    return put_digits(text, decimal, decimal.point);
  }
  put_digits(text, decimal, 1);
  put(text, 'E');
  put(text, decimal.point > 0 ? '+' : '-');
  const int power = decimal.point > 0 ? decimal.point - 1 : 1 - decimal.point;
  put_integer(text, power);
}

// From 1 to 2^23 the ROM's steps are exact but for the last, so one multiplication gives every digit of the fraction.
constexpr bool is_moderate(Number x) { return x.exponent() > exponent_bias && x.exponent() <= exponent_bias + 23; }

constexpr void put_moderate(Formatted& text, Number x) {
  constexpr std::array<uint32_t, 8> tens = {1, 10, 100, 1'000, 10'000, 100'000, 1'000'000, 10'000'000};
  const uint64_t fixed_point = uint64_t{unpack_full(x).mantissa} << (x.exponent() - exponent_bias);
  int places = Decimal::precision - 1;
  for (uint64_t rest = fixed_point >> 32; rest >= 10; rest /= 10) --places;
  const uint64_t rounded = (fixed_point * tens[places] + leading_one) >> 32;
  auto fraction = static_cast<uint32_t>(rounded - (fixed_point >> 32) * tens[places]);
  const bool carries = fraction == tens[places];
  put_integer(text, static_cast<unsigned>(fixed_point >> 32) + (carries ? 1 : 0));
  if (carries || fraction == 0) return;
  put(text, '.');
  for (int i = places - 1; i >= 0; --i, fraction /= 10)
    text.characters[text.length + i] = static_cast<char>('0' + fraction % 10);
  text.length += places;
  while (text.characters[text.length - 1] == '0') --text.length;
}

}  // namespace detail

constexpr Formatted format(Number x, Fixes fixes = {}) {
  Formatted text;
  if (x.is_negative()) detail::put(text, '-');
  if (x.is_zero()) {
    detail::put(text, '0');
    return text;
  }
  const Number magnitude = x.is_negative() ? abs(x) : x;
  if (detail::is_natural(magnitude.bits()) && !magnitude.is_zero()) {
    detail::put_integer(text, detail::low_word(magnitude));
    return text;
  }
  if (detail::is_moderate(magnitude)) {
    detail::put_moderate(text, magnitude);
    return text;
  }
  Calculation c(fixes);
  const detail::Decimal decimal = detail::to_decimal(c, magnitude);
  detail::put_decimal(text, decimal);
  text.left_extra = decimal.left_extra;
  text.extra = decimal.extra;
  return text;
}

// Writes what PRINT shows, as std::to_chars would.
constexpr std::to_chars_result to_chars(char* first, char* last, Number x, Fixes fixes = {}) {
  const Formatted text = format(x, fixes);
  if (last - first < text.length) return {last, std::errc::value_too_large};
  for (const char character : text.view()) *first++ = character;
  return {first, std::errc{}};
}

// Reads what std::from_chars would take for a decimal double, minus sign and all, but rounds as the ROM does.
constexpr std::from_chars_result from_chars(const char* first, const char* last, Number& x, Fixes fixes = {}) {
  std::string_view text(first, static_cast<size_t>(last - first));
  const bool negative = text.starts_with('-');
  text.remove_prefix(negative ? 1 : 0);
  text = text.substr(0, detail::decimal_length(text));
  if (text.empty()) return {first, std::errc::invalid_argument};
  const Parsed parsed = parse(text, fixes);
  if (parsed) x = negative ? negate(parsed.value) : parsed.value;
  return {text.data() + text.size(), parsed ? std::errc{} : std::errc::result_out_of_range};
}

}  // namespace fivebyte
