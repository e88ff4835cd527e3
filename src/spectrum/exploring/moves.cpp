#include "spectrum/exploring/moves.hpp"

#include <algorithm>

#include "language/byte_strings.hpp"
#include "language/tokens.hpp"
#include "spectrum/replay/replay_words.hpp"

namespace fivebyte::spectrum::exploring {
namespace {

/// Lines with false lengths can lead round for ever with no time passing, so such a run is stopped.
void run_until(Spectrum& spectrum, uint64_t frames) {
  constexpr int most_standstills = 16;
  const machine::Machine& m = spectrum.machine();
  const Budget budget{.tstates = frames * machine::tstates_a_frame};
  for (int standstills = 0; standstills < most_standstills;) {
    const uint64_t began = m.elapsed_tstates();
    const Pause pause = spectrum.advance(budget);
    if (has_refused_answer(spectrum.take_outputs()) || pause.wait == Wait::tape_block) spectrum.give(event::GiveUp{});
    if (spectrum.spot() == Spot::end || m.elapsed_tstates() >= budget.tstates) return;
    if (pause.reason == Pause::Reason::wait && !m.keyboard.is_live) return;
    standstills = m.elapsed_tstates() == began ? standstills + 1 : 0;
  }
  spectrum.give(event::Halt{});
}

bool hold_live_keys(Spectrum& spectrum, const Move& move, uint64_t until) {
  // INPUT's editor clears this flag when it takes a key, which shows that the key has strayed there. Setting it does
  // not change the run, since the editor sets or clears it for each answer before it reads it.
  bool& is_editor_untouched = spectrum.machine().keyboard.is_answer_a_line;
  is_editor_untouched = true;
  if (move.key != 0) spectrum.give(event::KeyDown{move.key});
  if (move.second_key != 0) spectrum.give(event::KeyDown{move.second_key});
  if (move.joystick != 0) spectrum.give(event::Joystick{move.joystick});
  run_until(spectrum, until);
  if (move.joystick != 0) spectrum.give(event::Joystick{0});
  if (move.second_key != 0) spectrum.give(event::KeyUp{move.second_key});
  if (move.key != 0) spectrum.give(event::KeyUp{move.key});
  return is_editor_untouched;
}

/// Leaves in the script only the key that it is part of the way through. Gives how many others it had.
uint32_t take_back_untouched(machine::KeyScript& script) {
  constexpr uint32_t looks_a_key = machine::KeyScript::looks_a_key;
  uint32_t looks_left = 0;
  uint8_t current = 0;
  for (; !script.is_finished(); ++looks_left)
    if (const uint8_t key = script.look(); current == 0) current = key;
  if (looks_left % looks_a_key != 0) script.add(Bytes{current});
  for (uint32_t look = looks_left % looks_a_key; look % looks_a_key != 0; ++look) script.look();
  return looks_left / looks_a_key;
}

/// The script is given more keys than the program can look at, and those that it has not come to are taken back. So
/// the run is the same as if all its keys had been given at the start.
void strike_scripted_keys(Spectrum& spectrum, Move& move, uint64_t until) {
  constexpr uint32_t most_strokes_a_frame = 4;
  machine::KeyScript& script = spectrum.machine().keyboard.script;
  const uint32_t given = (move.frames + 4) * most_strokes_a_frame;
  script.add(Bytes(given, move.key));
  run_until(spectrum, until);
  move.strokes = given - take_back_untouched(script);
}

std::string time_text(uint64_t frames) {
  constexpr int frames_a_second = 50;
  if (frames % frames_a_second != 0) return std::to_string(frames) + (frames == 1 ? " frame" : " frames");
  return std::to_string(frames / frames_a_second) + (frames == frames_a_second ? " second" : " seconds");
}

std::string lines_of(const Move& move) {
  using replay_words::key_name;
  const std::string time = time_text(move.frames) + '\n';
  std::string lines = move.key != 0 ? "hold " + key_name(move.key) + ' ' + time : "wait " + time;
  if (move.answer) return "answer " + replay_words::in_quotes(as_bytes(move.answer->text)) + '\n' + lines;
  if (move.second_key != 0) {
    const std::string first = key_name(move.key) + '\n';
    return "down " + first + "hold " + key_name(move.second_key) + ' ' + time + "up " + first;
  }
  if (move.joystick == 0) return lines;
  return replay_words::joystick_line(move.joystick) + lines + replay_words::joystick_line(0);
}

}  // namespace

/// A long chain is let go in a loop, where destructors that called each other would overflow the stack.
Trail::~Trail() {
  for (std::shared_ptr<const Trail> link = std::move(before); link.use_count() == 1;) link = std::move(link->before);
}

Moves Trail::all() const {
  Moves backward;
  for (const Trail* part = this; part != nullptr; part = part->before.get())
    backward.insert(backward.end(), part->moves.rbegin(), part->moves.rend());
  return {backward.rbegin(), backward.rend()};
}

bool has_refused_answer(const Outputs& outputs) {
  const auto is_refusal = [](const machine::Notice& notice) {
    return notice.kind == machine::Notice::Kind::refused_answer;
  };
  return std::any_of(outputs.notices.begin(), outputs.notices.end(), is_refusal);
}

bool is_waiting_for_answer(const Spectrum& spectrum) { return machine::is_for_answer(spectrum.wait()); }

Question question_of(const Spectrum& spectrum) { return {spectrum.place(), spectrum.wait()}; }

bool perform(Spectrum& spectrum, Move& move, uint64_t frames_before) {
  if (move.answer) {
    Bytes line(move.answer->text.begin(), move.answer->text.end());
    line.push_back(code::enter);
    spectrum.give(event::Answers{std::move(line)});
  }
  if (spectrum.machine().keyboard.is_live) return hold_live_keys(spectrum, move, frames_before + move.frames);
  strike_scripted_keys(spectrum, move, spectrum.machine().elapsed_tstates() / machine::tstates_a_frame + move.frames);
  return true;
}

std::string replay_lines(const Moves& moves) {
  std::string text;
  for (const Move& move : moves) text += lines_of(move);
  return text;
}

uint64_t EffortMeter::overhead(const Spectrum& spectrum) const {
  constexpr uint64_t for_a_move = 20, for_a_wait = 200;  // in which the machine is copied several times
  constexpr uint64_t most_tstates_of_basic = 30'000, tstates_of_code = 250;  // for each statement
  const machine::Machine& m = spectrum.machine();
  const uint64_t tstates = m.tstates - tstates_, in_basic = statements(spectrum) * most_tstates_of_basic;
  const uint64_t in_code = m.has_run_code ? tstates - std::min(tstates, in_basic) : 0;
  return in_code / tstates_of_code + (spectrum.spot() == Spot::before_statement ? for_a_move : for_a_wait);
}

}  // namespace fivebyte::spectrum::exploring
