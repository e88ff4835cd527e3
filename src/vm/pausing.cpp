#include "vm/pausing.hpp"

#include <algorithm>
#include <utility>

#include "machine/task.hpp"
#include "machine/timekeeping.hpp"

namespace fivebyte::vm {

using namespace machine;

namespace {

constexpr uint32_t most_calls_without_pause = 1 << 15;

void park(Vm& vm, const Instruction* next, LoopExit why) {
  vm.parked = {next, why};
  vm.next = &vm.exit;
}

}  // namespace

bool has_breakpoint_in(const Vm& vm, LineNumber line) {
  const auto first = vm.breakpoints.lower_bound({line, 0});
  return first != vm.breakpoints.end() && first->line == line;
}

bool is_at_breakpoint(const Vm& vm) {
  const Memory& memory = vm.m.memory;
  return vm.breakpoints.contains({memory[sysvar::ppc], static_cast<uint8_t>(memory[sysvar::subppc] + 1)});
}

bool is_budget_spent(const Machine& m) {
  const Budget& budget = m.allowance.budget;
  const bool is_counted = m.memory[sysvar::ppc] != direct_command;
  return m.elapsed_tstates() >= budget.tstates || (is_counted && m.statements >= budget.statements);
}

bool pause_before_statement(Vm& vm, const Instruction& i) {
  Machine& m = vm.m;
  if (std::exchange(vm.loop.has_paused, false) || m.rerun.is_on()) return false;
  if (m.allowance.work_left > 0 && !is_budget_spent(m) && !is_at_breakpoint(vm)) return false;
  vm.loop.paused_at = vm.address_of(i.at);
  vm.loop.resume = Resume::statement;
  vm.loop.has_paused = true;
  park(vm, &i, LoopExit::before_statement);
  return true;
}

void leave_before_statement(Vm& vm, const Instruction& i) {
  Memory& memory = vm.m.memory;
  locate_statement(memory, i);
  memory.set(sysvar::subppc, i.statement - 1);
  memory.set(sysvar::ch_add, vm.address_of(i.at));
  vm.leave_for(Resume::statement);
}

/// To a rerun, this is a task that finishes at once.
void pause_in_long_expression(Vm& vm, const Instruction& /*i*/) {
  Machine& m = vm.m;
  if (m.is_timed) pay(m);
  if (m.rerun.has_reached(++m.tasks_begun)) take_finished_task(m);
  if (m.keyboard.is_break_pressed) throw Halted{Stop::report};
  if (++vm.stint.calls < most_calls_without_pause && m.elapsed_tstates() < m.allowance.budget.tstates) return;
  vm.stint.calls = 0;
  end_rerun_if_astray(m);
  if (m.rerun.is_on()) return;
  if (m.code_runs_open > 0) throw Suspended{Task(NoWork{}), m.tasks_begun, Wait::none, m};
  park(vm, vm.next, LoopExit::in_expression);
}

bool calls_other_text(std::span<const Step> steps) {
  return std::any_of(steps.begin(), steps.end(), [](const Step& step) {
    const bool is_val = step.symbol == token::val || step.symbol == token::val_string;
    return step.action == Action::call || (step.action == Action::function && is_val);
  });
}

void spend_work(Vm& vm) {
  constexpr int full_patience = 256;
  constexpr size_t most_text_held = 1 << 20;
  Machine& m = vm.m;
  vm.stint.patience = m.keyboard.is_break_pressed ? 0 : full_patience;
  vm.stint.calls = 0;
  end_rerun_if_astray(m);
  const bool is_output_large = m.outputs.screen_text.size() + m.outputs.printer_dots.size() > most_text_held;
  m.allowance.work_left = is_output_large ? 0 : m.allowance.work_left - 1;
}

}  // namespace fivebyte::vm
