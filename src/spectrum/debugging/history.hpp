// All that a run has been through, so that it can be put back to any point and taken forward again.
//
// History is a row of chapters. Each begins with a checkpoint, and lists the events that came after it. Whatever could
// not be done again at just the same place, such as an edit, begins a new chapter instead.
#pragma once

#include <deque>
#include <optional>
#include <vector>

#include "spectrum/spectrum.hpp"

namespace fivebyte::spectrum::debugging {

/// A point in a run.
struct Moment {
  enum class Phase : uint8_t {
    within,   // the last statement that began, or a direct command
    between,  // the program's next statement is about to begin
    ended,
  };

  uint64_t statements = 0;  // begun so far
  Phase phase = Phase::within;
  uint64_t tstates = 0;

  bool is_between() const { return phase == Phase::between; }
  bool operator==(const Moment&) const = default;
};

Moment moment_of(const Spectrum& spectrum);

class History {
 public:
  /// Past this many bytes the older chapters are joined into longer ones, and if that is not enough, the oldest go.
  static constexpr size_t usual_limit = 60'000'000;

  /// A place to come back to. It is good until anything is added to the history.
  struct Bookmark {
    Checkpoint checkpoint;
    Moment moment;
    size_t chapter, events_done;
    bool is_in_past, is_repeatable;
  };

  /// History begins where `spectrum` stands. From now on only this may advance it or give it events.
  History(Spectrum& spectrum, size_t limit);

  bool is_in_past() const { return present_.has_value(); }
  Moment oldest() const { return chapters_.front().start; }
  Moment newest() const { return present_ ? present_->moment : moment_of(spectrum_); }
  size_t bytes() const { return bytes_; }

  /// In the past it gives the recorded events again. It never runs past the present in the same call.
  Pause advance(Budget budget);

  /// These two are for the present only. The second is for when the Spectrum has been changed by other means.
  void give(const Event& event);
  void note_change(Moment before);

  /// Makes this point of the past the present.
  void forget_future();

  /// These go to the last checkpoint that is not after the given point, or else to the oldest.
  void rewind_to_statement(uint64_t statements);
  void rewind_to_time(uint64_t tstates);

  Bookmark bookmark() const;
  void return_to(const Bookmark& bookmark);

 private:
  struct Record {
    Moment moment;
    Event event;
  };

  struct Chapter {
    Checkpoint checkpoint;
    Moment start, end;  // the last chapter has no end
    bool follows_change = false;
    std::vector<Record> records;
    size_t bytes = 0;
    size_t parts = 1;  // how many chapters have been joined to make it
  };

  Pause run_live(Budget budget);
  Pause run_again(Budget budget);
  Pause run(Budget budget);
  bool is_checkpoint_due() const;
  void begin_chapter(Moment end_of_last, bool follows_change);
  void drop_last_chapter();
  void add_bytes(size_t count);
  void join_older_chapters();
  void join(Chapter& first, Chapter next);

  template <class IsAfter>
  void rewind(IsAfter is_after);
  void open_chapter(size_t index);
  Moment next_recorded() const;
  void take_next_recorded();
  bool take_all_due();

  Spectrum& spectrum_;
  size_t limit_, bytes_ = 0;
  std::deque<Chapter> chapters_;
  size_t chapter_ = 0, events_done_ = 0;  // where the run stands
  std::optional<Bookmark> present_;       // while the run is in the past
  bool is_repeatable_ = true;             // a budget would bring the run to just this place again
  int breathers_ = 0;                     // since the last checkpoint
};

}  // namespace fivebyte::spectrum::debugging
