// The screen as text: each cell of 8 by 8 pixels becomes the one character that is most like it.
#pragma once

#include <optional>
#include <unordered_map>

#include "machine/screen.hpp"
#include "player/front.hpp"

namespace fivebyte::terminal {

/// Colours are places in the palette.
struct Cell {
  char32_t character = ' ';
  uint8_t ink = 0, paper = 0;

  bool operator==(const Cell&) const = default;
};
using CellRow = std::array<Cell, machine::columns>;

class CellReader {
 public:
  /// What either font shows is read as text. Where they have one shape for two characters, `standard` wins.
  void set_fonts(const player::Font& standard, const player::Font& current);

  CellRow read_row(const player::View& view, int row) const;

 private:
  Cell read_cell(uint64_t pixels, uint8_t ink, uint8_t paper) const;
  std::optional<char32_t> ruled_character(uint64_t pixels) const;

  std::array<player::Font, 2> fonts_{};
  std::unordered_map<uint64_t, char32_t> characters_;
};

}  // namespace fivebyte::terminal
