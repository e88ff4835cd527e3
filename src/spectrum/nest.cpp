#include "spectrum/nest.hpp"

#include <utility>

#include "machine/task.hpp"

namespace fivebyte::spectrum {

using namespace machine;

Spot Nest::go_on(vm::Vm& vm) {
  wait_ = Wait::none;
  if (vm.parked && vm.parked->why == vm::LoopExit::in_expression) {
    // The interpreter is still within the expression. What a rerun would need is kept, but none is needed now.
    leave(vm, {Task(NoWork{}), levels_.back().number});
  } else {
    set_anchor(vm);
  }
  try {
    for (;;)
      if (const std::optional<Spot> spot = run_innermost(vm)) return *spot;
  } catch (Suspended& suspended) {
    static_cast<State&>(vm.m) = std::move(suspended.state);
    wait_ = suspended.wait;
    enter(vm, suspended.task, suspended.number);
    vm.forget_statement();
    return Spot::within;
  }
}

size_t Nest::states_held() const {
  size_t count = 0;
  for (const Level& level : levels_) count += level.finished.size() + (level.anchor ? 1 : 0);
  return count;
}

void Nest::set_anchor(vm::Vm& vm) {
  levels_.back().anchor = save_state(vm.m);
  levels_.back().finished.clear();
  if (levels_.size() == 1) loop_at_anchor_ = vm.loop;
}

/// Gives nothing if a task has finished, and the level around it is to be rerun.
std::optional<Spot> Nest::run_innermost(vm::Vm& vm) {
  if (levels_.size() == 1) return run_loop(vm);
  if (const std::optional<Spot> spot = run_task(vm)) return spot;
  vm.forget_statement();
  if (levels_.size() == 1) vm.loop = loop_at_anchor_;
  begin_rerun(vm.m, *levels_.back().anchor, levels_.back().finished);
  return std::nullopt;
}

Spot Nest::run_loop(vm::Vm& vm) {
  const vm::LoopExit exit = run_statements(vm);
  end_rerun(vm.m);
  if (exit == vm::LoopExit::in_expression) {
    enter(vm, Task(NoWork{}), vm.m.tasks_begun);
    return Spot::within;
  }
  levels_.back() = {};
  if (exit == vm::LoopExit::finished) return Spot::end;
  return exit == vm::LoopExit::before_statement ? Spot::before_statement : Spot::within;
}

/// The level keeps its task as it was at the anchor, unless the task itself pauses.
std::optional<Spot> Nest::run_task(vm::Vm& vm) {
  FinishedTask working{levels_.back().task.value_or(Task(NoWork{})), levels_.back().number};
  try {
    for (uint32_t steps = 1;; ++steps) {
      const Progress progress = working.task.step(vm.m);
      if (progress.is_finished) break;
      if (!must_suspend(vm.m, progress, steps)) continue;
      levels_.back() = {working.task, working.number};
      wait_ = progress.wait;
      return Spot::within;
    }
  } catch (const Raised& raised) {
    working.thrown = raised;
  } catch (const Rejoined& rejoined) {
    working.thrown = rejoined;
  }
  end_rerun(vm.m);
  leave(vm, std::move(working));
  return std::nullopt;
}

void Nest::enter(vm::Vm& vm, Task task, uint64_t number) {
  if (levels_.size() == 1) statement_sp_ = vm.statement_sp();
  // A rerun will be handed this task whole, so it will never come to those that finished within it.
  std::erase_if(levels_.back().finished, [number](const FinishedTask& inner) { return inner.number > number; });
  levels_.push_back({task, number});
}

void Nest::leave(vm::Vm& vm, FinishedTask finished) {
  levels_.pop_back();
  Level& around = levels_.back();
  // A rerun can do an earlier task for itself, unless an event came while that was suspended.
  if (const size_t count = around.finished.size(); count > 0) {
    const SharedState& before = count > 1 ? around.finished[count - 2].state : around.anchor;
    if (before->state.events_given == around.finished.back().state->state.events_given) around.finished.pop_back();
  }
  finished.state = save_state(vm.m);
  around.finished.push_back(std::move(finished));
}

}  // namespace fivebyte::spectrum
