// The arrow keys and the space bar as a Kempston joystick.
#pragma once

#include <array>
#include <cstdint>

#include "machine/clock.hpp"
#include "machine/keyboard.hpp"
#include "player/front.hpp"

namespace fivebyte::player {

/// Times are the machine's, in T-states.
class ArrowJoystick {
 public:
  void hear(const Event& event, uint64_t now) {
    for (Contact& contact : contacts_) {
      if (event.kind == Event::Kind::release) {
        if (event.id == contact.id) contact.until = 0;
      } else if (event.character == contact.key) {
        contact.id = event.id;
        contact.until = event.id != 0 ? UINT64_MAX : now + length_of_tap;
      }
    }
  }

  uint8_t bits(uint64_t now) const {
    uint8_t closed = 0;
    for (const Contact& contact : contacts_) closed |= now < contact.until ? contact.bit : 0;
    return closed;
  }

 private:
  /// For a terminal, which does not tell when a key is let go. It outlasts the gap between a held key's repeats.
  static constexpr uint64_t length_of_tap = uint64_t{8} * machine::tstates_a_frame;

  struct Contact {
    uint8_t key, bit;
    uint16_t id = 0;
    uint64_t until = 0;
  };

  std::array<Contact, 5> contacts_ = {{{machine::key::right, machine::kempston::right},
                                       {machine::key::left, machine::kempston::left},
                                       {machine::key::down, machine::kempston::down},
                                       {machine::key::up, machine::kempston::up},
                                       {' ', machine::kempston::fire}}};
};

}  // namespace fivebyte::player
