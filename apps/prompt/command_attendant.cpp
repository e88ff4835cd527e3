#include "prompt/command_attendant.hpp"

#include <algorithm>
#include <csignal>
#include <cstdio>
#include <thread>
#include <utility>

#include "formats/error.hpp"
#include "language/characters.hpp"
#include "spectrum/run_text.hpp"

namespace fivebyte::prompt {
namespace {

using player::Seconds;
using spectrum::Wait;
namespace event = spectrum::event;

constexpr Seconds short_wait(0.02);

}  // namespace

CommandAttendant::CommandAttendant(LineReader& reader, spectrum::Spectrum& spectrum)
    : reader_(reader), spectrum_(spectrum), tape_(spectrum.settings().fixes) {}

spectrum::Settings CommandAttendant::settings_for(const LineReader& reader, spectrum::Settings settings) {
  settings.has_live_keyboard = reader.is_interactive();
  settings.manners = {.answers_by_lines = true, .asks_for_tapes = true};
  return settings;
}

std::optional<std::string> CommandAttendant::run(ByteView typed) {
  std::optional<std::string> file_error;
  spectrum_.enter_command(tape_.begin_command(typed));
  try {
    for (spectrum::Pause pause{spectrum::Pause::Reason::breather}; !pause.is_end();) {
      spectrum_.give(event::WorldTime{now()});
      pause = spectrum_.advance();
      take_outputs();
      if (!pause.is_end()) respond(pause.wait);
    }
  } catch (const UserError& error) {
    file_error = error.what();
    spectrum_.give(event::Halt{});
  }
  finish_command();
  return file_error;
}

void CommandAttendant::finish_command() {
  if (!open_line_.empty()) std::puts("");
  std::fflush(stdout);
  key_mode_.reset();
  looks_seen_ = spectrum_.machine().keyboard.looks;
  is_line_ended_ = !std::exchange(open_line_, "").empty();
  platform::take_signal(SIGINT);  // one that came too late must not break the next command
}

uint64_t CommandAttendant::now() const {
  return static_cast<uint64_t>(Seconds(player::WallClock::now() - start_).count() * machine::tstates_a_second);
}

void CommandAttendant::take_outputs() {
  const spectrum::Outputs outputs = spectrum_.take_outputs();
  print(outputs.screen_text);
  print(outputs.printer_text);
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
  if (platform::take_signal(SIGINT)) {
    if (reader_.is_interactive() && !key_mode_) open_line_ += "^C";  // which the terminal has echoed
    return press_break();
  }
  if (is_for_answer(wait)) return answer(wait);
  if (wait == Wait::tape || wait == Wait::tape_block) return serve_tape(wait);
  if (wait == Wait::note) return wait_out_note();
  if (!reader_.is_interactive()) {
    if (wait != Wait::none) spectrum_.give(event::GiveUp{});
    return;
  }
  // The terminal is left alone until a program looks for a key, so that commands can be typed or pasted ahead.
  const uint64_t looks = spectrum_.machine().keyboard.looks;
  if (std::exchange(looks_seen_, looks) != looks || wait != Wait::none)
    listen_for_keys(wait == Wait::none ? Seconds(0) : short_wait / 4);
}

void CommandAttendant::press_break() {
  if (loudspeaker_ && *loudspeaker_) (*loudspeaker_)->hush();
  spectrum_.give(event::Break{});
}

void CommandAttendant::listen_for_keys(Seconds longest) {
  using enum player::Event::Kind;
  if (!key_mode_) key_mode_.emplace(platform::TerminalMode::Kind::keys);
  for (const player::Event& key : terminal::read_terminal_keys(decoder_, longest)) {
    spectrum_.give(event::WorldTime{now()});  // or after a slow turn the key would be too old to be seen
    if (key.kind == press) spectrum_.give(event::Tap{key.character});
    if (key.kind == repeat) spectrum_.give(event::Repeat{key.character});
    if (key.kind == break_key || key.kind == quit) press_break();
  }
}

void CommandAttendant::wait_out_note() {
  const uint64_t left = note_end_ - std::min(note_end_, now());
  std::this_thread::sleep_for(std::min(short_wait, Seconds(static_cast<double>(left) / machine::tstates_a_second)));
}

/// The question is printed again as the editor's prompt, so that editing does not rub it out.
void CommandAttendant::answer(Wait wait) {
  key_mode_.reset();
  looks_seen_ = spectrum_.machine().keyboard.looks;
  if (reader_.is_interactive()) std::fputs("\r", stdout);
  const Line line = reader_.read(open_line_.empty() ? "? " : open_line_);
  if (reader_.is_interactive()) is_line_ended_ = !std::exchange(open_line_, "").empty();
  if (line.kind == Line::Kind::end && !reader_.is_interactive()) return spectrum_.give(event::GiveUp{});
  if (line.kind != Line::Kind::text) return press_break();  // STOP in INPUT, after which CONTINUE asks again
  spectrum_.give(event::Answers{spectrum::plain_answer_line(line.text, wait)});
}

void CommandAttendant::serve_tape(Wait wait) {
  const machine::Machine& m = spectrum_.machine();
  if (wait == Wait::tape && m.tape.request) {
    tape_.use(*m.tape.request, m.statements);
    return spectrum_.give(event::TapeBlocks{});
  }
  const std::optional<Bytes> block = tape_.load_block();
  spectrum_.give(block ? spectrum::Event(event::TapeBlocks{{*block}}) : event::GiveUp{});
}

}  // namespace fivebyte::prompt
