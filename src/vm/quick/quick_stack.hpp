// The calculator stack as the compiler of quick code sees it: where each operand will be when the code runs.
#pragma once

#include <utility>
#include <vector>

#include "vm/instruction.hpp"

namespace fivebyte::vm {

struct Operand {
  Source source = Source::held;
  Input input = {};
  Type type = Type::number;
  bool is_constant = false;
};

class QuickStack {
 public:
  static constexpr size_t capacity = 24;
  using Temporaries = std::array<Value, capacity>;

  /// Each place on the stack has its own temporary.
  explicit QuickStack(Temporaries& temporaries) : temporaries_(temporaries) {}

  size_t size() const { return operands_.size(); }
  /// 0 is the top.
  const Operand& from_top(size_t depth) const { return operands_[size() - 1 - depth]; }
  void push(Operand operand) { operands_.push_back(operand); }
  /// Of the top two, neither of which may be in a temporary.
  void exchange() { std::swap(operands_[size() - 1], operands_[size() - 2]); }
  void drop(size_t count) { operands_.resize(size() - count); }

  /// Adds an instruction that takes `count` operands off the stack, and may overwrite what is held.
  Instruction& apply(Op op, size_t count, bool exchanges_operands = false);
  /// The same for one whose result it holds.
  Instruction& compute(Op op, size_t count, Type type = Type::number, bool exchanges_operands = false);

  /// Moves an operand into its temporary.
  void spill(size_t depth);

  std::vector<Instruction> instructions;

 private:
  void spill_held(size_t below_depth);
  void arrange_for_uncommon_op(size_t count);
  void add_unary(Op op, const Operand& operand);

  Temporaries& temporaries_;
  std::vector<Operand> operands_;
};

}  // namespace fivebyte::vm
