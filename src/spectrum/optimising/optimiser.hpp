// Makes a program smaller or faster. Each pass is tried in turn, and kept only if the program still plays the same.
#pragma once

#include "analysis/rewriting/advice.hpp"
#include "formats/load.hpp"
#include "spectrum/replay/replay.hpp"

namespace fivebyte::spectrum::optimising {

enum class Aim : uint8_t { size, speed };

struct Contest {
  size_t lines = 10;
  size_t width = 120;  // see `analysis::rewriting::width_of`
};

struct Request {
  Aim aim = Aim::size;
  std::optional<Contest> contest;  // which then takes the place of the aim
  Fixes fixes;
  std::set<std::string> skipped;  // passes, by name
  std::set<LineNumber> entries;   // lines that are started by hand, and so keep their numbers
  std::vector<Replay> replays;    // which show where the time goes, in place of exploring
  uint64_t seed = 1;
  uint64_t statements = 1'000'000;  // for exploring
};

struct Measure {
  size_t bytes = 0;    // of the program and its saved variables
  double seconds = 0;  // that a 48K would work in all the plays together, apart from waiting
  size_t lines = 0;
};

struct PassResult {
  enum class State : uint8_t {
    applied,
    idle,     // it had nothing to gain
    off,      // because of a danger
    skipped,  // as asked
    dropped,  // the program played differently
  };

  std::string name, summary;
  State state = State::idle;
  std::string reason;  // for one that is off or dropped
  Measure after;
};

struct DangerFound {
  analysis::rewriting::Danger danger;
  std::vector<std::string> passes;  // that it turns off
};

struct ProofSummary {
  size_t plays = 0;
  size_t statements = 0, statements_reached = 0;
  std::vector<LineNumber> lines_not_reached;  // of those that the new program still has
};

struct ContestResult {
  Contest limits;
  size_t lines_used = 0, widest = 0;

  bool fits() const { return lines_used <= limits.lines && widest <= limits.width; }
};

/// Line numbers are those of the program as it was given. Text is UTF-8.
struct Optimised {
  Program program;
  Aim aim = Aim::size;
  Fixes fixes;
  Measure before, after;
  std::vector<PassResult> passes;
  std::vector<DangerFound> dangers;
  std::vector<analysis::rewriting::Advice> advice;
  std::vector<std::string> warnings;
  ProofSummary proof;
  std::optional<ContestResult> contest;
};

/// A snapshot's program is taken as if it had been loaded from a tape. Throws `UserError` if the program does not fit.
Optimised optimise(const formats::Loaded& loaded, ByteView rom_image, const Request& request);

/// Those that `Request::skipped` can name.
std::set<std::string> pass_names();

}  // namespace fivebyte::spectrum::optimising
