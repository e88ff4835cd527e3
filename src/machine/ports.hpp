// IN and OUT. The ULA answers every even port: it has the keyboard, the border and the speaker.
#pragma once

#include "machine/machine.hpp"

namespace fivebyte::machine {

inline uint8_t read_port(Machine& m, uint16_t port, bool from_basic) {
  constexpr uint16_t kempston_line = 0x20;  // the interface answers whenever this address line is low
  if ((port & 1) == 0) return read_keyboard_port(m, port, from_basic);
  return (port & kempston_line) == 0 ? m.keyboard.joystick.value_or(0xFF) : 0xFF;
}

inline void colour_border(Machine& m, uint8_t colour) {
  if (m.keyboard.is_live && colour != m.border) m.outputs.border_changes.push_back({m.elapsed_tstates(), colour});
  m.border = colour;
}

inline void write_port(Machine& m, uint16_t port, uint8_t value) {
  constexpr uint8_t border_bits = 0x07, speaker_bit = 0x10;
  if ((port & 1) != 0) return;
  colour_border(m, value & border_bits);
  const bool is_high = (value & speaker_bit) != 0;
  if (is_high == m.is_speaker_high) return;
  m.is_speaker_high = is_high;
  m.outputs.sounds.push_back({.when = m.elapsed_tstates(), .is_high = is_high});
}

}  // namespace fivebyte::machine
