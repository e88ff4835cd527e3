// Giving a replay's events to a run, each at its time.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "spectrum/replay/replay.hpp"

namespace fivebyte::spectrum {

struct UnmetExpectation {
  uint32_t line;  // of the replay
  std::string difference;
};

class Playback {
 public:
  /// If it `hands_over`, the run goes on where the replay says to stop, for a person to take up.
  explicit Playback(Replay replay, bool hands_over = false) : replay_(std::move(replay)), hands_over_(hands_over) {}

  /// In place of `Spectrum::advance`, for one that has the replay's settings and has been started. It gives the reason
  /// `wait` only once the replay is finished, and so has nothing more to give.
  Pause advance(Spectrum& spectrum, Budget budget = {});

  /// What stands between the replay and a Spectrum that only the debugger may advance and give events to.
  struct Driver {
    std::function<Pause(Budget)> advance;
    std::function<void(const Event&)> give;
  };
  void work_through(Driver driver) { driver_ = std::move(driver); }

  bool is_finished() const { return next_ == replay_.cues.size(); }
  const std::vector<UnmetExpectation>& unmet() const { return unmet_; }

  /// Whether the last report was one that the replay expected.
  bool has_met_report() const { return has_met_report_; }

 private:
  /// Each gives whether its cue is done with.
  bool take(Spectrum& spectrum, const Event& event);
  bool take(Spectrum& spectrum, cue::WaitTime wait);
  bool take(Spectrum& spectrum, cue::WaitStatements wait);
  bool take(Spectrum& spectrum, cue::WaitForInput wait);
  bool take(Spectrum& spectrum, cue::WaitForEnd wait);
  template <class Expectation>
  bool take(Spectrum& spectrum, const Expectation& expected);

  void give(Spectrum& spectrum, const Event& event) const;
  void take_due_cues(Spectrum& spectrum);
  bool end_wait_if(bool is_over, const Spectrum& spectrum);

  Replay replay_;
  bool hands_over_;
  std::optional<Driver> driver_;
  size_t next_ = 0;
  std::optional<Budget> awaited_;  // by the cue that is next, once it has begun
  uint64_t time_ = 0;              // from which the next wait for time is counted
  bool is_at_rest_ = false;        // the program is waiting for something that it has not been given
  bool has_met_report_ = false;
  std::vector<UnmetExpectation> unmet_;
};

}  // namespace fivebyte::spectrum
