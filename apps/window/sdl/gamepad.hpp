// A joystick or a gamepad, as a Kempston.
#pragma once

#include <SDL.h>

#include <memory>
#include <optional>

#include "player/front.hpp"

namespace fivebyte::window {

/// The stick and the hat both steer, and any button fires. The one that was plugged in last is used.
class Gamepad {
 public:
  /// With no support for joysticks, there is simply never one.
  Gamepad() { SDL_InitSubSystem(SDL_INIT_JOYSTICK); }

  /// Gives an event if this one has changed what the Kempston would show.
  std::optional<player::Event> hear(const SDL_Event& event);

 private:
  uint8_t bits() const;

  std::unique_ptr<SDL_Joystick, decltype(&SDL_JoystickClose)> joystick_{nullptr, SDL_JoystickClose};
  std::optional<uint8_t> told_;
};

}  // namespace fivebyte::window
