#include "prompt/command_attendant.hpp"

#include <algorithm>
#include <cstdio>
#include <utility>

#include "formats/error.hpp"
#include "language/characters.hpp"
#include "platform/system/process.hpp"
#include "platform/system/signals.hpp"
#include "prompt/telling.hpp"
#include "spectrum/run_text.hpp"

namespace fivebyte::prompt {
namespace {

using player::Seconds;
using spectrum::Wait;
namespace event = spectrum::event;

constexpr Seconds short_wait(0.02);
constexpr machine::Manners manners_at_prompt = {.answers_by_lines = true, .asks_for_tapes = true};

}  // namespace

CommandAttendant::CommandAttendant(LineReader& reader, spectrum::Spectrum& spectrum,
                                   spectrum::debugging::Debugger& debugger)
    : reader_(reader),
      spectrum_(spectrum),
      debugger_(debugger),
      usual_manners_(spectrum.machine().manners),
      tape_(spectrum.settings().fixes) {}

spectrum::Settings CommandAttendant::settings_for(const LineReader& reader, spectrum::Settings settings) {
  settings.has_live_keyboard = reader.is_interactive();
  settings.manners = manners_at_prompt;
  return settings;
}

/// Even in a game, a tape command that is typed uses files.
void CommandAttendant::enter(ByteView typed) {
  spectrum_.machine().manners = manners_at_prompt;
  debugger_.enter_command(tape_.begin_command(typed));
}

std::optional<std::string> CommandAttendant::attend(bool hands_over) {
  std::optional<std::string> file_error;
  try {
    while (advance(hands_over)) continue;
  } catch (const UserError& error) {
    file_error = error.what();
    if (debugger_.is_moving()) debugger_.give(event::Halt{});
    debugger_.advance();
  }
  finish_command();
  return file_error;
}

/// Gives whether there is more to do.
bool CommandAttendant::advance(bool hands_over) {
  const bool is_for_game = hands_over && debugger_.is_running_freely();
  if (!debugger_.is_moving() || (is_for_game && spectrum::debugging::moment_of(spectrum_).is_between())) return false;
  if (spectrum_.machine().clock == machine::Clock::real) debugger_.give(event::WorldTime{now()});
  const spectrum::Pause pause =
      debugger_.advance({.statements = is_for_game ? spectrum_.machine().statements : spectrum::Budget::unlimited});
  take_outputs();
  if (!debugger_.is_moving()) return false;
  if (!debugger_.history().is_in_past()) {
    respond(pause.wait);
  } else if (platform::take_signal(platform::Signal::interrupt)) {
    debugger_.pause();
  }
  return true;
}

void CommandAttendant::finish_command() {
  if (!open_line_.empty()) std::puts("");
  std::fflush(stdout);
  key_mode_.reset();
  spectrum_.machine().manners = usual_manners_;
  tape_.begin_command({});  // the names that were typed must not serve a program that is stepped on afterwards
  looks_seen_ = spectrum_.machine().keyboard.looks;
  is_line_ended_ = !std::exchange(open_line_, "").empty();
  platform::take_signal(platform::Signal::interrupt);  // one that came too late must not break the next command
}

uint64_t CommandAttendant::now() const {
  return static_cast<uint64_t>(Seconds(player::WallClock::now() - start_).count() * machine::tstates_a_second);
}

void CommandAttendant::take_outputs() {
  const spectrum::Outputs outputs = spectrum_.take_outputs();
  print(outputs.screen_text);
  print(outputs.printer_text);
  for (const std::string& line : debugger_.take_log()) {
    if (!std::exchange(open_line_, "").empty()) std::puts("");
    say(line);
  }
  for (const machine::Notice& notice : outputs.notices) {
    if (notice.kind != machine::Notice::Kind::refused_answer) continue;
    std::fflush(stdout);
    std::fputs("That is not a number or an expression. Try again.\n", stderr);
  }
  for (const machine::Sound& sound : outputs.sounds)
    if (sound.tone.cycles != 0 && reader_.is_interactive()) play(sound.tone);
  for (const Bytes& block : outputs.saved_blocks) tape_.save_block(block);
}

void CommandAttendant::print(ByteView text) {
  constexpr size_t longest_question = 200;
  for (const uint8_t character : text) {
    const bool is_newline = character == code::enter;
    if (std::exchange(is_line_ended_, false) && is_newline) continue;
    const std::string shown = is_newline ? "\n" : language::character_text(character);
    std::fputs(shown.c_str(), stdout);
    if (is_newline || open_line_.size() > longest_question) open_line_.clear();
    if (!is_newline) open_line_ += shown;
  }
  if (reader_.is_interactive()) std::fflush(stdout);
}

void CommandAttendant::play(machine::Tone tone) {
  if (!loudspeaker_) loudspeaker_ = window::WindowLink::loudspeaker();
  player::Speaker speaker(0);
  speaker.play({.tone = tone});
  if (*loudspeaker_) (*loudspeaker_)->play(speaker.take_samples());
  note_end_ = spectrum_.machine().frames.world_tstates + tone.tstates();
}

void CommandAttendant::respond(Wait wait) {
  if (platform::take_signal(platform::Signal::interrupt)) {
    if (reader_.is_interactive() && !key_mode_) open_line_ += "^C";  // which the terminal has echoed
    return press_break();
  }
  if (is_for_answer(wait)) return answer(wait);
  if (wait == Wait::tape || wait == Wait::tape_block) return serve_tape(wait);
  if (wait == Wait::prompt) return debugger_.give(event::Tap{machine::key::enter});
  if (wait == Wait::note) return wait_out_note();
  if (!reader_.is_interactive()) {
    if (wait != Wait::none) debugger_.give(event::GiveUp{});
    return;
  }
  // The terminal is left alone until a program looks for a key, so that commands can be typed or pasted ahead.
  const uint64_t looks = spectrum_.machine().keyboard.looks;
  if (std::exchange(looks_seen_, looks) != looks || wait != Wait::none)
    listen_for_keys(wait == Wait::none ? Seconds(0) : short_wait / 4);
}

void CommandAttendant::press_break() {
  if (loudspeaker_ && *loudspeaker_) (*loudspeaker_)->hush();
  debugger_.give(event::Break{});
}

void CommandAttendant::listen_for_keys(Seconds longest) {
  using enum player::Event::Kind;
  if (!key_mode_) key_mode_.emplace(platform::TerminalMode::Kind::keys);
  for (const player::Event& key : terminal::read_terminal_keys(decoder_, longest)) {
    debugger_.give(event::WorldTime{now()});  // or after a slow turn the key would be too old to be seen
    if (key.kind == press) debugger_.give(event::Tap{key.character});
    if (key.kind == repeat) debugger_.give(event::Repeat{key.character});
    if (key.kind == break_key || key.kind == quit) press_break();
  }
}

void CommandAttendant::wait_out_note() {
  const uint64_t left = note_end_ - std::min(note_end_, now());
  platform::sleep_for(std::min(short_wait, Seconds(static_cast<double>(left) / machine::tstates_a_second)));
}

/// The question is printed again as the editor's prompt, so that editing does not rub it out.
void CommandAttendant::answer(Wait wait) {
  key_mode_.reset();
  looks_seen_ = spectrum_.machine().keyboard.looks;
  if (reader_.is_interactive()) std::fputs("\r", stdout);
  const Line line = reader_.read(open_line_.empty() ? "? " : open_line_);
  if (reader_.is_interactive()) is_line_ended_ = !std::exchange(open_line_, "").empty();
  if (line.kind == Line::Kind::end && !reader_.is_interactive()) return debugger_.give(event::GiveUp{});
  if (line.kind != Line::Kind::text) return press_break();  // STOP in INPUT, after which CONTINUE asks again
  debugger_.give(event::Answers{spectrum::plain_answer_line(line.text, wait)});
}

void CommandAttendant::serve_tape(Wait wait) {
  const machine::Machine& m = spectrum_.machine();
  if (wait == Wait::tape && m.tape.request) {
    tape_.use(*m.tape.request, m.statements);
    return debugger_.give(event::TapeBlocks{});
  }
  const std::optional<Bytes> block = tape_.load_block();
  debugger_.give(block ? spectrum::Event(event::TapeBlocks{{*block}}) : event::GiveUp{});
}

}  // namespace fivebyte::prompt
