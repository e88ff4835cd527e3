// Drawing characters' shapes in the screen's cells and the printer's buffer.
#pragma once

#include "machine/machine.hpp"

namespace fivebyte::machine {

/// Whether a character is drawn in a cell, as a control code or a keyword is not.
inline bool has_shape(uint8_t character) { return character >= ' ' && !is_token(character); }

/// Whether this is the top row of a cell.
inline bool is_screen_cell(Address cell) {
  return cell >= area::pixels && cell < area::attributes && (cell & 0x700) == 0;
}

/// Counts the character as printed, and gives where its eight rows are.
Address take_shape(Machine& m, uint8_t character);

/// `cell` may be any address, since a POKE or CHR$ 8 can send the print position astray.
void draw_shape(Machine& m, Address cell, Address shape);

/// Both of those, for a cell of the screen.
void draw_character(Machine& m, Address cell, uint8_t character);

/// Draws one or more of the characters with which `text` begins, and gives how many. The first must have a shape, and
/// there must be cells for all in one line of the screen.
size_t draw_run(Machine& m, Address cell, ByteView text);

}  // namespace fivebyte::machine
