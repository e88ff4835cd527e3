#include "language/symbol_operations.hpp"

#include "language/tokens.hpp"

namespace fivebyte::language {

std::optional<Operation> operation_of_operator(uint8_t symbol) {
  switch (symbol) {
    case '+': return Operation::add;
    case '-': return Operation::subtract;
    case '*': return Operation::multiply;
    case '/': return Operation::divide;
    case '^': return Operation::power;
    case '=': return Operation::equal;
    case '<': return Operation::less;
    case '>': return Operation::greater;
    case token::less_or_equal: return Operation::less_or_equal;
    case token::greater_or_equal: return Operation::greater_or_equal;
    case token::not_equal: return Operation::not_equal;
    case token::and_: return Operation::logical_and;
    case token::or_: return Operation::logical_or;
    default: return std::nullopt;
  }
}

std::optional<Operation> operation_of_function(uint8_t symbol) {
  switch (symbol) {
    case '-': return Operation::negate;
    case token::sin: return Operation::sin;
    case token::cos: return Operation::cos;
    case token::tan: return Operation::tan;
    case token::asn: return Operation::asn;
    case token::acs: return Operation::acs;
    case token::atn: return Operation::atn;
    case token::ln: return Operation::ln;
    case token::exp: return Operation::exp;
    case token::int_: return Operation::integer_part;
    case token::sqr: return Operation::sqr;
    case token::sgn: return Operation::sgn;
    case token::abs: return Operation::abs;
    case token::not_: return Operation::logical_not;
    default: return std::nullopt;
  }
}

}  // namespace fivebyte::language
