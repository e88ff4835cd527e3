// A replay: the start of a run and its events, written down. docs/replays.md describes the text.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "spectrum/spectrum.hpp"

namespace fivebyte::spectrum {

constexpr int replay_version = 1;

namespace cue {

/// Counted from where the last such wait was due to end, so that a long statement does not put the rest back.
struct WaitTime {
  uint64_t tstates;
};

struct WaitStatements {
  uint64_t count;
};

/// Until the program waits for the player, or ends.
struct WaitForInput {
  uint64_t most_tstates = Budget::unlimited;
};

/// Whatever the program waits for meanwhile cannot come.
struct WaitForEnd {};

struct ExpectScreen {
  Bytes text;
};

struct ExpectTrue {
  std::string condition;  // a BASIC expression, in UTF-8
};

struct ExpectReport {
  std::string start;  // of the report as it is described
};

}  // namespace cue

struct Cue {
  std::variant<Event, cue::WaitTime, cue::WaitStatements, cue::WaitForInput, cue::WaitForEnd, cue::ExpectScreen,
               cue::ExpectTrue, cue::ExpectReport>
      action;
  uint32_t line = 0;  // in the text
};

/// The defaults are those of a replay that a person writes.
struct Replay {
  std::optional<uint32_t> program, rom;  // the fingerprints of those that it was recorded with
  machine::Clock clock = machine::Clock::spectrum;
  uint16_t first_frame = 0;
  bool has_live_keyboard = true;
  bool waits_at_prompts = false;
  Fixes fixes;
  uint64_t statement_limit = UINT64_MAX;
  std::vector<Cue> cues;
};

/// Throws `UserError`, which names the file, the line and the cause.
Replay read_replay(std::string_view text, const std::string& name);

/// For a replay that `recording_of` has made, or any other without expectations.
std::string write_replay(const Replay& replay);

/// The run so far. Its settings must have had `keeps_events` and been timed, and it must have been started once.
Replay recording_of(const Spectrum& spectrum, const Program& program);

/// `settings`, with what the replay decides in place of their own. A replayed run is always timed.
Settings settings_for(const Replay& replay, Settings settings);

/// What a user should be told before the replay is given to this program and ROM image.
std::vector<std::string> mismatches(const Replay& replay, const Program& program, ByteView rom_image);

}  // namespace fivebyte::spectrum
