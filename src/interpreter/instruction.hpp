// The bytecode. It has two kinds of instruction.
//
// General ones each take a step of the grammar as the ROM does, on the calculator stack in memory, with all its tests
// and reports. Quick ones do plain arithmetic and jumps from cell to cell. They give no report and test no room: at
// anything unusual they have changed nothing yet, and go to a `fallback`, which is general code for the same text.
#pragma once

#include <deque>
#include <memory>
#include <vector>

#include "language/grammar.hpp"
#include "language/program.hpp"
#include "machine/machine.hpp"

namespace fivebyte::interpreter {

using language::Action;
using language::Step;
using language::Type;
using machine::Address;

// clang-format off
#define FIVEBYTE_QUICK_OPS(X) \
  /* result = left OP right, into a temporary */ \
  X(add) X(subtract) X(multiply) X(divide) X(power) X(both) X(either) \
  X(less_or_equal) X(greater_or_equal) X(not_equal) X(greater) X(less) X(equal) \
  X(copy) X(negate) X(logical_not) X(integer_part) X(function) X(peek) X(point) X(attribute) \
  X(keep_seed) X(random) X(element) X(element_2d) \
  /* onto the calculator stack, for general code */ \
  X(push) \
  /* the rest of a statement, which they count */ \
  X(let) X(let_add) X(let_subtract) X(let_multiply) X(let_divide) X(let_element) X(let_element_2d) \
  X(if_true) X(if_less_or_equal) X(if_greater_or_equal) X(if_not_equal) X(if_greater) X(if_less) X(if_equal) \
  X(for_loop) X(next) X(go_to) X(go_sub) X(go_back) X(poke) X(plot) X(pass) \
  /* and the joints */ \
  X(begin) X(next_line) X(rejoin)
// clang-format on

enum class Op : uint8_t {
#define FIVEBYTE_NAME(name) name,
  FIVEBYTE_QUICK_OPS(FIVEBYTE_NAME)
#undef FIVEBYTE_NAME
      general,
  leave,  // for the statement loop
};

/// Quick code is entered only while TEST-ROOM would allow this much, which is more than any of it could ask for.
constexpr int ample_room = 512;

/// Where a number's five bytes are to be found. The pointer is null while a variable is not known to exist.
using Cell = uint8_t* const*;

/// Names the target of a jump: a line and a statement as a FOR variable holds them, or the address of the next line.
using JumpKey = uint32_t;
constexpr JumpKey jump_key(LineNumber line, uint8_t statement) { return line | statement << 16U; }
constexpr JumpKey line_key(Address line) { return line | 1U << 24; }
constexpr JumpKey no_key = UINT32_MAX;

struct Vm;
struct Block;
struct Instruction;
using Routine = void (*)(Vm&, const Instruction&);
using Function = Result (*)(Number, Fixes);

struct Instruction {
  Op op = Op::general;

  // From the step.
  uint8_t symbol = 0;
  Type type = Type::number;
  uint8_t statement = 0;
  uint16_t depth = 0;
  Address at = 0;
  Address start = 0;
  uint16_t length = 0;

  // PPC and NXTLIN.
  LineNumber line = 0;
  Address next_line = 0;

  union {
    Cell left = nullptr;
    machine::Variable* variable;
    const Step* step;
    Block* block;
  };
  Cell right = nullptr;
  Cell result = nullptr;  // or the third operand
  union {
    Routine routine = nullptr;
    Function function;
    Cell subject;  // an array, or a loop's variable
  };

  const Instruction* fallback = nullptr;
  // Where this instruction last jumped.
  mutable const Instruction* link = nullptr;
  mutable JumpKey key = no_key;
};

/// What a Cell points at, for a number that is not a variable.
struct Constant {
  uint8_t* value = nullptr;
  std::array<uint8_t, machine::number_size> bytes{};
};

/// The rest of a line from some statement on, or one expression.
struct Code {
  std::vector<Instruction> instructions;
  std::deque<Constant> constants;
  std::vector<Step> steps;  // kept only for a monitor
  Type type = Type::number;
  Address end = 0;  // of an expression

  Cell constant(Number value) {
    Constant& added = constants.emplace_back(Constant{nullptr, value.bytes()});
    added.value = added.bytes.data();
    return &added.value;
  }

  /// A hidden number is read from the line each time, so that a POKE into it calls for no new code.
  Cell number_at(uint8_t* bytes) { return &constants.emplace_back(Constant{bytes}).value; }
};

}  // namespace fivebyte::interpreter
