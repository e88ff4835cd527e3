// The list of quick ops, from which their names and the dispatch loop are both made.
#pragma once

#include <cstdint>

namespace fivebyte::vm {

/// Where an operand is: five bytes in memory, a constant or a temporary, or the registers that hold the last result.
enum class Source : uint8_t { cell, value, held };

// A common op has a variant for every choice of sources. Another takes its last operand held, and any first one as a
// value.
// clang-format off
#define FIVEBYTE_PLAIN(X, op) X(op, op)
#define FIVEBYTE_OF_HELD(X, op) X(op, with<&QuickOps::op, held>)
#define FIVEBYTE_OF_VALUE_AND_HELD(X, op) X(op, with<&QuickOps::op, value, held>)
#define FIVEBYTE_OF_ANY(X, op) \
  X(op, with<&QuickOps::op, cell>) X(op##_v, with<&QuickOps::op, value>) X(op##_h, with<&QuickOps::op, held>)
#define FIVEBYTE_OF_ANY_TWO(X, op) \
  X(op, with<&QuickOps::op, cell, cell>) X(op##_cv, with<&QuickOps::op, cell, value>) \
  X(op##_ch, with<&QuickOps::op, cell, held>) X(op##_vc, with<&QuickOps::op, value, cell>) \
  X(op##_vv, with<&QuickOps::op, value, value>) X(op##_vh, with<&QuickOps::op, value, held>) \
  X(op##_hc, with<&QuickOps::op, held, cell>) X(op##_hv, with<&QuickOps::op, held, value>)

#define FIVEBYTE_COMMON_OPS(X) \
  FIVEBYTE_OF_ANY_TWO(X, add) FIVEBYTE_OF_ANY_TWO(X, subtract) FIVEBYTE_OF_ANY_TWO(X, multiply) \
  FIVEBYTE_OF_ANY_TWO(X, divide) FIVEBYTE_OF_ANY_TWO(X, both) FIVEBYTE_OF_ANY_TWO(X, either) \
  FIVEBYTE_OF_ANY_TWO(X, element_2d) FIVEBYTE_OF_ANY_TWO(X, target_2d) \
  FIVEBYTE_OF_ANY_TWO(X, compare) FIVEBYTE_OF_ANY_TWO(X, if_compare) \
  FIVEBYTE_OF_ANY(X, load) FIVEBYTE_OF_ANY(X, spill) FIVEBYTE_OF_ANY(X, element) FIVEBYTE_OF_ANY(X, target) \
  FIVEBYTE_OF_ANY(X, string_item) FIVEBYTE_OF_ANY(X, argument) FIVEBYTE_OF_ANY(X, let) FIVEBYTE_OF_ANY(X, if_true) \
  FIVEBYTE_OF_ANY(X, go_to) FIVEBYTE_OF_ANY(X, go_sub)

#define FIVEBYTE_QUICK_OPS(X) \
  FIVEBYTE_COMMON_OPS(X) \
  FIVEBYTE_OF_VALUE_AND_HELD(X, power) FIVEBYTE_OF_VALUE_AND_HELD(X, point) FIVEBYTE_OF_VALUE_AND_HELD(X, attribute) \
  FIVEBYTE_OF_VALUE_AND_HELD(X, string_slice) FIVEBYTE_OF_VALUE_AND_HELD(X, string_character) \
  FIVEBYTE_OF_VALUE_AND_HELD(X, compare_strings) FIVEBYTE_OF_VALUE_AND_HELD(X, for_loop) \
  FIVEBYTE_OF_VALUE_AND_HELD(X, poke) FIVEBYTE_OF_VALUE_AND_HELD(X, plot) \
  FIVEBYTE_OF_HELD(X, negate) FIVEBYTE_OF_HELD(X, absolute) FIVEBYTE_OF_HELD(X, logical_not) \
  FIVEBYTE_OF_HELD(X, integer_part) FIVEBYTE_OF_HELD(X, function) FIVEBYTE_OF_HELD(X, peek) \
  FIVEBYTE_OF_HELD(X, string_rest) FIVEBYTE_OF_HELD(X, length) FIVEBYTE_OF_HELD(X, code) \
  FIVEBYTE_OF_HELD(X, push) FIVEBYTE_OF_HELD(X, push_string) \
  FIVEBYTE_PLAIN(X, string) FIVEBYTE_PLAIN(X, keep_seed) FIVEBYTE_PLAIN(X, random) FIVEBYTE_PLAIN(X, next) \
  FIVEBYTE_PLAIN(X, go_back) FIVEBYTE_PLAIN(X, pass) FIVEBYTE_PLAIN(X, begin) FIVEBYTE_PLAIN(X, next_line) \
  FIVEBYTE_PLAIN(X, rejoin)
// clang-format on

enum class Op : uint8_t {
#define FIVEBYTE_NAME(name, ...) name,
  FIVEBYTE_QUICK_OPS(FIVEBYTE_NAME)
#undef FIVEBYTE_NAME
      general,
  leave,  // for the statement loop
};

constexpr bool is_common(Op op) { return op < Op::power; }
constexpr Op operator+(Op op, int distance) { return static_cast<Op>(static_cast<int>(op) + distance); }
constexpr int operator-(Op a, Op b) { return static_cast<int>(a) - static_cast<int>(b); }

/// Of a common op.
constexpr Op variant(Op op, Source only) { return op + static_cast<int>(only); }
constexpr Op variant(Op op, Source left, Source right) {
  return op + (3 * static_cast<int>(left) + static_cast<int>(right));
}

}  // namespace fivebyte::vm
