#include "machine/stack.hpp"

namespace fivebyte::machine {

int integer_part_need(Number x, Fixes fixes) {
  if (!x.is_negative()) return 21;
  return subtract(x, truncate(x, fixes), fixes).value.is_zero() ? 30 : 31;
}

void test_room_to_round(const Machine& m, int depth) {
  constexpr int half_need = 27;
  const Number sum = add(top(m), fivebyte::detail::half, m.fixes).value;
  test_room(m, depth + 2 + std::max(half_need, integer_part_need(sum, m.fixes)));
}

}  // namespace fivebyte::machine
