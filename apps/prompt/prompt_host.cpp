#include "prompt/prompt_host.hpp"

#include <cstdio>
#include <thread>
#include <utility>

#include "formats/error.hpp"
#include "language/byte_strings.hpp"
#include "language/characters.hpp"
#include "machine/typing.hpp"

namespace fivebyte::prompt {
namespace {

using machine::Prompt;
using player::Seconds;

constexpr Seconds short_wait(0.02);

Bytes with_quotes_doubled(ByteView text) {
  Bytes doubled;
  for (const uint8_t character : text) doubled.insert(doubled.end(), character == '"' ? 2 : 1, character);
  return doubled;
}

}  // namespace

std::optional<std::string> PromptHost::finish_command() {
  if (!open_line_.empty()) std::puts("");
  std::fflush(stdout);
  give_keys_back();
  is_line_ended_ = !std::exchange(open_line_, "").empty();
  answer_.clear();
  platform::take_signal(SIGINT);  // one that came too late must not break the next command
  is_break_due_ = false;
  return std::exchange(file_error_, std::nullopt);
}

uint64_t PromptHost::now() const {
  return static_cast<uint64_t>(Seconds(player::WallClock::now() - start_).count() * machine::tstates_a_second);
}

bool PromptHost::is_interrupted() { return is_break_due_ = is_break_due_ || platform::take_signal(SIGINT); }

machine::Attention PromptHost::poll() {
  if (file_error_) return {machine::Request::stop};
  if (!is_interrupted()) return {.key = keyboard_.take_newest()};
  if (reader_.is_interactive() && !key_mode_) open_line_ += "^C";  // which the terminal has echoed
  return {machine::Request::break_key};
}

/// The terminal is left alone until a program looks for a key, so that commands can be typed or pasted ahead.
void PromptHost::listen_for_keys(Seconds longest) {
  using enum player::Event::Kind;
  if (!reader_.is_interactive()) return;
  if (!key_mode_) key_mode_.emplace(platform::TerminalMode::Kind::keys);
  for (const player::Event& event : terminal::read_terminal_keys(decoder_, longest)) {
    if (event.kind == press) keyboard_.tap(event.character, now());
    if (event.kind == repeat) keyboard_.repeat(0, event.character, now());
    is_break_due_ |= event.kind == break_key || event.kind == quit;
  }
}

void PromptHost::give_keys_back() {
  key_mode_.reset();
  keyboard_ = {};
}

uint8_t PromptHost::key_down() {
  listen_for_keys(Seconds(0));
  const uint8_t key = keyboard_.key_down(now());
  return machine::with_caps_lock(m_->memory, key);
}

machine::PortReading PromptHost::read_port(uint16_t port, bool /*from_basic*/) {
  if ((port & 1) != 0) return {};
  listen_for_keys(Seconds(0));
  return {keyboard_.read_port(port, now())};
}

std::optional<machine::Paused> PromptHost::pause(uint16_t frames, bool key_waiting) {
  if (!reader_.is_interactive()) return Host::pause(frames, key_waiting);
  const uint64_t end = frames == 0 ? UINT64_MAX : now() + uint64_t{frames} * machine::tstates_a_frame;
  while (now() < end) {
    listen_for_keys(short_wait);
    if (is_interrupted()) return std::nullopt;
    if (const uint8_t key = keyboard_.take_press(now())) return machine::Paused{0, key};
  }
  return machine::Paused{};
}

void PromptHost::beep(machine::Tone tone) {
  if (!reader_.is_interactive() || is_interrupted()) return;
  if (!loudspeaker_) loudspeaker_ = window::WindowLink::loudspeaker();
  player::Speaker speaker(0);
  speaker.play(tone, 0);
  if (*loudspeaker_) (*loudspeaker_)->play(speaker.take_samples());
  const uint64_t end = now() + uint64_t{tone.cycles} * tone.tstates_a_cycle;
  for (uint64_t time = now(); time < end && !is_interrupted(); time = now())
    std::this_thread::sleep_for(
        std::min(short_wait, Seconds(static_cast<double>(end - time) / machine::tstates_a_second)));
  if (*loudspeaker_ && is_interrupted()) (*loudspeaker_)->hush();
}

std::optional<uint8_t> PromptHost::wait_for_key(Prompt prompt) {
  if (prompt == Prompt::scroll || prompt == Prompt::start_tape) return code::enter;
  if (answer_.empty()) {
    const Bytes keys = keys_of_answer(prompt);
    answer_.assign(keys.begin(), keys.end());
  }
  if (answer_.empty()) return std::nullopt;
  const uint8_t key = answer_.front();
  answer_.pop_front();
  return key;
}

/// The question is printed again as the editor's prompt, so that editing does not rub it out.
Bytes PromptHost::keys_of_answer(Prompt prompt) {
  give_keys_back();
  if (reader_.is_interactive()) std::fputs("\r", stdout);
  const Line line = reader_.read(open_line_.empty() ? "? " : open_line_);
  if (reader_.is_interactive()) is_line_ended_ = !std::exchange(open_line_, "").empty();
  if (line.kind == Line::Kind::end && !reader_.is_interactive()) return {};
  if (line.kind != Line::Kind::text) return {machine::key::down};  // STOP in INPUT, after which CONTINUE asks again
  const std::string text = language::spectrum_text(line.text);
  Bytes keys(text.begin(), text.end());
  if (prompt == Prompt::number) keys = machine::tokenise_answer(*m_, keys);
  if (prompt == Prompt::string) keys = with_quotes_doubled(keys);
  keys.push_back(code::enter);
  return keys;
}

bool PromptHost::drops_refused_input() {
  std::fflush(stdout);
  std::fputs("That is not a number or an expression. Try again.\n", stderr);
  return true;
}

void PromptHost::print(machine::Device /*device*/, ByteView text) {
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

/// The error is kept for the next poll, so that the interpreter stops in its own way.
template <class Work>
void PromptHost::catching_file_errors(Work work) {
  try {
    work();
  } catch (const UserError& error) {
    file_error_ = error.what();
  }
}

void PromptHost::use_tape(machine::TapeUse use, ByteView name) {
  catching_file_errors([&] { tape_.use(use, name, m_->memory[machine::sysvar::ppc] == machine::direct_command); });
}

void PromptHost::save_block(ByteView block) {
  catching_file_errors([&] { tape_.save_block(block); });
}

}  // namespace fivebyte::prompt
