// `--replay` and `--record`, for the subcommands that run a program.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "spectrum/replay/playback.hpp"

namespace fivebyte::cli {

/// Throws `UserError`.
spectrum::Replay read_replay_file(const std::string& path);

class ReplayFiles {
 public:
  void add_replay_option(Command& command);
  void add_record_option(Command& command);

  /// Reads the replay, and adds its fixes to those that the program is to be read with. Throws if the recording could
  /// not be written, or would destroy the replay or one of the `inputs`.
  void open(const std::vector<std::string>& inputs, Fixes& fixes);

  const std::optional<std::string>& replay_path() const { return replay_path_; }
  const std::optional<std::string>& record_path() const { return record_path_; }

  spectrum::Settings applied_to(spectrum::Settings settings) const;

  /// Nothing without a replay. If it `hands_over`, the run goes on where the replay says to stop.
  std::optional<spectrum::Playback> playback(bool hands_over) const;

  /// Whole messages: what differs from when the replay was recorded, and what it expected in vain.
  std::vector<std::string> warnings(const Program& program, ByteView rom_image) const;
  std::vector<std::string> errors(const spectrum::Playback& playback) const;

  /// If a recording was asked for.
  void write_recording(const spectrum::Spectrum& spectrum, const Program& program) const;

 private:
  std::optional<std::string> replay_path_, record_path_;
  std::optional<spectrum::Replay> replay_;
};

}  // namespace fivebyte::cli
