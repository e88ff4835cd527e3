// The names of the ops. op_list.inc says what each does.
#pragma once

#include <cstdint>

namespace fivebyte::vm {

/// Where an operand is: five bytes in memory, a constant or a temporary, or the registers that hold the last result.
enum class Source : uint8_t { cell, value, held };

enum class Op : uint8_t {
#define FIVEBYTE_OP(name, ...) name,
#include "vm/quick/op_list.inc"
  general,  // Calls the instruction's `routine`.
  leave,    // Goes back to the statement loop.
};

/// Whether it has a variant for every choice of sources.
constexpr bool is_common(Op op) { return op < Op::power; }
constexpr Op operator+(Op op, int distance) { return static_cast<Op>(static_cast<int>(op) + distance); }
constexpr int operator-(Op a, Op b) { return static_cast<int>(a) - static_cast<int>(b); }

/// Of a common op.
constexpr Op variant(Op op, Source only) { return op + static_cast<int>(only); }
constexpr Op variant(Op op, Source left, Source right) {
  return op + (3 * static_cast<int>(left) + static_cast<int>(right));
}

}  // namespace fivebyte::vm
