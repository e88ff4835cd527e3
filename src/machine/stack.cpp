#include "machine/stack.hpp"

namespace fivebyte::machine {

int integer_part_need(Number x, Fixes fixes) {
  if (!x.is_negative()) return needed::int_of_positive;
  return subtract(x, truncate(x, fixes), fixes).value.is_zero() ? needed::int_of_negative_whole
                                                                : needed::int_of_negative;
}

void test_room_to_round(const Machine& m, int depth) {
  const Number sum = add(top(m), fivebyte::detail::half, m.fixes).value;
  test_room(m, depth + pushed::fp_to_bc + std::max(needed::rounding_half, integer_part_need(sum, m.fixes)));
}

}  // namespace fivebyte::machine
