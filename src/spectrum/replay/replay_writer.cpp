#include <algorithm>
#include <array>
#include <charconv>

#include "language/fix_names.hpp"
#include "language/tokens.hpp"
#include "spectrum/replay/replay.hpp"
#include "spectrum/replay/replay_words.hpp"

namespace fivebyte::spectrum {
namespace {

using machine::tstates_a_frame;
using replay_words::in_quotes;
using replay_words::key_name;

std::string line_of(std::string_view word, std::string_view rest) {
  return std::string(word).append(" ").append(rest) + '\n';
}

std::string in_hexadecimal(uint32_t value) {
  std::array<char, 8> digits{};
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value, 16).ptr};
}

/// Gives nothing for what the reader puts in by itself.
struct CueWriter {
  std::string operator()(const Event& event) const { return std::visit(*this, event); }
  std::string operator()(event::KeyDown key) const { return line_of("down", key_name(key.character)); }
  std::string operator()(event::KeyUp key) const { return line_of("up", key_name(key.character)); }
  std::string operator()(event::Tap key) const { return line_of("press", key_name(key.character)); }
  std::string operator()(event::Repeat key) const { return line_of("repeat", key_name(key.character)); }
  std::string operator()(event::Break /*key*/) const { return "break\n"; }
  std::string operator()(event::TakeOver /*person*/) const { return "takeover\n"; }
  std::string operator()(event::Continue /*command*/) const { return "continue\n"; }
  std::string operator()(event::Halt halt) const { return halt.stop == Stop::stopped ? "timeout\n" : "stop\n"; }
  std::string operator()(const event::ScriptKeys& script) const { return line_of("keys", in_quotes(script.keys)); }
  std::string operator()(event::WorldTime time) const {
    return line_of("tick", std::to_string(time.tstates / tstates_a_frame));
  }

  std::string operator()(event::Shifts held) const {
    return line_of("shifts", replay_words::shifts[(held.caps ? 1 : 0) + (held.symbol ? 2 : 0)]);
  }

  std::string operator()(event::Joystick stick) const { return replay_words::joystick_line(stick.bits); }

  std::string operator()(const event::Answers& answers) const {
    std::string lines;
    for (auto start = answers.lines.begin(); start != answers.lines.end();) {
      const auto end = std::find(start, answers.lines.end(), code::enter);
      lines += line_of("answer", in_quotes(Bytes(start, end)));
      start = end == answers.lines.end() ? end : end + 1;
    }
    return lines;
  }

  std::string operator()(cue::WaitTime wait) const {
    if (wait.tstates % tstates_a_frame != 0) return line_of("wait", std::to_string(wait.tstates) + " tstates");
    return line_of("wait", std::to_string(wait.tstates / tstates_a_frame) +
                               (wait.tstates == tstates_a_frame ? " frame" : " frames"));
  }

  std::string operator()(cue::WaitStatements wait) const {
    return line_of("wait", std::to_string(wait.count) + " statements");
  }
  std::string operator()(cue::WaitForInput /*wait*/) const { return "wait for input\n"; }

  template <class Implied>
  std::string operator()(const Implied& /*cue*/) const {
    return "";
  }
};

}  // namespace

std::string write_replay(const Replay& replay) {
  namespace words = replay_words;
  const size_t fixes = language::index_of(replay.fixes);
  std::string text = line_of(words::first_line, std::to_string(replay_version));
  if (replay.program) text += line_of("program", in_hexadecimal(*replay.program));
  if (replay.rom) text += line_of("rom", in_hexadecimal(*replay.rom));
  if (replay.clock != machine::Clock::spectrum)
    text += line_of("clock", words::clocks[static_cast<size_t>(replay.clock)]);
  if (replay.first_frame != 0) text += line_of("frames", std::to_string(replay.first_frame));
  if (!replay.has_live_keyboard) text += line_of("keyboard", words::keyboards[0]);
  if (replay.waits_at_prompts) text += line_of("prompts", words::prompts[1]);
  if (fixes != 0) text += line_of("fix", language::fix_names[fixes]);
  if (replay.statement_limit != UINT64_MAX) text += line_of("limit", std::to_string(replay.statement_limit));
  text += '\n';
  for (const Cue& cue : replay.cues) text += std::visit(CueWriter{}, cue.action);
  return text;
}

}  // namespace fivebyte::spectrum
