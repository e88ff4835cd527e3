#include "analysis/rewriting/estimates.hpp"

#include <algorithm>
#include <cmath>

#include "analysis/rewriting/constant_values.hpp"
#include "analysis/rewriting/memory_map.hpp"
#include "listing/number_values.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

constexpr Interval anything = {-Interval::endless, Interval::endless};

/// Makes room for the ROM's rounding. Small whole numbers are added and multiplied exactly.
Interval padded(Interval interval, bool is_always_rounded = false) {
  const auto slack = [&](double bound) {
    const bool is_exact = !is_always_rounded && bound == std::floor(bound) && std::abs(bound) < 1e9;
    return is_exact ? 0 : 1e-6 + std::abs(bound) * 1e-8;
  };
  return {interval.low - slack(interval.low), interval.high + slack(interval.high)};
}

Interval negated(Interval a) { return {-a.high, -a.low}; }

Interval quotient(Interval a, Interval b) {
  return b.meets(0, 0) ? anything : padded(a * Interval{1 / b.high, 1 / b.low}, true);
}

Interval binary_interval(uint8_t symbol, Interval a, Interval b) {
  switch (symbol) {
    case '+': return padded(a + b);
    case '-': return padded(a + negated(b));
    case '*': return padded(a * b);
    case '/': return quotient(a, b);
    case '^': return anything;
    case token::and_: return hull(a, {0, 0});
    case token::or_: return hull(a, {1, 1});
    default: return {0, 1};
  }
}

Interval function_interval(uint8_t symbol, Interval a) {
  switch (symbol) {
    case '-': return negated(a);
    case token::int_: return {std::floor(a.low), std::floor(a.high)};
    case token::abs: return a.low >= 0 ? a : Interval{0, std::max(-a.low, a.high)};
    case token::sgn: return {-1, 1};
    case token::not_: return {0, 1};
    case token::sin:
    case token::cos: return padded({-1, 1}, true);
    default: return anything;
  }
}

/// The ROM makes a malformed number of -65536, with which anything can happen.
Estimate from_intervals(Interval sure, Interval usual) {
  return {sure.meets(-65536, -65536) ? anything : sure, usual == anything ? Interval{0, 0} : usual};
}

Estimate unknown_up_to(double most, double usual = 0) { return {{0, most}, {usual, usual}}; }

class Estimator {
 public:
  Estimator(const VariableEstimates& variables, Fixes fixes) : variables_(variables), fixes_(fixes) {}

  Estimate of(const Expression& node) const {
    using Kind = Expression::Kind;
    if (node.type == Type::string) return Estimate::unknown();
    switch (node.kind) {
      case Kind::number: return Estimate::of(node.value);
      case Kind::variable: return node.is_plain_number_variable() ? variables_(node.text) : Estimate::unknown();
      case Kind::constant: return of_constant(node);
      case Kind::function: return node.operands[0].type == Type::string ? of_string_function(node) : of_function(node);
      case Kind::binary: return node.operands[0].type == Type::string ? Estimate::between(0, 1) : of_binary(node);
      case Kind::screen_function: return unknown_up_to(node.symbol == token::point ? 1 : 255);
      case Kind::quoted: return of(node.operands[0]);
      default: return Estimate::unknown();
    }
  }

 private:
  Estimate of_constant(const Expression& node) const {
    const std::optional<Number> value = constant_value(node, fixes_);
    return value ? Estimate::of(*value) : Estimate::between(0, 65535.0 / 65536);
  }

  Estimate of_string_function(const Expression& node) const {
    if (const std::optional<Number> value = constant_value(node, fixes_)) return Estimate::of(*value);
    if (node.symbol == token::usr) return unknown_up_to(0xFFFF, memory::first_graphics);
    if (node.symbol == token::len) return unknown_up_to(0xFFFF);
    return node.symbol == token::code ? unknown_up_to(0xFF) : Estimate::unknown();
  }

  Estimate of_function(const Expression& node) const {
    const Estimate a = of(node.operands[0]);
    if (a.sure.is_empty()) return {};
    if (node.symbol == token::peek) return of_peek(rounded(a.sure));
    if (node.symbol == token::in) return unknown_up_to(0xFF);
    if (const auto value = a.exact ? operate(node, *a.exact, {}, fixes_) : std::nullopt) return Estimate::of(*value);
    return from_intervals(function_interval(node.symbol, a.sure), function_interval(node.symbol, a.usual));
  }

