// Plays a program to find where it stops with an error. docs/exploring.md tells how it searches.
//
// It works in rounds of jobs that do not depend on each other. One at a time, that is:
//
//   Explorer explorer(loaded, rom_image, options);
//   while (explorer.step())
//     if (is_time_up()) explorer.wind_up();
//   show(explorer.findings());
//
// A front end with threads calls `begin_round`, `run_job` and `end_round` itself. The result is the same.
#pragma once

#include <memory>
#include <vector>

#include "spectrum/exploring/coverage.hpp"
#include "spectrum/exploring/finding.hpp"

namespace fivebyte::spectrum::exploring {

struct Options {
  Fixes fixes;
  uint64_t seed = 1;
  /// It winds up at the end of the round in which so many have run. A move, and machine code, count as some too.
  uint64_t statements = UINT64_MAX;
  /// A live keyboard gives findings, and a scripted one gives plays.
  Keys keys = Keys::live;
  bool shortens = true;
  bool tries_unreasonable_answers = true;
};

struct Progress {
  uint64_t statements = 0;  // as `Options::statements` counts them
  uint64_t frames = 0;      // of a Spectrum's time, in all the plays together
  size_t lines = 0, lines_reached = 0;
  size_t faults = 0;
  bool is_winding_up = false;
};

/// All that a run is given at its start, under `Clock::frozen`. Nothing in it depends on how long the program takes or
/// how its lines are numbered, so it can be given to a rewritten program too.
struct Play {
  uint16_t first_frame = 0;
  Bytes keys;               // for `event::ScriptKeys`
  Bytes answers;            // for `event::Answers`
  uint64_t statements = 0;  // after which this program has done what the play is for
};

class Explorer {
 public:
  static constexpr size_t most_findings = 100;

  /// Throws `UserError` if the program does not fit.
  Explorer(const formats::Loaded& loaded, ByteView rom_image, const Options& options = {});
  ~Explorer();

  /// Does one job. Most take a millisecond or so. Gives false when there are no more.
  bool step();

  /// Gives how many jobs the round has, which is 0 when all is done. They may be run by as many as `threads` at once.
  size_t begin_round(size_t threads);
  /// `thread` is below the number of threads, and no two calls at one time may have the same.
  void run_job(size_t job, size_t thread);
  void end_round();

  /// Ends the search after this round. One more round shortens and confirms what has been found.
  void wind_up();

  Progress progress() const;
  const Coverage& coverage() const;

  /// Once all is done. They are in the order of their lines, with those that need an unreasonable answer last.
  const std::vector<Finding>& findings() const;

  /// Between them, they reach every statement that exploring has, and each way that a comparison has come out.
  std::vector<Play> plays() const;

 private:
  struct Search;

  std::unique_ptr<Search> search_;
};

}  // namespace fivebyte::spectrum::exploring
