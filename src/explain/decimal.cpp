#include "explain/decimal.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <fivebyte/convert.hpp>
#include <fivebyte/text.hpp>

namespace fivebyte::explain {
namespace {

/// 0.ddd... × 10^point, with no zero at either end of the digits. Those that are not zero compare as their values do.
struct Significand {
  long point = 0;
  std::string digits;

  bool operator<(const Significand& other) const {
    return point != other.point ? point < other.point : digits < other.digits;
  }
};

Significand significand_of(std::string_view text) {
  Significand result;
  const size_t e = std::min(text.find_first_of("eE"), text.size());
  bool after_point = false;
  for (const char c : text.substr(0, e)) {
    after_point |= c == '.';
    if (c < '0') continue;
    if (c != '0' || !result.digits.empty()) result.digits += c;
    result.point += (after_point ? 0 : 1) - (result.digits.empty() ? 1 : 0);
  }
  result.digits.erase(result.digits.find_last_not_of('0') + 1);
  if (e < text.size()) result.point += std::strtol(std::string(text.substr(e + 1)).c_str(), nullptr, 10);
  return result;
}

/// The C library writes a double exactly, and none in the Spectrum's range has this many digits.
Significand exact_significand(double value) {
  std::array<char, 200> text{};
  std::snprintf(text.data(), text.size(), "%.180e", value);
  return significand_of(text.data());
}

std::string_view without_sign(std::string_view text) {
  return text.substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
}

}  // namespace

bool is_broken_65536(Number x) { return x.bits() >> 8 == 0x00FF0000; }

bool is_well_formed(Number x) {
  return !x.is_small() || identical(x, Number::from_integer(static_cast<int32_t>(to_double(x))));
}

double meant_value(Number x) { return is_broken_65536(x) ? -65536 : to_double(x); }

std::string exact_decimal(Number x) {
  const double value = meant_value(x);
  if (value == 0) return "0";
  auto [point, digits] = exact_significand(value);
  const std::string sign = value < 0 ? "-" : "";
  if (point < -4) return sign + digits.insert(1, ".") + "E" + std::to_string(point - 1);
  if (point <= 0) return sign + "0." + std::string(-point, '0') + digits;
  if (static_cast<size_t>(point) < digits.size()) return sign + digits.insert(point, ".");
  return sign + digits + std::string(point - digits.size(), '0');
}

bool is_decimal(std::string_view text) {
  text = without_sign(text);
  Number ignored;
  const char* end = text.data() + text.size();
  return !text.empty() && text[0] != '-' && from_chars(text.data(), end, ignored).ptr == end;
}

double decimal_value(std::string_view text) { return std::strtod(std::string(text).c_str(), nullptr); }

Result typed_number(std::string_view text, Fixes fixes) {
  const Parsed parsed = parse(without_sign(text), fixes);
  return {text.starts_with('-') ? negate(parsed.value) : parsed.value, parsed.error};
}

// Rounding twice goes wrong only if the double falls just halfway between two numbers. Moving it one step towards the
// text settles that, and changes nothing otherwise.
Result nearest_number(std::string_view text) {
  double value = decimal_value(text);
  int exponent = 0;
  const double halves = std::ldexp(std::frexp(value, &exponent), 33);
  if (std::isnormal(value) && std::abs(exponent) < 130 && halves == std::floor(halves)) {
    const Significand wanted = significand_of(text), found = exact_significand(value);
    if (wanted < found) value = std::nextafter(value, 0.0);
    if (found < wanted) value = std::nextafter(value, 2 * value);
  }
  return from_double(value);
}

std::optional<double> error_in_ulps(Number x, double truth) {
  if (!std::isfinite(truth)) return {};
  constexpr int least_exponent = -127;
  int exponent = 0;
  std::frexp(truth != 0 ? truth : meant_value(x), &exponent);
  return std::ldexp(meant_value(x) - truth, 32 - std::max(exponent, least_exponent));
}

std::string ulps_text(double ulps) {
  if (ulps == 0) return "0";
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%+.3g", ulps);
  return text.data();
}

}  // namespace fivebyte::explain
