// Printing on the current channel.
#pragma once

#include <string_view>

#include "machine/screen.hpp"
#include "machine/stack.hpp"

namespace fivebyte::machine {

/// RST 10h.
void print(Machine& m, uint8_t character);
void print(Machine& m, std::string_view text);
/// PR-STRING, 203Ch.
void print(Machine& m, String text);
/// PRINT-FP, 2DE3h, once its room has been tested.
void print_number(Machine& m, Number value);

/// The same as a control code and its operands.
void print_enter(Machine& m);
void print_colour(Machine& m, uint8_t control, uint8_t value);
void print_at(Machine& m, uint8_t row, uint8_t column);
void print_position_control(Machine& m, uint8_t control, uint8_t first, uint8_t second);

/// What the standard channels do with a character. PRINT-OUT, 09F4h.
void print_out(Machine& m, uint8_t character);

/// Whether the upper screen is in use and has this line, so that printing there needs no scrolling.
inline bool is_in_upper_screen(const Memory& memory, uint8_t line) {
  return !memory[flag::lower_screen] && line > memory[sysvar::df_sz];
}

/// Makes sure that `line` is on the screen, scrolling if need be, and moves there. PO-SCR, 0C55h.
Position reach_line(Machine& m, uint8_t line, uint8_t column);

/// Scrolls without asking, and gives the line that is then free. PO-SCR-3, 0CD2h.
uint8_t scroll_upper_screen(Memory& memory);

/// COPY-BUFF, 0ECDh.
void flush_printer(Machine& m);
/// COPY, 0EACh.
void copy_screen(Machine& m);

}  // namespace fivebyte::machine
