#pragma once

#include <cstdint>

namespace fivebyte::machine {

/// Work whose amount shows only as it is done. Nothing but the model of the ROM's time reads these, and it clears them.
struct Tally {
  uint32_t characters = 0, blocks = 0, new_lines = 0, colours = 0, positions = 0, backspaces = 0;
  uint32_t keywords_passed = 0;  // in the ROM's table, to find those that were printed
  uint32_t scrolls = 0, lower_scrolls = 0, clears = 0, lower_clears = 0, printer_lines = 0;
  uint32_t rows_scrolled = 0, rows_cleared = 0;  // for the lower screen, whose size varies
  uint32_t echoes = 0, listed = 0;  // showings of INPUT's line, and the characters of those and of listings
  uint32_t pixels = 0, curves = 0, chords = 0;
  uint32_t moves = 0, bytes_moved = 0, bytes_cleared = 0;

  void note_move(uint32_t bytes) {
    ++moves;
    bytes_moved += bytes;
  }
};

}  // namespace fivebyte::machine
