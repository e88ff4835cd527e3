// Moving through history at full speed. Each of these does a little work at a time, and then says whether it is done.
#pragma once

#include <optional>
#include <vector>

#include "spectrum/debugging/breakpoints.hpp"
#include "spectrum/debugging/history.hpp"
#include "spectrum/debugging/rest.hpp"
#include "spectrum/debugging/watched.hpp"

namespace fivebyte::spectrum::debugging {

/// Goes to where a budget would have paused the run, or to the nearest point that history has.
class Seek {
 public:
  /// `goal` gives either statements or T-states.
  Seek(Spectrum& spectrum, History& history, Budget goal);

  bool work();

 private:
  bool has_arrived() const;

  Spectrum* spectrum_;
  History* history_;
  Budget goal_;
};

/// What a search back stops at.
struct Quarry {
  const Breakpoints* breakpoints = nullptr;
  std::vector<Watched> watches;
  std::optional<int> depth;  // any statement with no more GO SUBs waiting than this
  bool stays_if_none = false;
};

/// Finds the last statement that `Quarry` describes. A run goes only forward, so it runs through one stretch of history
/// after another, each earlier than the last, and then goes to the last find in the first stretch that has any.
class SearchBack {
 public:
  SearchBack(Spectrum& spectrum, History& history, Quarry quarry);

  std::optional<Rest> work();

  /// Puts the run back where the search began.
  void abandon() { history_->return_to(origin_); }

 private:
  struct Find {
    uint64_t statements;
    Rest rest;
  };

  void begin_stretch();
  void examine();
  void note_changes(const Readings& after);
  void end_stretch();

  Spectrum* spectrum_;
  History* history_;
  Quarry quarry_;
  History::Bookmark origin_;

  // The stretch has the statements that began when the count was from `first_` up to, but not at, `end_`.
  uint64_t first_, end_, length_ = 2;
  std::optional<Seek> seek_;  // to the start of the stretch, or at last to the find
  std::optional<uint64_t> examined_;
  StatementPlace examined_place_;
  Readings readings_, at_first_, at_end_;
  std::optional<Find> find_;
  std::optional<Rest> result_;
};

}  // namespace fivebyte::spectrum::debugging
