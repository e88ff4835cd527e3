#include "machine/stack.hpp"

namespace fivebyte::machine {

int integer_part_need(Number x, Fixes fixes) {
  if (!x.is_negative()) return 21;
  return subtract(x, truncate(x, fixes), fixes).value.is_zero() ? 30 : 31;
}

RoundedInteger round_full(const Machine& m, Number x, int depth) {
  constexpr int half_need = 27, most_need = 31;
  constexpr Number half = Number::from_bits(0x80'00000000);
  const int entered = depth + 2;
  if (entered + most_need > free_room(m))
    test_room(m, entered + std::max(half_need, integer_part_need(add(x, half, m.fixes).value, m.fixes)));
  const RoundedInteger rounded = round_to_integer(x, m.fixes);
  if (rounded.error != Error::none) raise(report_for(rounded.error));
  return rounded;
}

}  // namespace fivebyte::machine
