// How tightly each operator binds.
#pragma once

#include "language/tokens.hpp"

namespace fivebyte::language {

namespace priority {
enum : uint8_t { none, either = 2, both, negation, relation, sum, product = 8, minus, power, function = 16, highest };
}

constexpr uint8_t infix_priority(uint8_t symbol) {
  switch (symbol) {
    case token::or_: return priority::either;
    case token::and_: return priority::both;
    case '=':
    case '<':
    case '>':
    case token::less_or_equal:
    case token::greater_or_equal:
    case token::not_equal: return priority::relation;
    case '+':
    case '-': return priority::sum;
    case '*':
    case '/': return priority::product;
    case '^': return priority::power;
    default: return priority::none;
  }
}

constexpr uint8_t prefix_priority(uint8_t symbol) {
  if (symbol == '-') return priority::minus;
  if (symbol == token::not_) return priority::negation;
  return symbol >= token::val_string && symbol <= token::chr ? priority::function : priority::none;
}

}  // namespace fivebyte::language
