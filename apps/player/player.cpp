#include "player/player.hpp"

#include <algorithm>
#include <utility>

#include "player/notice.hpp"

namespace fivebyte::player {
namespace {

using machine::Wait;
namespace event = spectrum::event;

constexpr Seconds frame_time(double{machine::tstates_a_frame} / machine::tstates_a_second);
constexpr Seconds shortest_sleep(0.002);
constexpr Seconds loading_time(2);  // a real tape would take 40
constexpr std::chrono::milliseconds between_pictures(14);

Font font_at(const machine::Memory& memory, machine::Address start) {
  Font font;
  for (uint8_t& byte : font) byte = memory[start++];
  return font;
}

bool is_for_typing(Wait wait) { return wait == Wait::prompt || is_for_answer(wait); }

}  // namespace

spectrum::Settings live_settings(Fixes fixes, uint16_t first_frame) {
  return {.fixes = fixes,
          .clock = machine::Clock::spectrum,
          .first_frame = first_frame,
          .has_live_keyboard = true,
          .manners = {.waits_at_prompts = true, .replays_saves = true}};
}

Font font_in_use(const machine::Memory& memory) {
  constexpr uint16_t first_character = ' ' * 8;
  return font_at(memory, memory[machine::sysvar::chars] + first_character);
}

Player::Player(Controls& controls, spectrum::Spectrum& spectrum, Arrows arrows, Listener listener)
    : controls_(controls), spectrum_(spectrum), arrows_(arrows), listener_(std::move(listener)) {
  go();
}

void Player::go() {
  still_.reset();
  controls_.set_stopped("");
  pace_.start(controls_.speed(), now());
  speaker_ = Speaker(longest_rest);
  speaker_.set_speed(controls_.speed());
}

bool Player::has_stopped() const {
  return debugger_ != nullptr ? !debugger_->is_moving() : spectrum_.spot() == spectrum::Spot::end;
}

bool Player::is_in_past() const { return debugger_ != nullptr && debugger_->history().is_in_past(); }

/// Whether the keys are coming from a replay, or from the debugger's history.
bool Player::is_repeating() const { return playback_ != nullptr || is_in_past(); }

void Player::give(const spectrum::Event& event) {
  if (debugger_ != nullptr) return debugger_->give(event);
  spectrum_.give(event);
}

spectrum::Pause Player::advance(spectrum::Budget budget) {
  if (playback_ != nullptr && !is_in_past()) return playback_->advance(spectrum_, budget);
  return debugger_ != nullptr ? debugger_->advance(budget) : spectrum_.advance(budget);
}

void Player::travel() {
  const WallClock::time_point latest = WallClock::now() + between_pictures;
  while (debugger_->is_travelling() && WallClock::now() < latest) debugger_->advance();
  if (has_stopped()) stop();
}

Seconds Player::step() {
  if (debugger_ != nullptr && debugger_->is_travelling()) {
    travel();
    return {};
  }
  if (still_ && debugger_ == nullptr && controls_.take_order(Order::carry_on)) {
    give(event::Continue{});
    go();
  }
  if (still_) {
    controls_.show(*still_);
    return between_still_pictures;
  }
  pass_on_break();
  if (holds_loading_screen()) return frame_time;
  const WallClock::time_point latest = WallClock::now() + between_pictures;
  const auto is_behind = [&] {
    return loading_screen_.empty() && (has_passed_break_ || pace_.time_until(now()) < shortest_sleep);
  };
  for (follow_speed(); !has_stopped() && is_behind() && WallClock::now() < latest; follow_speed()) run_to_next_frame();
  if (!loading_screen_.empty()) return Seconds(0);
  if (has_stopped() && is_behind()) {
    stop();
  } else if (WallClock::now() >= next_picture_) {
    present(picture_.at(pace_.position(now()), view_of(spectrum_.machine().memory.screen())));
  }
  return std::clamp(pace_.time_until(now()), Seconds(0), frame_time);
}

bool Player::holds_loading_screen() {
  if (loading_screen_.empty()) return false;
  const WallClock::time_point time = WallClock::now();
  if (time < loading_ends_ && !has_passed_break_ && controls_.speed() != max_speed) {
    present(loading_view(loading_screen_, (loading_ends_ - time) / frame_time));
    return true;
  }
  loading_screen_.clear();
  pace_.start(pace_.speed(), now());
  return false;
}

void Player::move_joystick() {
  if (is_repeating() || (arrows_ != kempston_arrows && !real_joystick_)) return;
  const uint8_t bits = real_joystick_.value_or(0) | arrow_joystick_.bits(now());
  if (spectrum_.machine().keyboard.joystick != bits) give(event::Joystick{bits});
}

/// The order stands until the machine has heard it, so that a second Ctrl-C can tell that the first was ignored.
void Player::pass_on_break() {
  if (controls_.order() != Order::break_key) return;
  if (!std::exchange(has_passed_break_, true)) {
    take_over();
    give(event::Break{});
  } else if (!spectrum_.machine().keyboard.is_break_pressed) {  // the program has trapped it
    controls_.take_order(Order::break_key);
    has_passed_break_ = false;
  }
}

void Player::take_over() {
  const machine::Machine& m = spectrum_.machine();
  playback_ = nullptr;
  if (!m.keyboard.is_live || m.clock != machine::Clock::spectrum) give(event::TakeOver{});
}

/// Goes on through breathers, the pauses that come every few milliseconds, since a replay cannot record a key at one.
/// It stops at one only if the frame is taking very long.
spectrum::Pause Player::advance_to(spectrum::Budget budget) {
  constexpr int most_breathers = 16;
  for (int breathers = 0;; ++breathers) {
    const spectrum::Pause pause = advance(budget);
    if (pause.reason != spectrum::Pause::Reason::breather || breathers == most_breathers) return pause;
  }
}

void Player::run_to_next_frame() {
  move_joystick();
  const uint64_t began = now();
  const spectrum::Pause pause = advance_to({.tstates = machine::next_frame(began)});
  if (playback_ != nullptr && playback_->is_finished()) take_over();
  if (pause.wait == Wait::tape_block) give(event::GiveUp{});
  const spectrum::Outputs outputs = spectrum_.take_outputs();
  for (const machine::Sound& sound : outputs.sounds) speaker_.play(sound);
  speaker_.run_to(now());
  picture_.add(outputs, began, now());
  if (!outputs.loaded_screen.empty()) {
    loading_screen_ = outputs.loaded_screen;
    loading_ends_ = WallClock::now() +
                    std::chrono::duration_cast<WallClock::duration>(loading_time / std::max(controls_.speed(), 1.0));
  }
  if (listener_.on_outputs) listener_.on_outputs(outputs);
}

/// A wait for a key goes at the player's speed, whatever the machine's.
void Player::follow_speed() {
  const Wait wait = spectrum_.wait();
  const double speed = !is_repeating() && (wait == Wait::key || is_for_typing(wait)) ? 1 : controls_.speed();
  if (speed == pace_.speed()) return;
  if (wait == Wait::note || pace_.time_until(now()) > 5 * frame_time) controls_.display().hush();
  pace_.start(speed, pace_.position(now()));
  speaker_.set_speed(speed);
}

View Player::view_of(ByteView screen) const {
  View view{.border = spectrum_.machine().border};
  std::copy(screen.begin(), screen.end(), view.screen.begin());
  return view;
}

void Player::present(const View& view) {
  next_picture_ = WallClock::now() + between_pictures;
  Display& display = controls_.display();
  if (const Samples samples = speaker_.take_samples(); !samples.empty()) display.play(samples);
  const machine::Memory& memory = spectrum_.machine().memory;
  display.set_fonts(font_at(memory, machine::area::font), font_in_use(memory));
  controls_.show(view);
}

void Player::stop() {
  const Bytes screen = spectrum_.screen_with_report();
  present(view_of(screen));
  if (std::exchange(has_passed_break_, false)) controls_.display().hush();
  controls_.take_order(Order::break_key);
  if (debugger_ == nullptr) held_.clear();  // the debugger has to hear of their release
  arrow_joystick_ = {};
  const std::string message = listener_.on_stop(spectrum_.outcome());
  still_ = with_notice(view_of(screen), message, font_at(spectrum_.machine().memory, machine::area::font));
  controls_.set_stopped("stopped");
}

void Player::hear(const Event& event) {
  if (event.kind == Event::Kind::press) loading_ends_ = {};
  if (event.kind == Event::Kind::joystick) {
    real_joystick_ = event.character;
    return;
  }
  if (controls_.obey(event.kind) || playback_ != nullptr) return;
  if (spectrum_.spot() == spectrum::Spot::end && event.kind != Event::Kind::release) return;
  if (event.kind != Event::Kind::shifts) return hear_key(event);
  give(event::Shifts{(event.character & Event::caps_shift) != 0, (event.character & Event::symbol_shift) != 0});
}

void Player::hear_key(const Event& event) {
  const bool is_playing = !is_for_typing(spectrum_.wait());
  const size_t arrow = event.character - machine::key::left;
  const uint8_t character = is_playing && arrow < arrows_.size() ? arrows_[arrow] : event.character;
  if (arrows_ == kempston_arrows && (is_playing || event.kind == Event::Kind::release))
    arrow_joystick_.hear(event, now());

  const auto held = held_.find(event.id);
  if (event.kind == Event::Kind::release) {
    if (held == held_.end()) return;
    give(event::KeyUp{held->second});
    held_.erase(held);
  } else if (held != held_.end()) {
    give(event::Repeat{held->second});
  } else if (is_playing && event.character == ' ' && spectrum_.machine().keyboard.strokes.is_caps_shifted()) {
    controls_.give_order(Order::break_key);
  } else if (character != 0 && event.id != 0) {
    held_[event.id] = character;
    give(event::KeyDown{character});
  } else if (character != 0) {
    give(event.kind == Event::Kind::repeat ? spectrum::Event(event::Repeat{character}) : event::Tap{character});
  }
}

}  // namespace fivebyte::player
