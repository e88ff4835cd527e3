// Plays a program and its rewritten forms with the same keys and answers, and compares what they show.
#pragma once

#include "analysis/rewriting/run_counts.hpp"
#include "spectrum/exploring/explorer.hpp"
#include "spectrum/optimising/witness.hpp"
#include "spectrum/replay/replay.hpp"

namespace fivebyte::spectrum::optimising {

struct Comparison {
  std::optional<std::string> difference;  // the first that was seen
  double seconds = 0;                     // of work, in all the plays together
};

class Proof {
 public:
  /// Plays the program as it is. It must fit in memory, and the first two arguments must outlast the proof.
  Proof(const formats::Loaded& loaded, ByteView rom_image, Fixes fixes, const std::vector<exploring::Play>& plays);

  Comparison compare(const Program& rewritten) const;

  size_t plays() const { return records_.size(); }
  double seconds() const;
  const exploring::Coverage& coverage() const { return coverage_; }
  const analysis::rewriting::RunCounts& run_counts() const { return run_counts_; }
  /// Such a play is compared only up to there, since a smaller program may get further.
  bool has_run_out_of_memory() const { return has_run_out_of_memory_; }

 private:
  struct Record {
    exploring::Play play;
    std::vector<Moment> moments;
    Bytes text;                      // all that was printed, which may have scrolled away within one statement
    std::optional<Outcome> outcome;  // if the run came to an end
    uint64_t statements = 0;
    int breathers = 0;
  };

  struct Limits {
    uint64_t statements;
    int breathers;  // which bound the work of machine code, and of a statement that never ends
    size_t moments = SIZE_MAX;
  };

  Record record(const Program& program, const exploring::Play& play, Limits limits, vm::Monitors monitors) const;
  static std::optional<std::string> difference(const Record& old, const Record& now);

  const formats::Loaded& loaded_;
  ByteView rom_image_;
  Fixes fixes_;
  std::vector<Record> records_;
  exploring::Coverage coverage_;
  analysis::rewriting::RunCounts run_counts_;
  bool has_run_out_of_memory_ = false;
};

/// Plays that reach as much of the program as a search of so many statements can.
std::vector<exploring::Play> find_plays(const formats::Loaded& loaded, ByteView rom_image, Fixes fixes, uint64_t seed,
                                        uint64_t statements);

/// How often each statement runs in a person's replay.
analysis::rewriting::RunCounts run_counts_of(const formats::Loaded& loaded, ByteView rom_image, const Replay& replay);

}  // namespace fivebyte::spectrum::optimising
