// The bytecode. It has two kinds of instruction.
//
// General ones each take a step of the grammar as the ROM does, on the calculator stack in memory, with all its tests
// and reports. Quick ones do arithmetic, slicing and jumps in registers. They give no report and test no room: at
// anything unusual they go to a `fallback`, which is general code for the same text. That first puts back the little
// that they may have changed: see quick/undo.hpp.
#pragma once

#include <deque>
#include <forward_list>
#include <memory>
#include <vector>

#include "language/grammar.hpp"
#include "language/program.hpp"
#include "machine/machine.hpp"
#include "vm/quick/ops.hpp"
#include "vm/quick/value.hpp"

namespace fivebyte::vm {

using language::Action;
using language::Step;
using language::Type;
using machine::Address;

/// Quick code is entered only while TEST-ROOM would allow this much, which is more than any of it could ask for.
constexpr int ample_room = 512;

/// Where a number's five bytes are to be found. The pointer is null while a variable is not known to exist.
using Cell = uint8_t* const*;

/// An operand that is not held.
union Input {
  Cell cell;
  const Value* value;
};

/// Names the target of a jump: a line and a statement as a FOR variable holds them, or the address of the next line.
using JumpKey = uint32_t;
constexpr JumpKey jump_key(LineNumber line, uint8_t statement) { return line | statement << 16U; }
constexpr JumpKey line_key(Address line) { return line | 1U << 24; }
constexpr JumpKey no_key = UINT32_MAX;

/// What a stretch of timed code costs the ROM, apart from arithmetic on values that show only as it runs.
struct Fare {
  machine::Bill fixed;
  std::vector<machine::Variable*> variables;  // that the ROM searches for, each as often as it does
};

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
    Input left = {};
    machine::Variable* variable;
    const Step* step;
    Block* block;
    const Fare* fare;
  };
  Input right = {};
  union {
    Routine routine = nullptr;
    Function function;
    Cell subject;  // the variable that is read or assigned to
    Value* temporary;
  };

  const Instruction* fallback = nullptr;
  // Where this instruction last jumped.
  mutable const Instruction* link = nullptr;
  mutable JumpKey key = no_key;
};

/// What an Input points at, if not at a variable or a temporary.
struct Constant {
  uint8_t* cell = nullptr;
  std::array<uint8_t, machine::number_size> bytes{};
  Value value;
};

/// The rest of a line from some statement on, or one expression.
struct Code {
  std::vector<Instruction> instructions;
  std::deque<Constant> constants;
  std::forward_list<Fare> fares;
  std::vector<Step> steps;  // kept only for a monitor
  Type type = Type::number;
  Address end = 0;  // of an expression

  Cell constant(Number value) {
    Constant& added = constants.emplace_back(Constant{nullptr, value.bytes()});
    added.cell = added.bytes.data();
    return &added.cell;
  }

  const Value* constant(Value value) { return &constants.emplace_back(Constant{.value = value}).value; }

  const Fare* keep(Fare fare) { return &fares.emplace_front(std::move(fare)); }

  /// A number that is read from memory each time, so that a POKE into it calls for no new code.
  Cell number_at(uint8_t* bytes) { return &constants.emplace_back(Constant{bytes}).cell; }
};

}  // namespace fivebyte::vm
