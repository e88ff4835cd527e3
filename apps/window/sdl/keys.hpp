// SDL's keys as the player's events.
#pragma once

#include <SDL.h>

#include "player/front.hpp"

namespace fivebyte::window {

/// For a key going down or up, or text. It may take the text that a key typed off SDL's queue.
player::Events events_of(const SDL_Event& event);

}  // namespace fivebyte::window
