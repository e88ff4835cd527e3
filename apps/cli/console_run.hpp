// Sees a run through on the standard streams: its text goes out, and INPUT takes lines that come in.
#pragma once

#include <optional>
#include <set>
#include <string>

#include "cli/kept_outputs.hpp"
#include "cli/standard_streams.hpp"
#include "spectrum/replay/playback.hpp"

namespace fivebyte::cli {

class ConsoleRun {
 public:
  /// `file` is for messages.
  ConsoleRun(std::string file, std::optional<double> timeout_seconds)
      : streams(timeout_seconds), file_(std::move(file)) {}

  /// `spectrum` has been given something to do. Comes back when that has ended.
  void finish(spectrum::Spectrum& spectrum);

  /// Writes the text and the notices in the order in which they came, and keeps the rest.
  void take(const spectrum::Outputs& outputs);

  StandardStreams streams;
  KeptOutputs kept;
  std::optional<spectrum::Playback> playback;  // with one, neither standard input nor the wall clock is read
  bool shows_output = true;

 private:
  void respond(spectrum::Spectrum& spectrum, spectrum::Pause pause);
  void tell_time(spectrum::Spectrum& spectrum) const;
  void print(ByteView text);
  void tell(const machine::Notice& notice);
  void warn_once(const std::string& message);

  std::string file_;
  std::set<std::string> warned_;
  std::string utf8_;
};

}  // namespace fivebyte::cli
