// A run that someone is playing: it takes the time that a Spectrum would, and hears their keys.
#pragma once

#include <array>
#include <functional>
#include <map>
#include <optional>
#include <string>

#include "player/controls.hpp"
#include "player/joystick.hpp"
#include "player/live_picture.hpp"
#include "player/pace.hpp"
#include "spectrum/debugging/debugger.hpp"
#include "spectrum/replay/playback.hpp"

namespace fivebyte::player {

/// The keys that the arrows stand for: left, right, down and up.
using Arrows = std::array<uint8_t, 4>;
constexpr Arrows cursor_keys = {machine::key::left, machine::key::right, machine::key::down, machine::key::up};

/// With this the arrows move a Kempston joystick instead of pressing keys, and the space bar also fires.
constexpr Arrows kempston_arrows = {};

/// For a Spectrum that is to be played.
spectrum::Settings live_settings(Fixes fixes, uint16_t first_frame);

/// The one that CHARS points to.
Font font_in_use(const machine::Memory& memory);

/// How long a picture of a stopped program can go without being shown again, for FLASH.
constexpr Seconds between_still_pictures(0.04);

/// It never waits. Its owner calls `step`, waits for as long as that says or until there is an event, and calls again.
class Player {
 public:
  struct Listener {
    std::function<void(const spectrum::Outputs&)> on_outputs;

    /// Called each time that the program stops. Gives a message to draw over the screen, or an empty one.
    std::function<std::string(const spectrum::Outcome&)> on_stop;
  };

  /// `spectrum` has been started, and is timed.
  Player(Controls& controls, spectrum::Spectrum& spectrum, Arrows arrows, Listener listener);

  /// The replay has the keyboard until it is finished, or until BREAK is pressed.
  void follow(spectrum::Playback& playback) { playback_ = &playback; }

  /// From now on the run goes only while the debugger is moving, and stops whenever that comes to rest. The owner sees
  /// to `Order::carry_on`.
  void debug_with(spectrum::debugging::Debugger& debugger) { debugger_ = &debugger; }

  /// These are for an owner that has set the debugger moving, or has stopped or changed the run.
  void go();
  void stop();

  /// Whether it is showing a program that has stopped.
  bool is_still() const { return still_.has_value(); }

  void hear(const Event& event);

  /// Runs the machine until it has caught up with the wall clock, or a picture is due.
  Seconds step();

 private:
  uint64_t now() const { return spectrum_.machine().elapsed_tstates(); }

  bool has_stopped() const;
  bool is_in_past() const;
  bool is_repeating() const;

  void give(const spectrum::Event& event);
  spectrum::Pause advance(spectrum::Budget budget);
  void travel();
  void pass_on_break();
  void take_over();
  spectrum::Pause advance_to(spectrum::Budget budget);
  void run_to_next_frame();
  void follow_speed();
  void present(const View& view);
  bool holds_loading_screen();
  void move_joystick();
  void hear_key(const Event& event);
  View view_of(ByteView screen) const;

  Controls& controls_;
  spectrum::Spectrum& spectrum_;
  Arrows arrows_;
  Listener listener_;
  spectrum::Playback* playback_ = nullptr;
  spectrum::debugging::Debugger* debugger_ = nullptr;

  std::optional<View> still_;         // while the program is stopped
  std::map<uint16_t, uint8_t> held_;  // what each of the PC's keys that are down was pressed as
  bool has_passed_break_ = false;
  ArrowJoystick arrow_joystick_;
  std::optional<uint8_t> real_joystick_;

  LivePicture picture_{spectrum_.machine().border};
  Bytes loading_screen_;  // the machine stands still while this is shown
  WallClock::time_point loading_ends_;
  Pace pace_;
  WallClock::time_point next_picture_;

  /// Silence is sent for a while too, so that the rests in a tune are exact.
  static constexpr double longest_rest = 2;
  Speaker speaker_{longest_rest};
};

}  // namespace fivebyte::player
