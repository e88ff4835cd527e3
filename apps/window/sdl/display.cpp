#include "window/sdl/display.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "formats/television.hpp"

namespace fivebyte::window {
namespace {

using formats::picture_height;
using formats::picture_width;

/// With no display, SDL falls back on a driver that shows nothing.
void start_video() {
  SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
  if (SDL_InitSubSystem(SDL_INIT_VIDEO) != 0) throw std::runtime_error(SDL_GetError());
  const std::string_view driver = SDL_GetCurrentVideoDriver();
  const bool is_blind = driver == "offscreen" || driver == "dummy" || driver == "evdev";
  if (is_blind && SDL_getenv("SDL_VIDEODRIVER") == nullptr) throw std::runtime_error("no display answers");
  // A few changed rows are cheaper to copy than to send through OpenGL, which may itself be software.
  if (driver == "x11") SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
}

int scale_to_fit(int width, int height) {
  return std::max(1, std::min(width / picture_width, height / picture_height));
}

int first_scale() {
  SDL_Rect desktop{0, 0, 0, 0};
  SDL_GetDisplayUsableBounds(0, &desktop);
  return scale_to_fit(desktop.w * 7 / 8, desktop.h * 7 / 8);
}

uint32_t pixel_value(const SDL_PixelFormat* format, size_t colour) {
  const uint8_t* levels = &formats::palette[3 * colour];
  return SDL_MapRGB(format, levels[0], levels[1], levels[2]);
}

}  // namespace

Display::Display() : picture_(picture_width * picture_height) {
  start_video();
  const int scale = first_scale();
  window_.reset(SDL_CreateWindow("fivebyte", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, scale * picture_width,
                                 scale * picture_height, SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI));
  if (!window_) throw std::runtime_error(SDL_GetError());
  SDL_SetWindowMinimumSize(window_.get(), picture_width, picture_height);
}

void Display::show(const player::View& view) {
  const Bytes before = std::exchange(picture_, picture_of(view));
  if (std::exchange(border_, view.border) != view.border) return redraw();
  const auto same_above = std::mismatch(before.begin(), before.end(), picture_.begin()).first - before.begin();
  const auto same_below = std::mismatch(before.rbegin(), before.rend(), picture_.rbegin()).first - before.rbegin();
  const int first = same_above / picture_width, last = picture_height - same_below / picture_width;
  SDL_Surface* surface = SDL_GetWindowSurface(window_.get());
  if (surface == nullptr || first >= last) return;
  const SDL_Rect changed = draw_rows(*surface, first, last);
  SDL_UpdateWindowSurfaceRects(window_.get(), &changed, 1);
}

void Display::redraw() {
  SDL_Surface* surface = SDL_GetWindowSurface(window_.get());
  if (surface == nullptr) return;
  SDL_FillRect(surface, nullptr, pixel_value(surface->format, border_));
  draw_rows(*surface, 0, picture_height);
  SDL_UpdateWindowSurface(window_.get());
}

/// Each run of one colour is one rectangle, which SDL clips, and fills in whatever format the window has.
SDL_Rect Display::draw_rows(SDL_Surface& target, int first, int last) {
  const int scale = scale_to_fit(target.w, target.h);
  const int left = (target.w - scale * picture_width) / 2, top = (target.h - scale * picture_height) / 2;
  for (int y = first; y < last; ++y) {
    const uint8_t* row = &picture_[y * picture_width];
    for (int x = 0, end = 0; x < picture_width; x = end) {
      while (end < picture_width && row[end] == row[x]) ++end;
      const SDL_Rect run{left + x * scale, top + y * scale, (end - x) * scale, scale};
      SDL_FillRect(&target, &run, pixel_value(target.format, row[x]));
    }
  }
  return {left, top + first * scale, scale * picture_width, (last - first) * scale};
}

void Display::set_title(const std::string& title) { SDL_SetWindowTitle(window_.get(), title.c_str()); }

void Display::toggle_full_screen() {
  const bool is_full = (SDL_GetWindowFlags(window_.get()) & SDL_WINDOW_FULLSCREEN) != 0;
  SDL_SetWindowFullscreen(window_.get(), is_full ? 0 : SDL_WINDOW_FULLSCREEN_DESKTOP);
}

}  // namespace fivebyte::window
