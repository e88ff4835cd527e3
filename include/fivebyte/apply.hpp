// SPDX-License-Identifier: MIT
// An operation chosen at run time, within a calculation that may be observed.
#pragma once

#include "functions.hpp"

namespace fivebyte {

// `b` is ignored by a unary operation. Operation::series has no coefficients here, and is nonsense.
template <class Observer>
constexpr Number apply(Calculation<Observer>& c, Operation operation, Number a, Number b = {}) {
  const auto plain = [&](Number value) { return c.perform(operation, a, b, [&] { return value; }); };
  switch (operation) {
    case Operation::add: return c.add(a, b);
    case Operation::subtract: return c.subtract(a, b);
    case Operation::multiply: return c.multiply(a, b);
    case Operation::divide: return c.divide(a, b);
    case Operation::power: return detail::power(c, a, b);
    case Operation::logical_or: return plain(logical_or(a, b));
    case Operation::logical_and: return plain(logical_and(a, b));
    case Operation::less_or_equal: return detail::compare(c, Relation::less_or_equal, a, b);
    case Operation::greater_or_equal: return detail::compare(c, Relation::greater_or_equal, a, b);
    case Operation::not_equal: return detail::compare(c, Relation::not_equal, a, b);
    case Operation::greater: return detail::compare(c, Relation::greater, a, b);
    case Operation::less: return detail::compare(c, Relation::less, a, b);
    case Operation::equal: return detail::compare(c, Relation::equal, a, b);
    case Operation::negate: return c.negate(a);
    case Operation::sin: return detail::sin(c, a);
    case Operation::cos: return detail::cos(c, a);
    case Operation::tan: return detail::tan(c, a);
    case Operation::asn: return detail::asn(c, a);
    case Operation::acs: return detail::acs(c, a);
    case Operation::atn: return detail::atn(c, a);
    case Operation::ln: return detail::ln(c, a);
    case Operation::exp: return detail::exp(c, a);
    case Operation::integer_part: return detail::integer_part(c, a);
    case Operation::sqr: return detail::sqr(c, a);
    case Operation::sgn: return plain(sgn(a));
    case Operation::abs: return c.abs(a);
    case Operation::logical_not: return plain(logical_not(a));
    case Operation::reduce_argument: return detail::reduce_argument(c, a).value;
    case Operation::truncate: return c.truncate(a);
    case Operation::restack: return c.restack(a);
    case Operation::series: break;
  }
  return c.fail(Error::nonsense);
}

}  // namespace fivebyte
