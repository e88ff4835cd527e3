// Moving. The members that change the run are in interventions.cpp.
#include "spectrum/debugging/debugger.hpp"

#include <algorithm>
#include <climits>
#include <utility>

namespace fivebyte::spectrum::debugging {
namespace {

/// `advance` comes back after this many short runs, such as single statements, or after the first long one.
constexpr int most_short_runs = 256;

std::optional<int> depth_wanted(Move move, const Spectrum& spectrum) {
  switch (move) {
    case Move::run:
    case Move::run_back: return std::nullopt;
    case Move::step:
    case Move::back: return INT_MAX;
    case Move::over:
    case Move::back_over: return go_sub_depth(spectrum);
    case Move::out:
    case Move::back_out: break;
  }
  return go_sub_depth(spectrum) - 1;
}

bool was_long(Moment before, Moment after) {
  constexpr uint64_t many_statements = 1000;
  return after.statements == before.statements || after.statements - before.statements > many_statements;
}

bool has_spent(const Moment& now, Budget budget) {
  return now.tstates >= budget.tstates || (now.is_between() && now.statements >= budget.statements);
}

}  // namespace

Debugger::Debugger(Spectrum& spectrum, size_t history_limit) : spectrum_(spectrum), history_(spectrum, history_limit) {}

void Debugger::set_breakpoints(const std::vector<Breakpoint>& breakpoints) {
  breakpoints_.replace(breakpoints);
  spectrum_.set_breakpoints(breakpoints_.places());
}

void Debugger::set_watches(std::vector<Watched> watches) {
  watches_ = std::move(watches);
  take_readings();
}

void Debugger::take_readings() {
  readings_ = read_all(watches_, spectrum_);
  readings_place_ = spectrum_.place();
}

std::vector<std::string> Debugger::take_log() { return std::exchange(log_, {}); }

void Debugger::go(Move move) {
  pause();
  if (move < Move::run_back) return set_off(move);
  const uint64_t statements = spectrum_.machine().statements;
  if (move == Move::back && statements > history_.oldest().statements) return seek({.statements = statements - 1});
  interruption_.reset();
  search_.emplace(spectrum_, history_, Quarry{&breakpoints_, watches_, depth_wanted(move, spectrum_)});
}

void Debugger::set_off(Move move) {
  const Moment now = moment_of(spectrum_);
  is_going_forward_ = true;
  goal_depth_ = depth_wanted(move, spectrum_);
  examined_ = now.is_between() ? std::optional(now.statements) : std::nullopt;
  take_readings();
}

void Debugger::find_last_change(const Watched& watched) {
  pause();
  interruption_.reset();
  search_.emplace(spectrum_, history_, Quarry{.watches = {watched}, .stays_if_none = true});
}

void Debugger::seek(Budget goal) {
  seek_.reset();  // where an earlier one was going no longer matters
  pause();
  interruption_.reset();
  seek_.emplace(spectrum_, history_, goal);
}

void Debugger::pause() {
  // A seek sets out from a checkpoint before its goal, which is no place to be left at or to step back from.
  while (seek_) travel();
  if (search_) search_->abandon();
  if (is_moving()) come_to_rest({Rest::Reason::paused});
}

void Debugger::come_to_rest(Rest rest) {
  rest_ = std::move(rest);
  is_going_forward_ = false;
  seek_.reset();
  search_.reset();
}

Pause Debugger::advance(Budget budget) {
  Pause pause{Pause::Reason::breather};
  if (is_travelling()) {
    travel();
  } else if (is_going_forward_) {
    pause = go_forward(budget);
  }
  if (is_moving()) return pause;
  return {rest_.reason == Rest::Reason::ended ? Pause::Reason::end : Pause::Reason::breakpoint};
}

/// What is printed and played on the way has been given out before.
void Debugger::travel() {
  has_been_in_past_ = true;
  Outputs held = spectrum_.take_outputs();
  for (int runs = 0; runs < most_short_runs && is_travelling(); ++runs) {
    const Moment before = moment_of(spectrum_);
    if (seek_ && seek_->work()) come_to_rest({Rest::Reason::arrived});
    if (std::optional<Rest> found = search_ ? search_->work() : std::nullopt) come_to_rest(std::move(*found));
    if (was_long(before, moment_of(spectrum_))) break;
  }
  spectrum_.take_outputs();
  spectrum_.machine().outputs = std::move(held);
}

Pause Debugger::go_forward(Budget budget) {
  const bool looks_at_each = goal_depth_ || !watches_.empty();
  for (int runs = 0; runs < most_short_runs && is_going_forward_; ++runs) {
    const Moment before = moment_of(spectrum_);
    const bool is_repeat = history_.is_in_past();
    if (!is_repeat) release_stale_keys();
    const uint64_t next = looks_at_each ? before.statements + (before.is_between() ? 1 : 0) : Budget::unlimited;
    const size_t blocks_saved = spectrum_.machine().outputs.saved_blocks.size();
    const Pause pause = history_.advance({std::min(budget.statements, next), budget.tstates});
    if (is_repeat) spectrum_.machine().outputs.saved_blocks.resize(blocks_saved);  // a file is not written twice

    const Moment now = moment_of(spectrum_);
    if (now.phase == Moment::Phase::ended) end_run();
    if (now.is_between() && now.statements != examined_) examine();
    if (pause.reason == Pause::Reason::wait) return pause;
    if (has_spent(now, budget)) return {Pause::Reason::budget};
    if (was_long(before, now) || pause.reason == Pause::Reason::breather) break;
  }
  return {Pause::Reason::breather};
}

/// The run is between two statements.
void Debugger::examine() {
  examined_ = spectrum_.machine().statements;
  interruption_.reset();
  const std::optional<size_t> stopper = breakpoints_.meet_going_forward(spectrum_, log_);
  if (has_watch_changed()) return;
  if (stopper) return come_to_rest({Rest::Reason::breakpoint, *stopper});
  if (goal_depth_ && go_sub_depth(spectrum_) <= *goal_depth_) come_to_rest({Rest::Reason::arrived});
}

/// If a watch has changed, this also brings the debugger to rest.
bool Debugger::has_watch_changed() {
  const Readings before = std::move(readings_);
  const StatementPlace changer = readings_place_;
  take_readings();
  const std::optional<size_t> index = first_change(before, readings_);
  if (index) come_to_rest({Rest::Reason::change, *index, watches_[*index].name(), changer});
  return index.has_value();
}

void Debugger::end_run() {
  const Outcome outcome = spectrum_.outcome();
  const std::optional<Interruption> interrupted = std::exchange(interruption_, std::nullopt);
  if (interrupted && interrupted->statements == outcome.statements && interrupted->lines == spectrum_.program().lines) {
    const Moment before = moment_of(spectrum_);
    stand_before(interrupted->place);
    history_.note_change(before);
    return come_to_rest({.reason = Rest::Reason::command_done, .outcome = outcome});
  }
  // The last statement of all may be the one that makes a change.
  const bool may_tell_of_change = outcome.is_success() && outcome.line != 0;
  if (!may_tell_of_change || !has_watch_changed()) come_to_rest({.reason = Rest::Reason::ended, .outcome = outcome});
}

}  // namespace fivebyte::spectrum::debugging
