#include "window/sdl/keys.hpp"

#include <optional>

#include "language/characters.hpp"
#include "language/tokens.hpp"
#include "language/utf8.hpp"

namespace fivebyte::window {
namespace {

using player::Event;
using player::Events;

std::optional<Event::Kind> control_of(SDL_Keycode key) {
  using enum Event::Kind;
  switch (key) {
    case SDLK_ESCAPE: return break_key;
    case SDLK_TAB: return flat_out;
    case SDLK_PAGEUP: return faster;
    case SDLK_PAGEDOWN: return slower;
    case SDLK_F5: return run_again;
    case SDLK_F6: return carry_on;
    case SDLK_F10: return quit;
    default: return std::nullopt;
  }
}

/// What a key that types no text stands for, or 0. Ctrl keeps a letter or a digit from typing any.
uint8_t character_of(const SDL_Keysym& key) {
  switch (key.sym) {
    case SDLK_RETURN:
    case SDLK_KP_ENTER: return machine::key::enter;
    case SDLK_BACKSPACE:
    case SDLK_DELETE: return machine::key::erase;
    case SDLK_LEFT: return machine::key::left;
    case SDLK_RIGHT: return machine::key::right;
    case SDLK_DOWN: return machine::key::down;
    case SDLK_UP: return machine::key::up;
    default: break;
  }
  if (key.sym < 0x80 && (is_alphanumeric(key.sym) || key.sym == ' ')) return key.sym;
  const bool is_where_a_letter_is = key.scancode >= SDL_SCANCODE_A && key.scancode <= SDL_SCANCODE_Z;
  return is_where_a_letter_is && key.sym >= 0x80 ? 'a' + (key.scancode - SDL_SCANCODE_A) : 0;  // as in Cyrillic
}

/// The layout decides what a key types, and SDL says so in an event just after the key's own.
std::optional<uint8_t> take_typed_character() {
  SDL_Event next;
  if (SDL_PeepEvents(&next, 1, SDL_PEEKEVENT, SDL_KEYDOWN, SDL_TEXTINPUT) != 1 || next.type != SDL_TEXTINPUT) return {};
  SDL_PeepEvents(&next, 1, SDL_GETEVENT, SDL_TEXTINPUT, SDL_TEXTINPUT);
  std::string_view text = next.text.text;
  return text.empty() ? std::nullopt : language::spectrum_character(language::take_character(text));
}

/// Some systems tell of AltGr as Ctrl and Alt.
Event shifts_of(uint16_t modifiers) {
  const bool is_symbol = (modifiers & KMOD_CTRL) != 0 && (modifiers & KMOD_RALT) == 0;
  const int shifts = ((modifiers & KMOD_SHIFT) != 0 ? Event::caps_shift : 0) | (is_symbol ? Event::symbol_shift : 0);
  return {Event::Kind::shifts, static_cast<uint8_t>(shifts)};
}

Events events_of_key(const SDL_KeyboardEvent& key) {
  const uint16_t id = key.keysym.scancode;
  if (id >= SDL_SCANCODE_LCTRL && id <= SDL_SCANCODE_RGUI) return {shifts_of(key.keysym.mod)};
  if (key.state == SDL_RELEASED) return {{Event::Kind::release, 0, id}};
  const uint8_t character = take_typed_character().value_or(character_of(key.keysym));
  if ((key.keysym.mod & (KMOD_LALT | KMOD_GUI)) != 0 && character < ' ') return {};  // Alt-Tab is the desktop's
  if (const auto control = control_of(key.keysym.sym)) return key.repeat != 0 ? Events{} : Events{{*control}};
  return {{key.repeat != 0 ? Event::Kind::repeat : Event::Kind::press, character, id}};
}

/// Text that no one key typed, as after a dead key.
Events events_of_text(std::string_view text) {
  Events events;
  while (!text.empty())
    events.push_back({Event::Kind::press, language::spectrum_character(language::take_character(text)).value_or(0)});
  return events;
}

}  // namespace

Events events_of(const SDL_Event& event) {
  return event.type == SDL_TEXTINPUT ? events_of_text(event.text.text) : events_of_key(event.key);
}

}  // namespace fivebyte::window
