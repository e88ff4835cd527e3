// The calculator stack, on which numbers and strings have one five-byte form. For `depth`, see depths.hpp.
#pragma once

#include <fivebyte/arithmetic.hpp>

#include "machine/room.hpp"

namespace fivebyte::machine {

/// Padded to eight bytes, it is passed in a register without going through memory.
struct alignas(8) String {
  Address start = 0;
  uint16_t length = 0;
  uint8_t flags = 0;  // 1 for the whole of a simple variable, which LET replaces instead of overwriting
};

inline Number as_number(String string) { return Number::from_parts(string.flags, string.start | string.length << 16U); }
inline String as_string(Number number) {
  return {static_cast<Address>(number.body()), static_cast<uint16_t>(number.body() >> 16), number.exponent()};
}

/// For a value that takes the place of one just popped.
inline void put_back(Machine& m, Number value) {
  const Address end = m.memory[sysvar::stkend];
  m.memory.set_number(end, value);
  m.memory.set(sysvar::stkend, end + number_size);
}

/// STK-STORE, 2AB6h, and STACK-NUM, 33B4h.
inline void push(Machine& m, Number value, int depth) {
  test_room(m, needed::one_number + depth);
  put_back(m, value);
}
inline void push(Machine& m, String value, int depth) { push(m, as_number(value), depth); }

/// STACK-BC, 2D2Bh, when it is jumped to.
inline void push_integer(Machine& m, uint16_t value, int depth) { push(m, Number::from_integer(value), depth); }

inline Number top(const Machine& m) { return m.memory.number(m.memory[sysvar::stkend] - number_size); }

inline Number pop(Machine& m) {
  const Address end = m.memory[sysvar::stkend] - number_size;
  m.memory.set(sysvar::stkend, end);
  return m.memory.number(end);
}
inline String pop_string(Machine& m) { return as_string(pop(m)); }

inline Report report_for(Error error) {
  if (error == Error::nonsense) return Report::nonsense;
  return error == Error::number_too_big ? Report::number_too_big : Report::invalid_argument;
}

inline Number value_of(Result result) {
  if (!result) raise(report_for(result.error));
  return result.value;
}

/// What INT asks of TEST-ROOM, beyond the depth at which the calculator was entered.
int integer_part_need(Number x, Fixes fixes);

/// For a number in full form on top of the stack.
void test_room_to_round(const Machine& m, int depth);

/// FP-TO-BC, 2DA2h.
FIVEBYTE_INLINE RoundedInteger pop_rounded(Machine& m, int depth) {
  const Number x = top(m);
  if (!x.is_small() && FIVEBYTE_RARELY(depth + needed::rounding > free_room(m))) test_room_to_round(m, depth);
  RoundedInteger rounded = round_to_integer(x, m.fixes);
  if (rounded.error != Error::none) raise(report_for(rounded.error));
  pop(m);
  return rounded;
}

/// FIND-INT2, 1E99h.
FIVEBYTE_INLINE uint16_t pop_word(Machine& m, int depth) {
  RoundedInteger rounded = pop_rounded(m, depth + pushed::find_int2);
  if (rounded.overflow || rounded.negative) raise(Report::integer_out_of_range);
  return rounded.magnitude;
}

/// A magnitude below 256, and its sign. STK-TO-A, 2314h.
FIVEBYTE_INLINE RoundedInteger pop_signed_byte(Machine& m, int depth) {
  RoundedInteger rounded = pop_rounded(m, depth + pushed::stk_to_a);
  if (rounded.overflow || rounded.magnitude > 0xFF) raise(Report::integer_out_of_range);
  return rounded;
}

/// FIND-INT1, 1E94h.
FIVEBYTE_INLINE uint8_t pop_byte(Machine& m, int depth) {
  RoundedInteger rounded = pop_signed_byte(m, depth);
  if (rounded.negative) raise(Report::integer_out_of_range);
  return rounded.magnitude;
}

struct Pair {
  RoundedInteger first, second;
};

/// Most users of a pair ignore the signs: PLOT -1,-1 plots 1,1. STK-TO-BC, 2307h.
FIVEBYTE_INLINE Pair pop_pair(Machine& m, int depth) {
  RoundedInteger second = pop_signed_byte(m, depth + pushed::stk_to_bc);
  return {pop_signed_byte(m, depth + pushed::stk_to_bc + pushed::pair), second};
}

}  // namespace fivebyte::machine
