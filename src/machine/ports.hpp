// IN and OUT. The ULA answers every even port: it has the keyboard, the border and the speaker.
#pragma once

#include "machine/machine.hpp"

namespace fivebyte::machine {

inline uint8_t read_port(Machine& m, uint16_t port, bool from_basic) {
  return (port & 1) == 0 ? read_keyboard_port(m, port, from_basic) : 0xFF;
}

inline void write_port(Machine& m, uint16_t port, uint8_t value) {
  constexpr uint8_t border_bits = 0x07, speaker_bit = 0x10;
  if ((port & 1) != 0) return;
  m.border = value & border_bits;
  const bool is_high = (value & speaker_bit) != 0;
  if (is_high == m.is_speaker_high) return;
  m.is_speaker_high = is_high;
  m.outputs.sounds.push_back({.when = m.elapsed_tstates(), .is_high = is_high});
}

}  // namespace fivebyte::machine
