#include "spectrum/debugging/journey.hpp"

#include <algorithm>
#include <utility>

namespace fivebyte::spectrum::debugging {

Seek::Seek(Spectrum& spectrum, History& history, Budget goal) : spectrum_(&spectrum), history_(&history), goal_(goal) {
  if (goal.tstates == Budget::unlimited) {
    history.rewind_to_statement(goal.statements);
  } else {
    history.rewind_to_time(goal.tstates);
  }
}

bool Seek::has_arrived() const {
  const Moment now = moment_of(*spectrum_);
  return !history_->is_in_past() || now.tstates >= goal_.tstates ||
         (now.is_between() && now.statements >= goal_.statements);
}

bool Seek::work() {
  if (!has_arrived()) history_->advance(goal_);
  return has_arrived();
}

SearchBack::SearchBack(Spectrum& spectrum, History& history, Quarry quarry)
    : spectrum_(&spectrum),
      history_(&history),
      quarry_(std::move(quarry)),
      origin_(history.bookmark()),
      first_(origin_.moment.statements),
      end_(first_),
      at_first_(read_all(quarry_.watches, spectrum)) {
  begin_stretch();
}

/// The first stretches are short, because what is wanted is usually near.
void SearchBack::begin_stretch() {
  constexpr uint64_t growth = 8, longest = 65'536;
  const uint64_t oldest = history_->oldest().statements;
  if (first_ <= oldest) {
    result_ = Rest{quarry_.stays_if_none ? Rest::Reason::no_change : Rest::Reason::oldest};
    if (quarry_.stays_if_none || origin_.moment.statements <= oldest) return abandon();
    seek_.emplace(*spectrum_, *history_, Budget{.statements = oldest});
    return;
  }
  end_ = first_;
  at_end_ = std::move(at_first_);
  first_ -= std::min(length_, end_ - oldest);
  length_ = std::min(length_ * growth, longest);
  examined_.reset();
  seek_.emplace(*spectrum_, *history_, Budget{.statements = first_});
}

std::optional<Rest> SearchBack::work() {
  if (seek_) {
    if (!seek_->work()) return std::nullopt;
    seek_.reset();
  } else if (!result_) {
    const bool looks_at_each = quarry_.depth || !quarry_.watches.empty();
    history_->advance({.statements = looks_at_each ? examined_.value_or(first_) + 1 : end_ - 1});
  }
  if (result_) return result_;
  const Moment now = moment_of(*spectrum_);
  if (now.is_between() && now.statements < end_ && now.statements != examined_) examine();
  if (examined_ == end_ - 1 || now.statements >= end_ || !history_->is_in_past()) end_stretch();
  return std::nullopt;
}

void SearchBack::examine() {
  const uint64_t statements = spectrum_->machine().statements;
  Readings readings = read_all(quarry_.watches, *spectrum_);
  if (examined_) {
    note_changes(readings);
  } else {
    at_first_ = readings;
  }
  readings_ = std::move(readings);
  examined_ = statements;
  examined_place_ = spectrum_->place();
  if (quarry_.depth && go_sub_depth(*spectrum_) <= *quarry_.depth) find_ = {statements, {Rest::Reason::arrived}};
  if (quarry_.breakpoints == nullptr) return;
  if (const std::optional<size_t> index = quarry_.breakpoints->meet_going_back(*spectrum_))
    find_ = {statements, {Rest::Reason::breakpoint, *index}};
}

/// `after` is how the statement that was last examined has left things.
void SearchBack::note_changes(const Readings& after) {
  const std::optional<size_t> index = first_change(readings_, after);
  if (index && examined_)
    find_ = {*examined_, {Rest::Reason::change, *index, quarry_.watches[*index].name(), examined_place_}};
}

void SearchBack::end_stretch() {
  note_changes(at_end_);
  if (!find_) return begin_stretch();
  result_ = find_->rest;
  seek_.emplace(*spectrum_, *history_, Budget{.statements = find_->statements});
}

}  // namespace fivebyte::spectrum::debugging
