#include "listing/number_values.hpp"

#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <fivebyte/text.hpp>

#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

constexpr int exponent_bias = 128;
constexpr uint32_t sign_bit = 0x8000'0000;

/// The point is moved into the exponent, since the locale decides what strtod takes for one.
double host_value(std::string_view decimal) {
  const size_t mark = std::min(decimal.find_first_of("eE"), decimal.size());
  std::string digits(decimal.substr(0, mark));
  double power = mark < decimal.size() ? std::strtod(std::string(decimal.substr(mark + 1)).c_str(), nullptr) : 0;
  if (const size_t point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    power -= static_cast<double>(digits.size() - point);
  }
  digits += "e" + std::to_string(static_cast<int>(std::clamp(power, -1e9, 1e9)));
  return std::strtod(digits.c_str(), nullptr);
}

std::optional<Number> nearest_number(double value) {
  if (std::isinf(value)) return std::nullopt;
  if (std::abs(value) <= 0xFFFF && value == std::trunc(value)) return Number::from_integer(static_cast<int32_t>(value));
  int exponent = 0;
  auto mantissa = static_cast<uint64_t>(std::llround(std::ldexp(std::frexp(std::abs(value), &exponent), 32)));
  const int carry = static_cast<int>(mantissa >> 32);
  mantissa >>= carry;
  exponent += exponent_bias + carry;
  if (exponent > 0xFF) return std::nullopt;
  if (exponent < 1) return Number();
  return Number::from_bits(static_cast<uint64_t>(exponent) << 32 | (value < 0 ? mantissa : mantissa - sign_bit));
}

}  // namespace

size_t decimal_length(std::string_view text) { return fivebyte::detail::decimal_length(text); }

std::optional<Number> literal_value(std::string_view literal, NumberRule rule) {
  if (rule.is_nearest && decimal_length(literal) == literal.size()) return nearest_number(host_value(literal));
  const Parsed parsed = parse(literal, rule.fixes);
  return parsed ? std::optional(parsed.value) : std::nullopt;
}

std::optional<Number> read_value(std::string_view text) {
  if (starts_with_any_case(text, "0x")) {
    const auto bytes = read_hexadecimal(text.substr(2));
    return bytes && bytes->size() == 5 ? std::optional(Number::from_bytes(bytes->data())) : std::nullopt;
  }
  const bool is_negative = text.starts_with('-');
  if (is_negative || text.starts_with('+')) text.remove_prefix(1);
  if (text.empty() || decimal_length(text) != text.size()) return std::nullopt;
  return nearest_number(is_negative ? -host_value(text) : host_value(text));
}

std::string value_text(Number value) {
  constexpr int enough_digits = 11;
  std::array<char, 32> text{};
  for (int digits = 8; digits <= enough_digits; ++digits) {
    std::snprintf(text.data(), text.size(), "%.*G", digits, to_double(value));
    const auto reread = read_value(text.data());
    if (reread && identical(*reread, value)) return text.data();
  }
  return "0x" + hexadecimal(value.bytes());
}

double to_double(Number value) {
  const auto bytes = value.bytes();
  if (value.is_small()) return (bytes[2] | bytes[3] << 8) - (value.is_negative() ? 0x10000 : 0);
  const double size = std::ldexp(static_cast<uint32_t>(value.bits()) | sign_bit, value.exponent() - exponent_bias - 32);
  return value.is_negative() ? -size : size;
}

}  // namespace fivebyte::listing
