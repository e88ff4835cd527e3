#pragma once

#include "language/steps.hpp"
#include "machine/machine.hpp"

namespace fivebyte::interpreter {

/// Watches a run step by step. With one attached, every statement takes the ROM's own course, so the calculator stack
/// and the system variables are as the ROM's would be; with none, watching costs nothing.
class Monitor {
 public:
  virtual ~Monitor() = default;

  /// Called before each step, with its operands on the calculator stack. For Action::statement it is called once PPC
  /// and SUBPPC name the statement. Add `origin` to the step's offsets to get addresses.
  virtual void on_step(machine::Machine& m, const language::Step& step, machine::Address origin) = 0;
};

}  // namespace fivebyte::interpreter