  Estimate of_binary(const Expression& node) const {
    const Estimate a = of(node.operands[0]), b = of(node.operands[1]);
    if (a.sure.is_empty() || b.sure.is_empty()) return {};
    if (const auto value = a.exact && b.exact ? operate(node, *a.exact, *b.exact, fixes_) : std::nullopt)
      return Estimate::of(*value);
    return from_intervals(binary_interval(node.symbol, a.sure, b.sure), binary_interval(node.symbol, a.usual, b.usual));
  }

  /// The pointers that programs build addresses from usually hold what they do when the machine is switched on.
  Estimate of_peek(Interval address) const {
    constexpr std::array<std::pair<int, int>, 4> pointers = {{{memory::chars, memory::font - 256},
                                                              {memory::prog, memory::program},
                                                              {memory::udg, memory::first_graphics},
                                                              {memory::ramtop, memory::first_graphics - 1}}};
    const auto is_at = [&](int place) { return address.lies_within(place, place); };
    for (const auto& [pointer, value] : pointers)
      if (is_at(pointer) || is_at(pointer + 1)) return unknown_up_to(0xFF, is_at(pointer) ? value % 256 : value / 256);
    const Interval seed = variables_(seed_key).usual;
    if (is_at(memory::seed + 1) && !seed.is_empty())
      return {{0, 0xFF}, {std::floor(seed.low / 256), std::floor(seed.high / 256)}};
    return unknown_up_to(0xFF);
  }

  const VariableEstimates& variables_;
  Fixes fixes_;
};

/// In a loop the usual values stay where they began, unless they go to another part of memory altogether.
Interval usual_after_leap(Interval own, Interval other) {
  constexpr double far = 1024, most = 0x10000 + far;
  other = {std::clamp(other.low, -most, most), std::clamp(other.high, -most, most)};
  return {other.low < own.low - far ? other.low : own.low, other.high > own.high + far ? other.high : own.high};
}

}  // namespace

Interval hull(Interval a, Interval b) { return {std::min(a.low, b.low), std::max(a.high, b.high)}; }

Interval operator+(Interval a, Interval b) {
  const Interval sum = {a.low + b.low, a.high + b.high};
  return std::isnan(sum.low) || std::isnan(sum.high) ? anything : sum;
}

Interval operator*(Interval a, Interval b) {
  Interval product;
  for (const double x : {a.low, a.high})
    for (const double y : {b.low, b.high}) {
      const double corner = x == 0 || y == 0 ? 0 : x * y;
      product = hull(product, {corner, corner});
    }
  return product;
}

Interval rounded(Interval interval) {
  constexpr double slack = 1e-4;
  return {std::floor(interval.low + 0.5 - slack), std::floor(interval.high + 0.5 + slack)};
}

Estimate Estimate::of(Number value) {
  const double number = listing::to_double(value);
  const bool is_well_formed = !value.is_small() || identical(value, Number::from_integer(static_cast<int32_t>(number)));
  return is_well_formed ? Estimate{{number, number}, {number, number}, value} : unknown();
}

bool Estimate::take_in(const Estimate& other, bool leaps) {
  if (other.sure.is_empty()) return false;
  if (sure.is_empty()) {
    *this = other;
    return true;
  }
  const Estimate old = *this;
  if (exact && !(other.exact && identical(*exact, *other.exact))) exact.reset();
  sure = hull(sure, other.sure);
  usual = leaps ? usual_after_leap(usual, other.usual) : hull(usual, other.usual);
  if (leaps && sure.low < old.sure.low) sure.low = -Interval::endless;
  if (leaps && sure.high > old.sure.high) sure.high = Interval::endless;
  return sure != old.sure || usual != old.usual || exact.has_value() != old.exact.has_value();
}

Estimate estimate(const Expression& expression, const VariableEstimates& variables, Fixes fixes) {
  return Estimator(variables, fixes).of(expression);
}

}  // namespace fivebyte::analysis::rewriting
