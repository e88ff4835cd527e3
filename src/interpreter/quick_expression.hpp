// Turns the postfix steps of numeric expressions into instructions from cell to cell.
#pragma once

#include <optional>
#include <span>

#include "interpreter/compiler.hpp"

namespace fivebyte::interpreter {

/// Where the steps come from: a line, or the body of a function that is being copied into it.
struct Scope {
  Text text;
  Address parameters = 0;
  uint32_t depth = 0;
};

struct Operand {
  Cell cell = nullptr;
  bool is_constant = false;  // and cannot be changed by a POKE
};

class QuickExpression {
 public:
  QuickExpression(Vm& vm, Code& code) : vm_(vm), code_(code) {}

  /// Takes one step, or two, and gives how many. With none, nothing more may be taken.
  size_t take(std::span<const Step> steps, const Scope& scope);

  /// Whether the steps so far make just these many values, with no bracket open.
  bool holds(size_t count) const { return operands_.size() == count && brackets_.empty(); }
  Operand pop();

  /// The instruction that has just worked out `operand`, if one has.
  Instruction* maker_of(Operand operand);

  /// Closes the brackets of an array, and leaves its subscripts on the stack. Gives how many, or 0 if too many.
  size_t close_array(Cell& array);

  std::vector<Instruction> instructions;
  int work_space = 0;  // that the ROM would have used for what has been folded
  bool uses_seed = false;

 private:
  struct Bracket {
    size_t base;  // the operands under it
    Cell array;
    Address parameters, next_parameter;
  };

  bool has(size_t count) const { return operands_.size() >= count + (brackets_.empty() ? 0 : brackets_.back().base); }
  bool take_one(const Step& step, const Scope& scope);
  bool push_constant(Number value);
  bool compute(Op op, size_t count, Function function = nullptr);
  bool variable(const Step& step, const Scope& scope);
  bool constant(uint8_t symbol);
  bool function(uint8_t symbol);
  bool binary(uint8_t symbol);
  bool element();
  bool function_of_literal(const Step& literal, uint8_t symbol, const Scope& scope);
  bool value_of_literal(ByteView typed);
  bool open_call(const Step& step, const Scope& scope);
  bool argument(const Step& step);
  bool call(const Step& step, const Scope& scope);

  Vm& vm_;
  Code& code_;
  std::vector<Operand> operands_;
  std::vector<Bracket> brackets_;
  int inlined_steps_ = 0;
};

}  // namespace fivebyte::interpreter
