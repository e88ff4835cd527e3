// The quick ops that calculate.
#pragma once

#include "vm/operators.hpp"
#include "vm/quick/quick_state.hpp"
#include "vm/step_operations.hpp"

namespace fivebyte::vm::ops {

template <Value (*operation)(Arithmetic&, Value, Value)>
inline Next calculate(auto& q, This i, Value a, Value b) {
  Arithmetic c({});
  q.held = operation(c, a, b);
  return go_on_if(i, !c.gave_up());
}

inline Next add(auto& q, This i, Value a, Value b) {
  bill_for<work::sum>(q, a, b);
  return calculate<value::sum>(q, i, a, b);
}

inline Next subtract(auto& q, This i, Value a, Value b) {
  bill_for<work::difference>(q, a, b);
  return calculate<value::difference>(q, i, a, b);
}

inline Next multiply(auto& q, This i, Value a, Value b) {
  bill_for<work::product>(q, a, b);
  return calculate<value::product>(q, i, a, b);
}

inline Next both(auto& q, This i, Value a, Value b) {
  bill(q, Cost::logic);
  return calculate<value::conjunction>(q, i, a, b);
}

inline Next either(auto& q, This i, Value a, Value b) {
  bill(q, Cost::logic);
  return calculate<value::disjunction>(q, i, a, b);
}

inline Next power(auto& q, This i, Value a, Value b) {
  bill_for<work::operation>(q, Operation::power, a, b, q.m.fixes);
  return hold(q, i, operate('^', value::packed(a), value::packed(b), q.m.fixes));
}

/// No other op needs the fixes: they give up on meeting -65536.
inline Next divide(auto& q, This i, Value a, Value b) {
  bill_for<work::quotient>(q, a, b);
  Arithmetic c({.division = q.m.fixes.division});
  q.held = value::quotient(c, a, b);
  return go_on_if(i, !c.gave_up());
}

inline Next compare(auto& q, This i, Value a, Value b) {
  bill_for<work::comparison>(q, a, b);
  Arithmetic c({});
  const int64_t order = value::order(c, a, b);
  return c.gave_up() ? i.fallback : hold(q, i, value::truth(value::is_among(i.symbol, order)));
}

inline Next load(auto& q, This i, Value x) { return hold(q, i, x); }

inline Next spill(auto& /*q*/, This i, Value x) {
  *i.temporary = x;
  return &i + 1;
}

inline Next negate(auto& q, This i, Value x) {
  bill_for<work::negation>(q, x);
  return hold(q, i, Arithmetic::negate(x));
}

inline Next absolute(auto& q, This i, Value x) {
  bill_for<work::negation>(q, x);
  return hold(q, i, Arithmetic::abs(x));
}

inline Next logical_not(auto& q, This i, Value x) {
  bill(q, Cost::logical_not);
  return hold(q, i, value::truth(x.is_zero()));
}

inline Next function(auto& q, This i, Value x) {
  if constexpr (is_timed<decltype(q)>) bill_for<work::operation>(q, unary_operation(i.symbol), x, Value(), q.m.fixes);
  return hold(q, i, i.function(value::packed(x), q.m.fixes));
}

inline Next integer_part(auto& q, This i, Value x) {
  bill_for<work::integer_part>(q, x, q.m.fixes);
  if (value::is_small(x)) return hold(q, i, x);
  const int places = value::point - x.exponent();
  const int64_t floor = x.mantissa() >> std::clamp(places, 0, 32);
  if (FIVEBYTE_MOSTLY(places > 16 || (places == 16 && floor > 0))) return hold(q, i, value::small(floor));
  return hold(q, i, i.function(value::packed(x), q.m.fixes));
}

inline Next random(auto& q, This i) { return hold(q, i, Result{next_random(q.m.memory)}); }

}  // namespace fivebyte::vm::ops
