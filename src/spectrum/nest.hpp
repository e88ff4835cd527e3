// Going on with a run that has paused within tasks. machine/task.hpp tells how that works.
#pragma once

#include <optional>
#include <vector>

#include "vm/vm.hpp"

namespace fivebyte::spectrum {

/// Where a run has paused.
enum class Spot : uint8_t {
  start,             // it has been given a command, and has done nothing yet
  before_statement,  // which is the one after that which PPC and SUBPPC name
  within,            // a statement, or machine code
  end,
};

/// The statement loop, and within it the tasks that have been suspended and have not finished. It is a plain value.
class Nest {
 public:
  /// Runs until the machine's allowance is used, or it has to wait, or it ends. Throws `Halted`.
  Spot go_on(vm::Vm& vm);

  machine::Wait wait() const { return wait_; }

  /// How many copies of the machine it keeps.
  size_t states_held() const;

  /// The Z80's stack pointer as it stood when the statement began, which is the top of the GO SUB stack.
  machine::Address statement_sp(const machine::Machine& m) const { return levels_.size() > 1 ? statement_sp_ : m.sp; }

 private:
  /// The first is the statement loop, and has no task.
  struct Level {
    std::optional<machine::Task> task;
    uint64_t number = 0;
    machine::SharedState anchor;                  // the machine as it was when this level last went on
    std::vector<machine::FinishedTask> finished;  // what a rerun from the anchor has to be handed
  };

  /// Copies the machine as the anchor of the innermost level.
  void set_anchor(vm::Vm& vm);
  std::optional<Spot> run_innermost(vm::Vm& vm);
  Spot run_loop(vm::Vm& vm);
  std::optional<Spot> run_task(vm::Vm& vm);
  void enter(vm::Vm& vm, machine::Task task, uint64_t number);
  void leave(vm::Vm& vm, machine::FinishedTask finished);

  std::vector<Level> levels_{1};
  vm::LoopState loop_at_anchor_;
  machine::Wait wait_ = machine::Wait::none;
  machine::Address statement_sp_ = 0;
};

}  // namespace fivebyte::spectrum
