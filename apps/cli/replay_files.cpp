#include "cli/replay_files.hpp"

#include "cli/inputs.hpp"
#include "formats/encodings.hpp"
#include "formats/names.hpp"
#include "language/byte_strings.hpp"
#include "platform/files.hpp"

namespace fivebyte::cli {

spectrum::Replay read_replay_file(const std::string& path) {
  const std::string name = formats::input_name(path);
  return spectrum::read_replay(formats::text_of_file(platform::read_file(path), name, "a replay"), name);
}

void ReplayFiles::add_replay_option(Command& command) {
  command.option("--replay", "FILE", replay_path_, "Take the keys, answers and clock from a replay");
}

void ReplayFiles::add_record_option(Command& command) {
  command.option("--record", "FILE", record_path_, "Write the keys, answers and clock as a replay");
}

void ReplayFiles::open(const std::vector<std::string>& inputs, Fixes& fixes) {
  if (record_path_) {
    refuse_to_overwrite(replay_path_.value_or(""), *record_path_);
    reserve_output(*record_path_, inputs);
  }
  if (replay_path_) fixes = settings_for(replay_.emplace(read_replay_file(*replay_path_)), {fixes}).fixes;
}

spectrum::Settings ReplayFiles::applied_to(spectrum::Settings settings) const {
  settings.keeps_events |= record_path_.has_value();
  settings.is_timed |= record_path_.has_value();
  return replay_ ? settings_for(*replay_, settings) : settings;
}

std::optional<spectrum::Playback> ReplayFiles::playback(bool hands_over) const {
  return replay_ ? std::optional(spectrum::Playback(*replay_, hands_over)) : std::nullopt;
}

std::vector<std::string> ReplayFiles::warnings(const Program& program, ByteView rom_image) const {
  if (!replay_ || !replay_path_) return {};
  std::vector<std::string> messages = mismatches(*replay_, program, rom_image);
  for (std::string& message : messages)
    message = language::describe(language::Severity::warning, message, formats::input_name(*replay_path_));
  return messages;
}

std::vector<std::string> ReplayFiles::errors(const spectrum::Playback& playback) const {
  std::vector<std::string> messages;
  for (const spectrum::UnmetExpectation& unmet : playback.unmet()) {
    const std::string place = formats::input_name(replay_path_.value_or("")) + ":" + std::to_string(unmet.line);
    messages.push_back(language::describe(language::Severity::error, unmet.difference, place));
  }
  return messages;
}

void ReplayFiles::write_recording(const spectrum::Spectrum& spectrum, const Program& program) const {
  if (record_path_) platform::write_file(*record_path_, as_bytes(write_replay(recording_of(spectrum, program))));
}

}  // namespace fivebyte::cli
