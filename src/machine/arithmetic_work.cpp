#include "machine/arithmetic_work.hpp"

#include <fivebyte/apply.hpp>
#include <fivebyte/text.hpp>

#include "language/tokens.hpp"

namespace fivebyte::machine::work {
namespace {

bool is_comparison(Operation operation) {
  return operation >= Operation::less_or_equal && operation <= Operation::equal;
}

/// The work of an operation itself, without that of the operations which it is made of.
Work own_work(Operation operation, Operand a, Operand b) {
  switch (operation) {
    case Operation::add: return sum(a, b);
    case Operation::subtract: return difference(a, b);
    case Operation::multiply: return product(a, b);
    case Operation::divide: return quotient(a, b);
    case Operation::negate:
    case Operation::abs: return negation(a);
    case Operation::truncate: return truncation(a);
    case Operation::restack: return detail::restack(a);
    case Operation::power: return work_of(a.is_zero() ? Cost::power_of_zero : Cost::power);
    case Operation::sin: return work_of(Cost::sin);
    case Operation::cos: return work_of(Cost::cos);
    case Operation::tan: return work_of(Cost::tan);
    case Operation::asn: return work_of(Cost::asn);
    case Operation::acs: return work_of(Cost::acs);
    case Operation::atn: return work_of(Cost::atn);
    case Operation::ln: return work_of(Cost::ln);
    case Operation::exp: return work_of(Cost::exp);
    case Operation::sqr: return work_of(Cost::sqr);
    case Operation::sgn: return work_of(Cost::sgn);
    case Operation::logical_not: return work_of(Cost::logical_not);
    case Operation::integer_part: return work_of(a.is_negative() ? Cost::negative_integer_part : Cost::integer_part);
    case Operation::reduce_argument: return work_of(Cost::reduce_argument);
    case Operation::series: return {};
    default: return work_of(is_comparison(operation) ? Cost::comparison : Cost::logic);
  }
}

/// An observer of a Calculation.
struct Meter {
  Work* work;

  void operator()(const step::Enter& entered) const {
    *work += own_work(entered.operation, operand(entered.left), operand(entered.right));
  }

  /// Of the routines that calculations go through, only the series generator uses this memory: once for each term.
  void operator()(const step::Store& stored) const { *work += work_of(Cost::series_term, stored.memory == 2 ? 1 : 0); }

  template <class Step>
  void operator()(const Step& /*free*/) const {}
};

Number number_of(Operand x) {
  if (!detail::is_small(x)) return x.packed();
  return fivebyte::detail::with_small_value({}, static_cast<int32_t>(x.mantissa()));
}

size_t count_digits(std::string_view text) {
  size_t count = 0;
  while (count < text.size() && is_digit(text[count])) ++count;
  return count;
}

/// How many of a literal's first digits LiteralReader takes in plain integers, where no observer sees the sums.
size_t small_digits(std::string_view digits) {
  size_t count = 0;
  for (int value = 0; count < digits.size() && value < UINT16_MAX / 10; ++count)
    value = value * 10 + digits[count] - '0';
  return count;
}

/// PF-BITS, 2E7Bh, and then PF-FRACTN, 2ECFh, for as many of the eight digits as are left.
Work writing_digits(uint32_t whole) {
  constexpr int precision = fivebyte::detail::Decimal::precision;
  int digits = 0;
  for (uint32_t rest = whole; rest != 0; rest /= 10) ++digits;
  return work_of(Cost::print_number) + work_of(Cost::whole_bit, detail::width_of(whole)) +
         work_of(Cost::whole_digit, digits) + work_of(Cost::fraction_digit_made, std::max(precision - digits, 0));
}

/// The commonest case needs no observer. PF-ROUND, 2F0Ch, drops the zeros at the end one by one.
Work writing_small(Operand size, Fixes fixes) {
  int zeros = 0;
  for (uint32_t rest = size.magnitude(); rest != 0 && rest % 10 == 0; rest /= 10) ++zeros;
  return integer_part(size, fixes) + difference(size, size) + writing_digits(size.magnitude()) +
         work_of(Cost::zero_dropped, zeros);
}

}  // namespace

Work detail::observed(Operation operation, Operand a, Operand b, Fixes fixes) {
  Work work{};
  Calculation c(fixes, Meter{&work});
  apply(c, operation, number_of(a), number_of(b));
  return work;
}

Work operation(Operation operation, Operand a, Operand b, Fixes fixes) {
  if (operation == Operation::integer_part) return integer_part(a, fixes);
  if (is_comparison(operation)) {
    const bool exchanges = operation == Operation::greater_or_equal || operation == Operation::less;
    return exchanges ? comparison(b, a) : comparison(a, b);
  }
  const bool is_formula = operation == Operation::power || operation == Operation::reduce_argument ||
                          (operation >= Operation::sin && operation <= Operation::sqr);
  return is_formula ? detail::observed(operation, a, b, fixes) : own_work(operation, a, b);
}

Work reading(std::string_view literal, Fixes fixes) {
  const size_t whole = count_digits(literal), small = small_digits(literal.substr(0, whole));
  Work work = work_of(Cost::literal) + work_of(Cost::literal_digit, whole);
  work += work_of(Cost::small_product, small) + work_of(Cost::small_sum, small);
  if (whole < literal.size() && literal[whole] == '.')
    work += work_of(Cost::fraction_digit, count_digits(literal.substr(whole + 1)));
  if (literal.find_first_of("eE") != std::string_view::npos) work += work_of(Cost::literal_exponent);
  Calculation c(fixes, Meter{&work});
  fivebyte::detail::LiteralReader(c, literal).read();
  return work;
}

Work writing(Number x, Fixes fixes) {
  constexpr int widest_whole = 27;
  if (x.is_zero()) return work_of(Cost::print_zero);
  const Operand size = operand(abs(x));
  Work work = x.is_negative() ? negation(size) : Work{};
  if (x.is_small()) return work + writing_small(size, fixes);
  Calculation c(fixes, Meter{&work});
  fivebyte::detail::to_decimal(c, abs(x));
  const int whole_bits = size.exponent() - fivebyte::detail::exponent_bias;
  if (whole_bits <= 0) return work + work_of(Cost::below_one);
  if (whole_bits > widest_whole) work += work_of(Cost::scaling);
  return work + writing_digits(size.magnitude() >> (detail::mantissa_bits - std::min(whole_bits, widest_whole)));
}

}  // namespace fivebyte::machine::work
