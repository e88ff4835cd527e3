// What a player sees, hears and presses: the window, or the terminal.
#pragma once

#include <array>
#include <chrono>
#include <string>
#include <vector>

#include "formats/television.hpp"
#include "machine/addresses.hpp"
#include "machine/key_strokes.hpp"
#include "player/speaker.hpp"

namespace fivebyte::player {

using WallClock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

/// Eight bytes for each character from the space to ©.
using Font = std::array<uint8_t, 96 * 8>;

struct View {
  std::array<uint8_t, machine::area::screen_size> screen{};
  uint8_t border = 7;
  std::array<uint8_t, formats::picture_height> stripes{};  // for each row, the bits in which its border differs
  bool is_flashed = false;                                 // flashing cells have their colours swapped

  bool operator==(const View&) const = default;
};

/// As `formats::picture` gives it.
inline Bytes picture_of(const View& view) {
  Bytes pixels = formats::picture(view.screen, view.border, view.is_flashed);
  formats::add_stripes(pixels, view.stripes);
  return pixels;
}

struct Event {
  enum class Kind : uint8_t {
    press,
    repeat,
    release,
    shifts,  // `character` has the bits below
    break_key,
    interrupt,  // BREAK, or if nothing is running, quit
    quit,
    suspend,  // which the terminal sees to itself
    faster,
    slower,
    flat_out,  // and back
    run_again,
    carry_on,
    joystick,  // `character` has the bits of machine::kempston
  };
  static constexpr uint8_t caps_shift = 1, symbol_shift = 2;

  Kind kind = Kind::press;
  uint8_t character = 0;
  uint16_t id = 0;  // of the PC's key; 0 if its release will not be told

  bool operator==(const Event&) const = default;
};
using Events = std::vector<Event>;

struct Status {
  std::string name;
  std::string state;

  bool operator==(const Status&) const = default;
};

class Display {
 public:
  virtual ~Display() = default;

  virtual void show(const View& view) = 0;
  virtual void set_status(const Status& status) = 0;
  /// The ROM's font and the program's, for a front that shows text as text.
  virtual void set_fonts(const Font& /*standard*/, const Font& /*current*/) {}

  /// While it is set aside, a display in the terminal leaves that to the prompt.
  virtual void set_aside(bool /*is_aside*/) {}

  virtual void play(const Samples& samples) = 0;
  /// Drops the sound that has not been heard yet.
  virtual void hush() = 0;
};

/// A display that has keys to wait for.
class Front : public Display {
 public:
  /// Comes back as soon as anything happens.
  virtual Events wait(Seconds longest) = 0;
};

}  // namespace fivebyte::player
