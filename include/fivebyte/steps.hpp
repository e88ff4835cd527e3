// SPDX-License-Identifier: MIT
// What a calculation tells its observer. An observer is a cheap, copyable function object that accepts every step.
#pragma once

#include <cstdint>
#include <type_traits>

#include "number.hpp"

namespace fivebyte {

// The calculator's operations on numbers. Each has the value of its RST 28h literal.
enum class Operation : uint8_t {
  subtract = 0x03,
  multiply,
  divide,
  power,
  logical_or,
  logical_and,
  less_or_equal,
  greater_or_equal,
  not_equal,
  greater,
  less,
  equal,
  add,
  negate = 0x1B,
  sin = 0x1F,
  cos,
  tan,
  asn,
  acs,
  atn,
  ln,
  exp,
  integer_part,
  sqr,
  sgn,
  abs,
  logical_not = 0x30,
  reduce_argument = 0x39,
  truncate,
  restack = 0x3D,
  series = 0x80,
};

constexpr bool is_binary(Operation operation) { return operation <= Operation::add; }

namespace step {

// An operation begins; the steps up to the matching Leave are its own. `right` is zero for a unary one.
struct Enter {
  Operation operation;
  Number left, right;
};
struct Leave {
  Result result;
};
// A routine keeps a value in one of the calculator's six memories.
struct Store {
  int memory;
  Number value;
};
// Two small integers are added or multiplied as such; if the result does not fit, the full path follows.
struct SmallPath {
  bool fits;
};
// A small integer is put in full form.
struct Restack {
  Number from;
};
// The signed mantissa of the addend with the lower exponent is shifted right, and rounded.
struct Align {
  int places;
  int64_t before, after;
};
struct Sum {
  int64_t left, right, total;
  int exponent;
};
struct Product {
  uint32_t left, right;
  uint64_t product;
  int exponent;
};
// `bits` holds the 34 bits that the division loop delivers, the first being the units.
struct Quotient {
  uint32_t dividend, divisor;
  uint64_t bits;
  int exponent;
};
// A multiplication or division ends early, because an operand is zero.
struct ZeroOperand {
  bool divisor;
};
// The mantissa has been shifted until its top bit is set. `guard` is the next bit, on which it is rounded.
struct Normalise {
  uint32_t mantissa;
  bool guard, rounds_up;
  int exponent;
};
// `whole_bits` of the mantissa lie before the point; it may be negative, or more than 32.
struct Truncate {
  int whole_bits;
};
// EXP adds a power of two to the exponent byte.
struct Scale {
  Number value, power;
  uint16_t places;  // the power's magnitude, as FP-TO-BC gives it
  bool vanishes;
};

}  // namespace step

// The observer that costs nothing.
struct Unobserved {
  template <class Step>
  FIVEBYTE_INLINE constexpr void operator()(const Step& /*step*/) const {}
};

template <class Observer>
inline constexpr bool is_observed = !std::is_same_v<Observer, Unobserved>;

}  // namespace fivebyte
