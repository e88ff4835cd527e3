// Turns the postfix steps of expressions into quick instructions.
#pragma once

#include <span>

#include "vm/compiler.hpp"
#include "vm/quick/quick_stack.hpp"

namespace fivebyte::vm {

/// Where the steps come from: a line, or the body of a function that is being copied into it.
struct Scope {
  Text text;
  Address parameters = 0;
  uint32_t depth = 0;
};

class QuickExpression {
 public:
  QuickExpression(Vm& vm, Code& code);

  /// Takes one step, or two, and gives how many. It gives 0 for a step that has no quick code, and must not be called
  /// again after that.
  size_t take(std::span<const Step> steps, const Scope& scope);

  /// Whether the steps so far make just these many values, with no bracket open.
  bool holds(size_t count) const { return stack.size() == count && brackets_.empty(); }
  /// Whether these many values of one type lie on top, within the innermost bracket.
  bool has(size_t count, Type type = Type::number) const;

  /// Closes the brackets of a number array with the op for one subscript, or that for two.
  bool close_array(Op one, Op two);

  /// The variable that a step names, which the ROM has to search for.
  machine::Variable& look_up(const Step& step, const Scope& scope);

  /// Hands over the instructions. The first few keep what a fallback will need, and in timed code charge for the rest.
  std::vector<Instruction> finish(Op for_work_space);

  QuickStack stack;
  int work_space = 0;            // that the ROM would have used for what has been folded
  bool uses_work_space = false;  // which then has to be just as the ROM would have it

 private:
  struct Bracket {
    enum Kind : uint8_t { array, call, string, slice } kind;
    size_t base;  // the operands under it
    Cell variable;
    Address parameters, next_parameter;
  };

  bool is_within(Bracket::Kind kind) const { return !brackets_.empty() && brackets_.back().kind == kind; }
  size_t count_within() const { return stack.size() - brackets_.back().base; }
  bool take_one(const Step& step, const Scope& scope);
  bool compute(Op op, size_t count, Type given = Type::number);
  bool push_constant(Value value, Type type = Type::number);
  bool push_constant(Result result, size_t in_place_of);
  bool fold(Result result, Operation operation, size_t count);
  bool number(const Step& step, const Scope& scope);
  bool variable(const Step& step, const Scope& scope);
  bool constant(uint8_t symbol);
  bool look_at_keys(Op op, size_t count, Type result);
  bool function(uint8_t symbol);
  bool binary(uint8_t symbol);
  bool element();

  bool string_literal(const Step& step, const Scope& scope);
  bool string_variable(const Step& step, const Scope& scope);
  bool string_subscript(const Step& step);
  bool close_string(Op op, size_t count);
  bool string_operator(uint8_t symbol);
  bool make_string(Op op, size_t count, Type given);
  bool screen_string(const Step& step, const Scope& scope);
  bool compare_strings(uint8_t symbol);
  bool function_of_literal(const Step& literal, uint8_t symbol, const Scope& scope);
  bool value_of_literal(ByteView typed);

  bool open_call(const Step& step, const Scope& scope);
  bool argument(const Step& step);
  bool call(const Step& step, const Scope& scope);

  Vm& vm_;
  Code& code_;
  Fare fare_;
  std::vector<Bracket> brackets_;
  int inlined_steps_ = 0;
  bool moves_counts_ = false;  // see KeptCounts
};

}  // namespace fivebyte::vm
