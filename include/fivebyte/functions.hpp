// SPDX-License-Identifier: MIT
// The transcendental functions, with the ROM's errors in their last bits.
#pragma once

#include "arithmetic.hpp"
#include "detail/formulas.hpp"

namespace fivebyte {

// An angle in quarter turns, folded into -1 to 1 so that its sine is unchanged.
struct ReducedArgument {
  Number value;
  bool folded = false;  // it lay in the second or third quadrant
  Error error = Error::none;
};

namespace detail {

template <class Formula, class... Numbers>
FIVEBYTE_OUTLINE constexpr Result evaluate_in_general(Formula formula, Fixes fixes, Numbers... operands) {
  Calculation c(fixes);
  return c.result(formula(c, operands...));
}

template <class Formula, class... Numbers>
FIVEBYTE_FLATTEN constexpr Result evaluate(Formula formula, Fixes fixes, Numbers... operands) {
  QuickCalculation c(fixes);
  Signed value = formula(c, c.operand(operands)...);
  if (FIVEBYTE_RARELY(c.gave_up())) return evaluate_in_general(formula, fixes, operands...);
  return {value.packed()};
}

}  // namespace detail

constexpr Result sin(Number x, Fixes fixes = {}) {
  return detail::evaluate([](auto& c, auto value) { return detail::sin(c, value); }, fixes, x);
}
constexpr Result cos(Number x, Fixes fixes = {}) {
  return detail::evaluate([](auto& c, auto value) { return detail::cos(c, value); }, fixes, x);
}
constexpr Result tan(Number x, Fixes fixes = {}) {
  return detail::evaluate([](auto& c, auto value) { return detail::tan(c, value); }, fixes, x);
}
constexpr Result asn(Number x, Fixes fixes = {}) {
  return detail::evaluate([](auto& c, auto value) { return detail::asn(c, value); }, fixes, x);
}
constexpr Result acs(Number x, Fixes fixes = {}) {
  return detail::evaluate([](auto& c, auto value) { return detail::acs(c, value); }, fixes, x);
}
constexpr Result atn(Number x, Fixes fixes = {}) {
  return detail::evaluate([](auto& c, auto value) { return detail::atn(c, value); }, fixes, x);
}
constexpr Result ln(Number x, Fixes fixes = {}) {
  return detail::evaluate([](auto& c, auto value) { return detail::ln(c, value); }, fixes, x);
}
constexpr Result exp(Number x, Fixes fixes = {}) {
  return detail::evaluate([](auto& c, auto value) { return detail::exp(c, value); }, fixes, x);
}
constexpr Result sqr(Number x, Fixes fixes = {}) {
  return detail::evaluate([](auto& c, auto value) { return detail::sqr(c, value); }, fixes, x);
}

// EXP (exponent × LN base), so a negative base is an invalid argument.
constexpr Result power(Number base, Number exponent, Fixes fixes = {}) {
  const auto formula = [](auto& c, auto a, auto b) { return detail::power(c, a, b); };
  // 0^0 is a small 1, and the quick path gives only the full form.
  if (base.is_zero()) return detail::evaluate_in_general(formula, fixes, base, exponent);
  return detail::evaluate(formula, fixes, base, exponent);
}

constexpr ReducedArgument reduce_argument(Number x, Fixes fixes = {}) {
  Calculation c(fixes);
  auto [value, folded] = detail::reduce_argument(c, x);
  return {value, folded, c.error()};
}

}  // namespace fivebyte
