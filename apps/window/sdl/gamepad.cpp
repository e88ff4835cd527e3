#include "window/sdl/gamepad.hpp"

#include <utility>

#include "machine/keyboard.hpp"

namespace fivebyte::window {

std::optional<player::Event> Gamepad::hear(const SDL_Event& event) {
  if (event.type < SDL_JOYAXISMOTION || event.type > SDL_JOYDEVICEREMOVED) return std::nullopt;
  if (event.type == SDL_JOYDEVICEADDED) joystick_.reset(SDL_JoystickOpen(event.jdevice.which));
  if (!joystick_ || std::exchange(told_, bits()) == bits()) return std::nullopt;
  return player::Event{player::Event::Kind::joystick, bits()};
}

uint8_t Gamepad::bits() const {
  namespace kempston = machine::kempston;
  constexpr int half_way = 16384;
  SDL_Joystick* const stick = joystick_.get();
  const int across = SDL_JoystickGetAxis(stick, 0), along = SDL_JoystickGetAxis(stick, 1);
  const uint8_t hat = SDL_JoystickGetHat(stick, 0);
  uint8_t closed = 0;
  if (across > half_way || (hat & SDL_HAT_RIGHT) != 0) closed |= kempston::right;
  if (across < -half_way || (hat & SDL_HAT_LEFT) != 0) closed |= kempston::left;
  if (along > half_way || (hat & SDL_HAT_DOWN) != 0) closed |= kempston::down;
  if (along < -half_way || (hat & SDL_HAT_UP) != 0) closed |= kempston::up;
  for (int button = 0; button < SDL_JoystickNumButtons(stick); ++button)
    if (SDL_JoystickGetButton(stick, button) != 0) closed |= kempston::fire;
  return closed;
}

}  // namespace fivebyte::window
