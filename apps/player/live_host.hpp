// The host for a program that someone is playing: it takes the time that a Spectrum would, and waits for keys.
#pragma once

#include <deque>

#include "language/tap.hpp"
#include "machine/machine.hpp"
#include "player/controls.hpp"
#include "machine/key_strokes.hpp"
#include "player/pace.hpp"

namespace fivebyte::player {

/// The keys that the arrows stand for: left, right, down and up.
using Arrows = std::array<uint8_t, 4>;
constexpr Arrows cursor_keys = {machine::key::left, machine::key::right, machine::key::down, machine::key::up};

class LiveHost : public machine::Host {
 public:
  LiveHost(Console& console, const language::Blocks& tape, Arrows arrows);

  /// Comes before each run. The machine's clock must be Clock::spectrum.
  void begin(machine::Machine& m);
  /// Lets the last of a run be seen and heard.
  void finish();
  View view() const;

  machine::Attention poll() override;
  uint8_t key_down() override;
  std::optional<uint8_t> wait_for_key(machine::Prompt prompt) override;
  std::optional<machine::Paused> pause(uint16_t frames, bool key_waiting) override;
  machine::PortReading read_port(uint16_t port, bool from_basic) override;
  void write_port(uint16_t port, uint8_t value) override;
  void beep(machine::Tone tone) override;
  std::optional<Bytes> load_block() override;
  void save_block(ByteView block) override;

 private:
  enum class Activity : uint8_t { running, awaiting_key, typing };

  uint64_t now() const { return m_->elapsed_tstates(); }
  bool is_interrupted() const { return console_.order() != Order::none; }
  void set_activity(Activity activity);
  void follow_speed();
  void keep_pace();
  void present();
  void hear(const Event& event);
  void idle_for_a_frame();
  std::optional<uint8_t> await_typed_key();
  uint8_t enter_answer();

  Console& console_;
  machine::Machine* m_ = nullptr;
  std::deque<Bytes> tape_;
  Arrows arrows_;

  Activity activity_ = Activity::running;
  Pace pace_;
  uint64_t next_look_ = 0;
  WallClock::time_point next_picture_;

  machine::KeyStrokes keyboard_;
  std::deque<uint8_t> retyping_;
  /// Silence is sent for a while too, so that the rests in a tune are exact.
  Speaker speaker_{2};
};

}  // namespace fivebyte::player
