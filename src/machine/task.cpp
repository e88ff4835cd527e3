#include "machine/task.hpp"

#include <utility>

namespace fivebyte::machine {
namespace {

// Pausing in a task costs a rerun, so a task is let go on for several times as long as the statements around it.
constexpr uint32_t most_steps = 4096, steps_a_unit_of_work = 16;

}  // namespace

bool must_suspend(Machine& m, Progress progress, uint32_t steps) {
  if (m.keyboard.is_break_pressed && progress.wait > Wait::note) throw Halted{Stop::report};
  if (progress.is_blocked) end_rerun(m);
  end_rerun_if_astray(m);
  if (m.rerun.is_on()) return false;
  Allowance& allowance = m.allowance;
  if (steps % steps_a_unit_of_work == 0) --allowance.work_left;
  return progress.is_blocked || m.elapsed_tstates() >= allowance.budget.tstates || allowance.wants_anchor ||
         steps >= most_steps;
}

void begin_rerun(Machine& m, const SavedState& anchor, std::span<const FinishedTask> finished) {
  m.rerun = {finished, take_outputs(m), std::exchange(m.allowance.budget, {})};
  restore_state(m, anchor);
}

void end_rerun(Machine& m) {
  if (!m.rerun.is_on()) return;
  take_outputs(m);
  m.outputs = std::move(m.rerun.held_outputs);
  m.allowance = {.budget = m.rerun.held_budget, .wants_anchor = true};
  m.rerun = {};
}

void end_rerun_if_astray(Machine& m) {
  if (!m.rerun.is_on()) return;
  const State& goal = m.rerun.ahead.front().state->state;
  if (m.statements > goal.statements || m.elapsed_tstates() > goal.elapsed_tstates()) end_rerun(m);
}

Task take_finished_task(Machine& m) {
  const FinishedTask& finished = m.rerun.ahead.front();
  restore_state(m, *finished.state);
  if (m.rerun.ahead.size() == 1) {
    end_rerun(m);
  } else {
    m.rerun.ahead = m.rerun.ahead.subspan(1);
  }
  if (const auto* const raised = std::get_if<Raised>(&finished.thrown)) throw Raised{*raised};
  if (const auto* const rejoined = std::get_if<Rejoined>(&finished.thrown)) throw Rejoined{*rejoined};
  return finished.task;
}

Progress idle(Machine& m, Wait wait) {
  const bool has_end = is_timed(wait) || m.allowance.budget.tstates != Budget::unlimited || m.rerun.is_on();
  const bool does_time_pass = m.keyboard.is_live && m.clock != Clock::real && !m.keyboard.is_break_pressed;
  if (!does_time_pass || !has_end) return Progress::blocked(wait);
  // A program's own interrupt routine keeps running, as it does for music behind a menu.
  if (m.code_runs_open == 0) m.code.serve_interrupt(m);
  m.idle_tstates += next_frame(m.elapsed_tstates()) - m.elapsed_tstates();
  return Progress::unfinished(wait);
}

}  // namespace fivebyte::machine
