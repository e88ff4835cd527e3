// SPDX-License-Identifier: MIT
// A run of operations that share their fixes, their first error and an observer.
#pragma once

#include "detail/primitives.hpp"

namespace fivebyte {

// Where the ROM would stop with a report, a calculation notes it and goes on with values that mean nothing, so that
// a formula can be written without a test after every operation. The observer hears of nothing that begins later.
template <class Observer = Unobserved>
class Calculation {
 public:
  constexpr explicit Calculation(Fixes fixes = {}, Observer observer = {}) : fixes_(fixes), observer_(observer) {}

  constexpr Fixes fixes() const { return fixes_; }
  constexpr Error error() const { return error_; }
  constexpr bool failed() const { return error_ != Error::none; }
  constexpr Result result(Number value) const { return {failed() ? Number() : value, error_}; }

  constexpr Number fail(Error error) {
    if (!failed()) error_ = error;
    return {};
  }

  template <class Step>
  constexpr void tell(const Step& step) {
    if (!failed()) observer_(step);
  }

  // Runs `body` as one operation, whose inner steps the observer can tell from those around it.
  template <class Body>
  FIVEBYTE_INLINE constexpr Number perform(Operation operation, Number left, Number right, Body body) {
    if constexpr (is_observed<Observer>) {
      if (failed()) return {};
      observer_(step::Enter{operation, left, right});
      const Number value = body();
      observer_(step::Leave{result(value)});
      return value;
    } else {
      return body();
    }
  }

  constexpr Number add(Number a, Number b) {
    return perform(Operation::add, a, b, [&] { return take(detail::add(a, b, fixes_, observer_)); });
  }
  constexpr Number subtract(Number a, Number b) {
    return perform(Operation::subtract, a, b, [&] { return take(detail::subtract(a, b, fixes_, observer_)); });
  }
  constexpr Number multiply(Number a, Number b) {
    return perform(Operation::multiply, a, b, [&] { return take(detail::multiply(a, b, observer_)); });
  }
  constexpr Number divide(Number a, Number b) {
    return perform(Operation::divide, a, b, [&] { return take(detail::divide(a, b, fixes_, observer_)); });
  }
  constexpr Number truncate(Number x) {
    return perform(Operation::truncate, x, {}, [&] { return detail::truncated(x, fixes_, observer_); });
  }
  constexpr Number negate(Number x) {
    return perform(Operation::negate, x, {}, [&] { return detail::negated(x); });
  }
  constexpr Number abs(Number x) {
    return perform(Operation::abs, x, {}, [&] { return detail::absolute(x); });
  }
  constexpr Number restack(Number x) {
    if (!x.is_small()) return x;
    return perform(Operation::restack, x, {}, [&] { return detail::pack(detail::unpack(x, observer_)); });
  }

  // The ROM's routines keep working values in the calculator's memories, where their callers can see them.
  constexpr Number store(int memory, Number value) {
    tell(step::Store{memory, value});
    return value;
  }

 private:
  constexpr Number take(Result result) { return result ? result.value : fail(result.error); }

  Fixes fixes_;
  Error error_ = Error::none;
  [[no_unique_address]] Observer observer_;
};

}  // namespace fivebyte
