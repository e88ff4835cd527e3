#include "spectrum/replay/playback.hpp"

#include <algorithm>

#include "spectrum/replay/expectations.hpp"

namespace fivebyte::spectrum {
namespace {

uint64_t elapsed(const Spectrum& spectrum) { return spectrum.machine().elapsed_tstates(); }

bool has_ended(const Spectrum& spectrum) { return spectrum.spot() == Spot::end; }

bool does_time_pass_in_waits(const machine::Machine& m) {
  return m.keyboard.is_live && m.clock != machine::Clock::real;
}

/// A key that has been struck may have to wait its turn before the program sees it.
bool is_key_on_its_way(const machine::Machine& m) {
  return does_time_pass_in_waits(m) && m.keyboard.strokes.has_unseen();
}

}  // namespace

Pause Playback::advance(Spectrum& spectrum, Budget budget) {
  const machine::Machine& m = spectrum.machine();
  take_due_cues(spectrum);
  Budget allowed{std::min(budget.statements, awaited_.value_or(Budget{}).statements),
                 std::min(budget.tstates, awaited_.value_or(Budget{}).tstates)};
  // A wait that is not for time has to notice as soon as the program comes to rest.
  const bool is_wait_for_time = !is_finished() && std::holds_alternative<cue::WaitTime>(replay_.cues[next_].action);
  const bool is_patient = !is_wait_for_time && (allowed.tstates != Budget::unlimited || is_key_on_its_way(m));
  if (is_patient) allowed.tstates = std::min(allowed.tstates, machine::next_frame(elapsed(spectrum)));

  const Pause pause = driver_ ? driver_->advance(allowed) : spectrum.advance(allowed);
  if (pause.wait == Wait::tape_block) give(spectrum, event::GiveUp{});
  const bool is_stuck = m.clock == machine::Clock::real || !is_timed(pause.wait);
  is_at_rest_ = spectrum.wait() != Wait::none && is_stuck && !is_key_on_its_way(m) && !m.keyboard.is_break_pressed;
  take_due_cues(spectrum);

  if (has_ended(spectrum)) return {};
  if (pause.reason == Pause::Reason::breakpoint) return pause;
  if (is_finished() && is_at_rest_) return pause;
  const bool is_spent = elapsed(spectrum) >= budget.tstates ||
                        (pause.reason == Pause::Reason::budget && m.statements >= budget.statements);
  return {is_spent ? Pause::Reason::budget : Pause::Reason::breather, spectrum.wait()};
}

void Playback::give(Spectrum& spectrum, const Event& event) const {
  if (driver_) return driver_->give(event);
  spectrum.give(event);
}

void Playback::take_due_cues(Spectrum& spectrum) {
  const auto take_cue = [&](const auto& action) { return take(spectrum, action); };
  for (; !is_finished() && std::visit(take_cue, replay_.cues[next_].action); ++next_) awaited_.reset();
}

bool Playback::take(Spectrum& spectrum, const Event& event) {
  const bool is_continue = std::holds_alternative<event::Continue>(event);
  if (is_continue ? spectrum.outcome().stop == Stop::stopped : has_ended(spectrum)) return true;
  if (hands_over_ && std::holds_alternative<event::Halt>(event)) return true;
  give(spectrum, event);
  is_at_rest_ = false;
  has_met_report_ = false;
  return true;
}

bool Playback::take(Spectrum& spectrum, cue::WaitTime wait) {
  if (!awaited_) awaited_ = Budget{.tstates = time_ + std::min(wait.tstates, Budget::unlimited - 1 - time_)};
  if (elapsed(spectrum) < awaited_->tstates)
    return end_wait_if(is_at_rest_ && !does_time_pass_in_waits(spectrum.machine()), spectrum);
  time_ = awaited_->tstates;
  return true;
}

bool Playback::take(Spectrum& spectrum, cue::WaitStatements wait) {
  const uint64_t statements = spectrum.machine().statements;
  if (!awaited_) awaited_ = Budget{.statements = statements + wait.count};
  const bool is_there = statements >= awaited_->statements && spectrum.spot() == Spot::before_statement;
  return end_wait_if(is_there || is_at_rest_, spectrum);
}

bool Playback::take(Spectrum& spectrum, cue::WaitForInput wait) {
  const uint64_t now = elapsed(spectrum);
  if (!awaited_) awaited_ = Budget{.tstates = now + std::min(wait.most_tstates, Budget::unlimited - now)};
  return end_wait_if(is_at_rest_ || now >= awaited_->tstates, spectrum);
}

bool Playback::take(Spectrum& spectrum, cue::WaitForEnd /*wait*/) {
  if (is_at_rest_) give(spectrum, event::GiveUp{});
  return end_wait_if(false, spectrum);
}

/// The end of the run ends any wait.
bool Playback::end_wait_if(bool is_over, const Spectrum& spectrum) {
  if (!is_over && !has_ended(spectrum)) return false;
  time_ = machine::start_of_frame(elapsed(spectrum));
  return true;
}

template <class Expectation>
bool Playback::take(Spectrum& spectrum, const Expectation& expected) {
  std::optional<std::string> difference = difference_from(spectrum, expected);
  has_met_report_ |= std::is_same_v<Expectation, cue::ExpectReport> && !difference;
  if (difference) unmet_.push_back({replay_.cues[next_].line, std::move(*difference)});
  return true;
}

}  // namespace fivebyte::spectrum
