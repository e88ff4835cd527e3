#pragma once

namespace fivebyte::machine {

/// The interpreter, for machine code that asks the ROM to work out an expression. Both count depths from `Machine::sp`.
class Evaluator {
 public:
  /// Stacks the value of the expression at CH_ADD, moves that past it, and notes its type in FLAGS. SCANNING, 24FBh.
  virtual void stack_expression() = 0;

  /// VAL or VAL$ of the last value on the stack. val, 35DEh.
  virtual void replace_string_by_value(bool wants_string) = 0;

 protected:
  ~Evaluator() = default;
};

}  // namespace fivebyte::machine
