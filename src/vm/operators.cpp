#include "vm/operators.hpp"

#include <fivebyte/functions.hpp>
#include <fivebyte/text.hpp>

#include "machine/stack.hpp"

namespace fivebyte::vm {
namespace {

template <Number (*unfailing)(Number)>
Result as_function(Number x, Fixes /*fixes*/) {
  return {unfailing(x)};
}

int arcsine_need(Number x, Fixes fixes) {
  const Result square = multiply(x, x);
  if (!square) return 26;
  const Number excess = subtract(square.value, Number::from_integer(1), fixes).value;
  if (excess.is_zero()) return 53;
  return excess.is_negative() ? 67 : 40;
}

}  // namespace

Relation relation_of(uint8_t symbol) {
  switch (symbol) {
    case token::less_or_equal: return Relation::less_or_equal;
    case token::greater_or_equal: return Relation::greater_or_equal;
    case token::not_equal: return Relation::not_equal;
    case '>': return Relation::greater;
    case '<': return Relation::less;
    default: return Relation::equal;
  }
}

Result operate(uint8_t symbol, Number left, Number right, Fixes fixes) {
  switch (symbol) {
    case '+': return add(left, right, fixes);
    case '-': return subtract(left, right, fixes);
    case '*': return multiply(left, right, fixes);
    case '/': return divide(left, right, fixes);
    case '^': return power(left, right, fixes);
    case token::and_: return {logical_and(left, right)};
    case token::or_: return {logical_or(left, right)};
    default: return compare(relation_of(symbol), left, right, fixes);
  }
}

Function pure_function(uint8_t symbol) {
  switch (symbol) {
    case '-': return as_function<negate>;
    case token::abs: return as_function<abs>;
    case token::sgn: return as_function<sgn>;
    case token::not_: return as_function<logical_not>;
    case token::int_: return integer_part;
    case token::sin: return sin;
    case token::cos: return cos;
    case token::tan: return tan;
    case token::asn: return asn;
    case token::acs: return acs;
    case token::atn: return atn;
    case token::ln: return ln;
    case token::exp: return exp;
    case token::sqr: return sqr;
    default: return nullptr;
  }
}

int function_need(uint8_t symbol, Number x, Fixes fixes) {
  switch (symbol) {
    case token::int_: return machine::integer_part_need(x, fixes);
    case token::sin:
    case token::cos: return 44;
    case token::tan: return 53;
    case token::asn: return arcsine_need(x, fixes);
    case token::acs: return arcsine_need(x, fixes) + 4;
    case token::atn: return 49;
    case token::ln: return restack(x).is_positive() ? 49 : 21;
    case token::exp: return x.is_negative() ? 40 : 39;
    case token::sqr: return x.is_zero() ? 21 : power_need(x, {}) + (x.is_negative() ? 6 : 5);
    default: return INT16_MIN;
  }
}

int power_need(Number base, Number exponent) {
  if (base.is_zero()) return exponent.is_negative() ? 26 : 21;
  return base.is_negative() ? 25 : 53;
}

std::optional<Number> plain_number(ByteView text, Fixes fixes) {
  const bool begins_well = !text.empty() && (is_digit(text[0]) || (text[0] == '.' && text.size() > 1));
  if (!begins_well) return std::nullopt;
  const Parsed parsed = parse({reinterpret_cast<const char*>(text.data()), text.size()}, fixes);
  return parsed && parsed.length == text.size() ? std::optional(parsed.value) : std::nullopt;
}

}  // namespace fivebyte::vm
