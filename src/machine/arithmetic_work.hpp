// The calculator's work, told from the operands: how often the ROM's loops would go round for them.
#pragma once

#include <algorithm>
#include <bit>
#include <fivebyte/detail/quick.hpp>
#include <fivebyte/steps.hpp>
#include <string_view>

#include "machine/bill.hpp"

namespace fivebyte::machine::work {

/// As quick code keeps a number: with an exponent of 0, the mantissa is a small integer's value.
using Operand = fivebyte::detail::Signed;

constexpr Operand operand(Number x) {
  if (x.is_small()) return {fivebyte::detail::small_value(x), 0};
  return {fivebyte::detail::unpack_full(x).signed_mantissa(), x.exponent()};
}

namespace detail {

constexpr int mantissa_bits = 32, point = 160;

constexpr bool is_small(Operand x) { return x.exponent() == 0; }
constexpr bool both_small(Operand a, Operand b) { return (a.exponent() | b.exponent()) == 0; }
constexpr bool fits_small(int64_t integer) { return integer >= -65535 && integer <= 65535; }
constexpr int width_of(uint64_t bits) { return fivebyte::detail::top_bit(bits * 2 + 1); }

/// Where the ROM shifts a 16-bit word, it moves the first eight places at once.
constexpr int single_shifts(int places) { return places & 7; }

/// RE-STACK, 3297h. Puts `x` in full form.
constexpr Work restack(Operand& x) {
  if (!is_small(x)) return {};
  if (x.is_zero()) return work_of(Cost::restack);
  const int width = width_of(x.magnitude());
  x = {x.mantissa() << (mantissa_bits - width), point - mantissa_bits + width};
  return work_of(Cost::restack) + work_of(Cost::restack_place, 1 + single_shifts(16 - width));
}

/// FULL-ADDN, 303Eh.
constexpr Work full_sum(Operand a, Operand b) {
  Work work = work_of(Cost::full_sum) + restack(a) + restack(b);
  const int places = std::max(a.exponent(), b.exponent()) - std::min(a.exponent(), b.exponent());
  const int64_t total = fivebyte::detail::QuickCalculation::aligned_sum(a, b).mantissa();
  const int width = width_of(total < 0 ? -total : total);
  work += places <= mantissa_bits ? work_of(Cost::place_aligned, places) : work_of(Cost::zero_addend);
  work += work_of(Cost::negative_addend, int{a.is_negative()} + int{b.is_negative()});
  work += work_of(Cost::negative_sum, total < 0 ? 1 : 0);
  if (total == 0) return work + work_of(Cost::zero_sum);
  return work +
         (width > mantissa_bits ? work_of(Cost::sum_carry) : work_of(Cost::place_normalised, mantissa_bits - width));
}

/// MULT-LONG, 30F0h.
constexpr Work full_product(Operand a, Operand b) {
  const Work work = restack(a) + restack(b);
  if (a.is_zero() || b.is_zero()) return work + work_of(Cost::zero_operand);
  return work + work_of(Cost::full_product) + work_of(Cost::product_bit, std::popcount(a.magnitude()));
}

constexpr Work small_negation(Operand x) { return work_of(Cost::small_negate, is_small(x) && !x.is_zero() ? 1 : 0); }

/// Makes the operation again, and adds up the work of those within it.
Work observed(Operation operation, Operand a, Operand b, Fixes fixes);

}  // namespace detail

constexpr Work sum(Operand a, Operand b) {
  if (!detail::both_small(a, b)) return detail::full_sum(a, b);
  if (FIVEBYTE_MOSTLY(detail::fits_small(a.mantissa() + b.mantissa()))) return work_of(Cost::small_sum);
  return work_of(Cost::sum_overflow) + detail::full_sum(a, b);
}

constexpr Work difference(Operand a, Operand b) {
  return work_of(Cost::subtract) + detail::small_negation(b) + sum(a, {-b.mantissa(), b.exponent()});
}

constexpr Work product(Operand a, Operand b) {
  if (!detail::both_small(a, b)) return detail::full_product(a, b);
  if (FIVEBYTE_MOSTLY(detail::fits_small(a.mantissa() * b.mantissa()))) return work_of(Cost::small_product);
  return work_of(Cost::product_overflow) + detail::full_product(a, b);
}

/// Each 0 in the quotient is a subtraction that has to be taken back.
constexpr Work quotient(Operand a, Operand b) {
  const Work work = detail::restack(a) + detail::restack(b);
  if (a.is_zero() || b.is_zero()) return work + work_of(Cost::zero_dividend);
  const int ones = std::popcount((uint64_t{a.magnitude()} << 32) / b.magnitude());
  return work + work_of(Cost::quotient) + work_of(Cost::quotient_bit, detail::mantissa_bits + 1 - ones);
}

/// For operands that have been exchanged where the ROM exchanges them.
constexpr Work comparison(Operand a, Operand b) { return work_of(Cost::comparison) + difference(a, b); }

/// Of unary minus and of ABS.
constexpr Work negation(Operand x) { return work_of(Cost::negate) + detail::small_negation(x); }

constexpr Work truncation(Operand x) {
  if (detail::is_small(x)) return work_of(Cost::small_truncate);
  const int whole_bits = x.exponent() - fivebyte::detail::exponent_bias;
  if (whole_bits <= 0) return work_of(Cost::truncate_to_zero);
  return work_of(Cost::truncate) + work_of(Cost::truncate_place, detail::single_shifts(std::max(16 - whole_bits, 0)));
}

inline Work integer_part(Operand x, Fixes fixes) {
  if (x.is_negative()) return detail::observed(Operation::integer_part, x, {}, fixes);
  return work_of(Cost::integer_part) + truncation(x);
}

/// What FP-TO-BC, 2DA2h, does beyond `Cost::fetch` for a number that is not a small integer. INT is priced as if the
/// half had not been added, which seldom changes the exponent.
inline Work rounding(Operand x, Fixes fixes) {
  if (FIVEBYTE_MOSTLY(detail::is_small(x))) return {};
  return work_of(Cost::round) + detail::full_sum(x, operand(fivebyte::detail::half)) + integer_part(x, fixes);
}

/// NEXT-LOOP, 1DDAh.
constexpr Work loop_test(Operand value, Operand limit, Operand step) {
  return step.is_negative() ? difference(limit, value) : work_of(Cost::upward_loop) + difference(value, limit);
}

/// Any of the calculator's operations. `b` is ignored by a unary one.
Work operation(Operation operation, Operand a, Operand b, Fixes fixes);

/// DEC-TO-FP, 2C9Bh.
Work reading(std::string_view literal, Fixes fixes);

/// PRINT-FP, 2DE3h, short of printing the characters.
Work writing(Number x, Fixes fixes);

}  // namespace fivebyte::machine::work
