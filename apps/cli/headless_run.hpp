// A run with no window, as `run` and `profile` make it.
#pragma once

#include <memory>

#include "cli/console_run.hpp"
#include "cli/replay_files.hpp"
#include "cli/running.hpp"
#include "platform/reading_limit.hpp"

namespace fivebyte::cli {

struct HeadlessOptions {
  std::string file;
  formats::LoadOptions load;
  std::optional<std::string> rom;
  std::string keys;
  std::string clock = "real";
  uint64_t max_statements = UINT64_MAX;
  std::optional<double> timeout;
  ReplayFiles replays;

  void add_options(Command& command);

  /// Once the command line has been parsed. Reads the replay, if there is one.
  void check(const Command& command);

  /// The files that are read, which no output may destroy.
  std::vector<std::string> inputs() const;
};

class HeadlessRun {
 public:
  /// Reads the files.
  explicit HeadlessRun(const HeadlessOptions& options);

  /// Runs the program, and prints how it ended.
  spectrum::Outcome go(vm::Monitor* monitor, bool is_timed);

  /// The exit status, once it has run. A report that the replay expects is no failure.
  /// Throws if standard output could not be written. Call it last, so that the run's files are written first.
  int status() const;

  ConsoleRun& console() { return console_; }
  const Program& program() const { return loaded_.program; }
  /// Once it has run.
  spectrum::Spectrum& spectrum() { return *spectrum_; }

 private:
  const HeadlessOptions& options_;
  platform::ReadingLimit reading_limit_;
  formats::Loaded loaded_;
  Bytes rom_;
  ConsoleRun console_;
  std::unique_ptr<spectrum::Spectrum> spectrum_;
};

}  // namespace fivebyte::cli
