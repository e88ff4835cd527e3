#include "spectrum/debugging/history.hpp"

#include <algorithm>
#include <tuple>

#include "z80/code_run.hpp"

namespace fivebyte::spectrum::debugging {
namespace {

// A chapter ends at whichever of these comes first. They bound the work of a step back.
constexpr uint64_t tstates_a_chapter = 4 * uint64_t{machine::tstates_a_second};
constexpr uint64_t statements_a_chapter = 50'000;
constexpr int breathers_a_chapter = 4;

bool has_reached(Moment now, Moment goal) {
  if (now.phase == Moment::Phase::ended) return true;
  const auto order = [](Moment moment) {
    return std::tuple(moment.statements, moment.phase, moment.phase == Moment::Phase::within ? moment.tstates : 0);
  };
  return order(now) >= order(goal);
}

/// `budget`, cut down so that the run does not pass `goal`.
Budget budget_as_far_as(Moment goal, Moment now, Budget budget) {
  if (goal.phase != Moment::Phase::ended) budget.statements = std::min(budget.statements, goal.statements);
  if (goal.phase == Moment::Phase::within && goal.tstates > now.tstates)
    budget.tstates = std::min(budget.tstates, goal.tstates);
  return budget;
}

/// Only such an event is kept as a record. The others end the run or take it up, or hold whole blocks of tape.
bool is_small_and_for_a_device(const Event& event) {
  return !is_any_of<event::GiveUp, event::Halt, event::Continue, event::TapeBlocks>(event);
}

}  // namespace

Moment moment_of(const Spectrum& spectrum) {
  const machine::Machine& m = spectrum.machine();
  Moment moment{m.statements, Moment::Phase::within, m.elapsed_tstates()};
  const bool is_in_program = m.memory[machine::sysvar::ppc] != machine::direct_command;
  if (spectrum.spot() == Spot::end) {
    moment.phase = Moment::Phase::ended;
  } else if (spectrum.spot() == Spot::before_statement ? is_in_program : z80::is_held_before_statement(m)) {
    moment.phase = Moment::Phase::between;
  }
  return moment;
}

History::History(Spectrum& spectrum, size_t limit) : spectrum_(spectrum), limit_(limit) { begin_chapter({}, true); }

Pause History::advance(Budget budget) { return is_in_past() ? run_again(budget) : run_live(budget); }

Pause History::run(Budget budget) {
  const Moment before = moment_of(spectrum_);
  const Pause pause = spectrum_.advance(budget);
  const Moment now = moment_of(spectrum_);
  if (now == before && now.tstates >= budget.tstates) return pause;
  is_repeatable_ = now.is_between() || (spectrum_.machine().is_timed && now.tstates >= budget.tstates);
  return pause;
}

Pause History::run_live(Budget budget) {
  const uint64_t chapter_end = chapters_.back().start.statements + statements_a_chapter;
  Pause pause = run({std::min(budget.statements, chapter_end), budget.tstates});
  if (pause.reason == Pause::Reason::breather) ++breathers_;
  const Moment now = moment_of(spectrum_);
  if (is_checkpoint_due()) begin_chapter(now, false);
  if (pause.reason == Pause::Reason::budget && now.statements < budget.statements && now.tstates < budget.tstates)
    pause.reason = Pause::Reason::breather;
  return pause;
}

/// A checkpoint within a statement holds several copies of memory, so it is put off in the hope of a better place. A
/// wait costs next to nothing to go through again.
bool History::is_checkpoint_due() const {
  const Moment start = chapters_.back().start, now = moment_of(spectrum_);
  if (now.phase == Moment::Phase::ended) return false;
  const int patience = now.is_between() ? 1 : (spectrum_.wait() == Wait::none ? 3 : 16);
  return now.tstates - start.tstates >= patience * tstates_a_chapter || breathers_ >= patience * breathers_a_chapter ||
         now.statements - start.statements >= statements_a_chapter;
}

Pause History::run_again(Budget budget) {
  const Moment before = moment_of(spectrum_);
  Pause pause = run(budget_as_far_as(next_recorded(), before, budget));
  const Moment now = moment_of(spectrum_);
  const bool is_stuck = pause.wait != Wait::none && now == before && now.tstates < budget.tstates;
  if (is_stuck) take_next_recorded();
  // What the run was waiting for may just have come.
  if (take_all_due() || is_stuck) pause = {Pause::Reason::breather};
  return pause;
}

Moment History::next_recorded() const {
  const Chapter& chapter = chapters_[chapter_];
  if (events_done_ < chapter.records.size()) return chapter.records[events_done_].moment;
  return chapter_ + 1 < chapters_.size() ? chapter.end : newest();
}

void History::take_next_recorded() {
  const Chapter& chapter = chapters_[chapter_];
  if (events_done_ < chapter.records.size()) {
    spectrum_.give(chapter.records[events_done_++].event);
  } else if (chapter_ + 1 < chapters_.size()) {
    open_chapter(chapter_ + 1);
  } else if (present_) {
    return_to(Bookmark(*present_));
  }
}

bool History::take_all_due() {
  bool has_taken = false;
  for (; is_in_past() && has_reached(moment_of(spectrum_), next_recorded()); has_taken = true) take_next_recorded();
  return has_taken;
}

void History::open_chapter(size_t index) {
  spectrum_.restore(chapters_[index].checkpoint);
  chapter_ = index;
  events_done_ = 0;
  is_repeatable_ = true;
}

void History::give(const Event& event) {
  const Moment now = moment_of(spectrum_);
  spectrum_.give(event);
  if (!is_repeatable_ || !is_small_and_for_a_device(event)) return note_change(now);
  chapters_.back().records.push_back({now, event});
  ++events_done_;
  add_bytes(2 * sizeof(Record));  // a vector can be half empty
}

/// Of several changes with no statement between them, only the result of the last is kept.
void History::note_change(Moment before) {
  const Chapter& last = chapters_.back();
  if (last.follows_change && last.start.statements == spectrum_.machine().statements) {
    drop_last_chapter();
    if (!chapters_.empty()) before = chapters_.back().end;
  }
  begin_chapter(before, true);
}

void History::begin_chapter(Moment end_of_last, bool follows_change) {
  if (!chapters_.empty()) chapters_.back().end = end_of_last;
  chapters_.push_back({spectrum_.checkpoint(), moment_of(spectrum_), {}, follows_change});
  chapter_ = chapters_.size() - 1;
  events_done_ = 0;
  is_repeatable_ = true;
  breathers_ = 0;
  add_bytes(sizeof(Chapter) + chapters_.back().checkpoint.bytes());
}

void History::drop_last_chapter() {
  bytes_ -= chapters_.back().bytes;
  chapters_.pop_back();
}

void History::add_bytes(size_t count) {
  chapters_.back().bytes += count;
  bytes_ += count;
  if (bytes_ > limit_) join_older_chapters();
  while (bytes_ > limit_ && chapters_.size() > 1) {
    bytes_ -= chapters_.front().bytes;
    chapters_.pop_front();
  }
  chapter_ = chapters_.size() - 1;
  events_done_ = chapters_.back().records.size();
}

/// The newest quarter stay short, so that a step back from the present stays quick. The rest end up of a like length.
void History::join_older_chapters() {
  const size_t older = chapters_.size() * 3 / 4;
  if (older < 2) return;
  size_t parts = 0;
  for (size_t index = 0; index < older; ++index) parts += chapters_[index].parts;
  const size_t most_parts = 3 * parts / older;

  // Only its checkpoint can bring a run to a change, or to an event that was given at no place that a budget can name.
  const auto needs_checkpoint = [](const Chapter& chapter) {
    const bool begins_with_event = !chapter.records.empty() && chapter.records.front().moment == chapter.start;
    return chapter.follows_change || (begins_with_event && !chapter.start.is_between());
  };
  std::deque<Chapter> kept;
  for (size_t index = 0; index < chapters_.size(); ++index) {
    Chapter& chapter = chapters_[index];
    if (index > 0 && index < older && !needs_checkpoint(chapter) && kept.back().parts + chapter.parts <= most_parts) {
      join(kept.back(), std::move(chapter));
    } else {
      kept.push_back(std::move(chapter));
    }
  }
  chapters_ = std::move(kept);
}

void History::join(Chapter& first, Chapter next) {
  const size_t freed = sizeof(Chapter) + next.checkpoint.bytes();
  first.end = next.end;
  first.records.insert(first.records.end(), next.records.begin(), next.records.end());
  first.parts += next.parts;
  first.bytes += next.bytes - freed;
  bytes_ -= freed;
}

void History::forget_future() {
  present_.reset();
  while (chapters_.size() > chapter_ + 1) drop_last_chapter();
  chapters_.back().records.resize(events_done_);
}

template <class IsAfter>
void History::rewind(IsAfter is_after) {
  if (!present_) present_ = bookmark();
  const auto after = std::partition_point(chapters_.begin() + 1, chapters_.end(),
                                          [&](const Chapter& chapter) { return !is_after(chapter.start); });
  open_chapter(after - chapters_.begin() - 1);
  take_all_due();
}

void History::rewind_to_statement(uint64_t statements) {
  rewind([=](Moment start) { return start.statements > statements; });
}

void History::rewind_to_time(uint64_t tstates) {
  rewind([=](Moment start) { return start.tstates > tstates; });
}

History::Bookmark History::bookmark() const {
  return {spectrum_.checkpoint(), moment_of(spectrum_), chapter_, events_done_, is_in_past(), is_repeatable_};
}

void History::return_to(const Bookmark& bookmark) {
  if (bookmark.is_in_past && !present_) present_ = this->bookmark();
  if (!bookmark.is_in_past) present_.reset();
  spectrum_.restore(bookmark.checkpoint);
  chapter_ = bookmark.chapter;
  events_done_ = bookmark.events_done;
  is_repeatable_ = bookmark.is_repeatable;
}

}  // namespace fivebyte::spectrum::debugging
