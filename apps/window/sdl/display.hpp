#pragma once

#include <SDL.h>

#include <memory>

#include "language/bytes.hpp"
#include "player/front.hpp"

namespace fivebyte::window {

/// The window. The screen is scaled by a whole number, so its pixels are all of one size, and the border fills the
/// rest.
class Display {
 public:
  /// Throws `std::runtime_error` with the cause.
  Display();

  void show(const player::View& view);
  void redraw();
  void set_title(const std::string& title);
  void toggle_full_screen();

 private:
  /// Rows of the picture, from `first` up to `last`.
  SDL_Rect draw_rows(SDL_Surface& target, int first, int last);

  std::unique_ptr<SDL_Window, decltype(&SDL_DestroyWindow)> window_{nullptr, SDL_DestroyWindow};
  Bytes picture_;
  uint8_t border_ = 0;
};

}  // namespace fivebyte::window
