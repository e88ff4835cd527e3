#include "spectrum/replay/replay.hpp"

#include <algorithm>

namespace fivebyte::spectrum {
namespace {

using machine::start_of_frame;

/// FNV-1a.
uint32_t fingerprint(ByteView bytes) {
  uint32_t hash = 2166136261;
  for (const uint8_t byte : bytes) hash = (hash ^ byte) * 16777619;
  return hash;
}

/// The real clock ticks fifty times a second, but a tick matters only if the program looks before the next.
std::vector<StampedEvent> without_unread_ticks(const std::vector<StampedEvent>& events) {
  std::vector<StampedEvent> kept;
  std::optional<size_t> last_tick;  // in `kept`
  for (const StampedEvent& stamped : events) {
    if (is_any_of<event::WorldTime>(stamped.event)) {
      if (last_tick && kept[*last_tick].clock_readings == stamped.clock_readings) kept.erase(kept.begin() + *last_tick);
      last_tick = kept.size();
    }
    kept.push_back(stamped);
  }
  return kept;
}

/// Waits end at whole frames where they can, since those are what a person can read.
std::vector<Cue> cues_of(const std::vector<StampedEvent>& events, bool is_live) {
  std::vector<Cue> cues;
  uint64_t time = 0;
  for (const StampedEvent& stamped : without_unread_ticks(events)) {
    if (is_any_of<event::GiveUp, event::TapeBlocks>(stamped.event)) continue;  // which come about by themselves
    is_live |= is_any_of<event::TakeOver>(stamped.event);
    const bool can_come_early = !is_live && is_any_of<event::Answers>(stamped.event);
    if (is_any_of<event::Continue>(stamped.event)) {
      cues.emplace_back().action = cue::WaitForEnd{};
      time = start_of_frame(stamped.tstates);
    } else if (!can_come_early && time < stamped.earliest) {
      const uint64_t due =
          start_of_frame(stamped.tstates) >= stamped.earliest ? start_of_frame(stamped.tstates) : stamped.tstates;
      cues.emplace_back().action = cue::WaitTime{due - time};
      time = due;
    }
    cues.push_back({stamped.event});
  }
  return cues;
}

}  // namespace

Replay recording_of(const Spectrum& spectrum, const Program& program) {
  const Settings& settings = spectrum.settings();
  return {.program = fingerprint(program.lines),
          .rom = fingerprint(spectrum.rom_image()),
          .clock = settings.clock,
          .first_frame = settings.first_frame,
          .has_live_keyboard = settings.has_live_keyboard,
          .waits_at_prompts = settings.manners.waits_at_prompts,
          .fixes = settings.fixes,
          .statement_limit = settings.statement_limit,
          .cues = cues_of(spectrum.events(), settings.has_live_keyboard)};
}

Settings settings_for(const Replay& replay, Settings settings) {
  settings.fixes.division |= replay.fixes.division;
  settings.fixes.minus_65536 |= replay.fixes.minus_65536;
  settings.clock = replay.clock;
  settings.first_frame = replay.first_frame;
  settings.statement_limit = std::min(settings.statement_limit, replay.statement_limit);
  settings.is_timed = true;
  settings.has_live_keyboard = replay.has_live_keyboard;
  settings.manners = {.waits_at_prompts = replay.waits_at_prompts, .replays_saves = replay.has_live_keyboard};
  return settings;
}

std::vector<std::string> mismatches(const Replay& replay, const Program& program, ByteView rom_image) {
  std::vector<std::string> found;
  if (replay.program && replay.program != fingerprint(program.lines))
    found.emplace_back("this was recorded with other program text, so the run may go another way");
  if (replay.rom && replay.rom != fingerprint(rom_image))
    found.emplace_back("this was recorded with another ROM image, so the run may go another way");
  return found;
}

}  // namespace fivebyte::spectrum
