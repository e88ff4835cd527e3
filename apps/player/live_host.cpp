#include "player/live_host.hpp"

#include "machine/machine_code.hpp"
#include "machine/typing.hpp"

namespace fivebyte::player {
namespace {

using machine::Prompt;
using machine::tstates_a_frame;
namespace key = machine::key;
namespace sysvar = machine::sysvar;

constexpr Seconds frame_time(double{tstates_a_frame} / machine::tstates_a_second);

Font font_at(const machine::Memory& memory, machine::Address start) {
  Font font;
  for (uint8_t& byte : font) byte = memory[start++];
  return font;
}

}  // namespace

LiveHost::LiveHost(Console& console, const language::Blocks& tape, Arrows arrows)
    : console_(console), tape_(tape.begin(), tape.end()), arrows_(arrows) {}

void LiveHost::begin(machine::Machine& m) {
  m_ = &m;
  activity_ = Activity::running;
  pace_.start(console_.speed(), now());
  speaker_.set_speed(console_.speed());
}

void LiveHost::finish() {
  keep_pace();
  present();
  if (is_interrupted()) console_.front().hush();
  console_.take_order(Order::break_key);
  keyboard_ = {};
  retyping_.clear();
}

View LiveHost::view() const {
  View view{.border = m_->border};
  const ByteView screen = m_->memory.screen();
  std::copy(screen.begin(), screen.end(), view.screen.begin());
  return view;
}

machine::Attention LiveHost::poll() {
  if (now() >= next_look_) keep_pace();
  if (!is_interrupted()) return {.key = with_caps_lock(m_->memory, keyboard_.take_newest())};
  return {console_.order() == Order::break_key ? machine::Request::break_key : machine::Request::stop};
}

/// Sleeps until the wall clock has caught up with the machine. At speed, most calls do nothing.
void LiveHost::keep_pace() {
  constexpr Seconds shortest_sleep(0.002);
  next_look_ = now() - now() % tstates_a_frame + tstates_a_frame;
  speaker_.run_to(now());
  while (!is_interrupted()) {
    const Seconds lead = pace_.time_until(now());
    const bool is_picture_due = WallClock::now() >= next_picture_;
    if (lead < shortest_sleep && !is_picture_due) return;
    if (is_picture_due) present();
    for (const Event& event : console_.wait(std::min(pace_.time_until(now()), frame_time))) hear(event);
    follow_speed();
    if (pace_.time_until(now()) < shortest_sleep) return;
  }
}

void LiveHost::present() {
  constexpr uint16_t first_character = ' ' * 8;
  next_picture_ = WallClock::now() + std::chrono::milliseconds(14);
  Front& front = console_.front();
  if (const Samples samples = speaker_.take_samples(); !samples.empty()) front.play(samples);
  const machine::Memory& memory = m_->memory;
  front.set_fonts(font_at(memory, machine::area::font), font_at(memory, memory[sysvar::chars] + first_character));
  console_.show(view());
}

void LiveHost::set_activity(Activity activity) {
  activity_ = activity;
  follow_speed();
}

/// A wait for a key goes at the player's speed, whatever the machine's.
void LiveHost::follow_speed() {
  const double speed = activity_ == Activity::running ? console_.speed() : 1;
  if (speed == pace_.speed()) return;
  if (pace_.time_until(now()) > 5 * frame_time) console_.front().hush();
  pace_.start(speed, pace_.position(now()));
  speaker_.set_speed(speed);
}

void LiveHost::hear(const Event& event) {
  const bool is_playing = activity_ != Activity::typing;
  const size_t arrow = event.character - key::left;
  const uint8_t character = is_playing && arrow < arrows_.size() ? arrows_[arrow] : event.character;
  const bool is_break = is_playing && event.character == ' ' && keyboard_.is_caps_shifted();
  switch (event.kind) {
    case Event::Kind::press:
      return is_break ? console_.give_order(Order::break_key)
                      : keyboard_.press(event.id, character, pace_.position(now()));
    case Event::Kind::repeat: return keyboard_.repeat(event.id, character, pace_.position(now()));
    case Event::Kind::release: return keyboard_.release(event.id);
    default:
      keyboard_.set_shifts((event.character & Event::caps_shift) != 0, (event.character & Event::symbol_shift) != 0);
  }
}

/// Waiting is done here a frame at a time, so that FRAMES moves and a program's interrupt routine keeps running.
void LiveHost::idle_for_a_frame() {
  m_->idle_tstates += tstates_a_frame - now() % tstates_a_frame;
  keep_pace();
  if (!is_interrupted() && m_->code_runs_open == 0) machine::serve_interrupt(*m_);
}

uint8_t LiveHost::key_down() { return with_caps_lock(m_->memory, keyboard_.key_down(now())); }

machine::PortReading LiveHost::read_port(uint16_t port, bool /*from_basic*/) {
  if ((port & 1) != 0) return {};
  return {keyboard_.read_port(port, now())};
}

std::optional<machine::Paused> LiveHost::pause(uint16_t frames, bool key_waiting) {
  set_activity(frames == 0 && !key_waiting ? Activity::awaiting_key : Activity::running);
  uint8_t pressed = 0;
  for (int passed = 0; !is_interrupted() && pressed == 0 && (frames == 0 || passed < frames); ++passed) {
    idle_for_a_frame();
    pressed = keyboard_.take_press(now());
    if (key_waiting) break;
  }
  set_activity(Activity::running);
  if (is_interrupted()) return std::nullopt;
  return machine::Paused{0, with_caps_lock(m_->memory, pressed)};
}

std::optional<uint8_t> LiveHost::wait_for_key(Prompt prompt) {
  if (!retyping_.empty()) {
    const uint8_t next = retyping_.front();
    return retyping_.pop_front(), next;
  }
  const bool is_input = prompt != Prompt::scroll && prompt != Prompt::start_tape;
  std::optional<uint8_t> typed = await_typed_key();
  while (is_input && typed == key::down) typed = await_typed_key();  // which would stop the program
  if (typed == key::enter && is_input && prompt != Prompt::line) return enter_answer();
  if (typed || prompt == Prompt::start_tape || !console_.take_order(Order::break_key)) return typed;
  // BREAK takes the ROM's own ways out, after which CONTINUE asks again.
  if (is_input) return key::down;
  return ' ';
}

std::optional<uint8_t> LiveHost::await_typed_key() {
  uint8_t typed = keyboard_.take_typed(now());
  if (typed != 0) return with_caps_lock(m_->memory, typed);
  set_activity(Activity::typing);
  while (typed == 0 && !is_interrupted()) {
    idle_for_a_frame();
    typed = keyboard_.take_typed(now());
  }
  set_activity(Activity::running);
  return typed != 0 ? std::optional(with_caps_lock(m_->memory, typed)) : std::nullopt;
}

/// If the answer spells out keywords, it is cleared and typed again with their tokens.
uint8_t LiveHost::enter_answer() {
  const machine::Memory& memory = m_->memory;
  Bytes answer;
  for (uint32_t at = memory[sysvar::worksp]; at + 1 < memory[sysvar::stkbot]; ++at) answer.push_back(memory[at]);
  const Bytes tokens = tokenise_answer(*m_, answer);
  if (tokens == answer) return key::enter;
  retyping_.assign(tokens.begin(), tokens.end());
  retyping_.push_back(key::enter);
  return key::edit;
}

void LiveHost::write_port(uint16_t port, uint8_t value) { speaker_.write_port(port, value, now()); }

void LiveHost::beep(machine::Tone tone) { speaker_.play(tone, now()); }

std::optional<Bytes> LiveHost::load_block() {
  if (tape_.empty()) return std::nullopt;
  Bytes block = std::move(tape_.front());
  tape_.pop_front();
  return block;
}

/// What is saved goes on the end of the tape in memory, so that a game can VERIFY it and LOAD it back.
void LiveHost::save_block(ByteView block) {
  constexpr size_t most_blocks = 1000;
  if (tape_.size() < most_blocks) tape_.emplace_back(block.begin(), block.end());
}

}  // namespace fivebyte::player
