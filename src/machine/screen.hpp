// The screen as memory: its layout, its colours, the print position, clearing, scrolling and reading.
#pragma once

#include <optional>

#include "machine/stack.hpp"

namespace fivebyte::machine {

constexpr int rows = 24, columns = 32;
constexpr int pixel_row = 0x100;  // from one row of a cell's pixels to the next

// The ROM counts down: the top line is 24 and the first column 33.
constexpr uint8_t top_line = 24, first_column = 33;

struct Position {
  uint8_t column;
  uint8_t line;
  Address cell = 0;
};

/// The top pixels of a line's first cell. CL-ADDR, 0E9Bh.
constexpr Address line_address(uint8_t line) {
  const uint8_t row = top_line - line;
  return area::pixels | (row & 0x18) << 8 | (row & 7) << 5;
}

constexpr Address attribute_address(Address pixels) {
  return area::attributes | (pixels >> 3 & 0x300) | (pixels & 0xFF);
}

/// What the temporary colours make of a cell's attribute. PO-ATTR, 0BDBh.
class Colouring {
 public:
  explicit Colouring(const Memory& memory)
      : kept_(memory[sysvar::mask_t]),
        given_(memory[sysvar::attr_t] & ~kept_),
        contrast_(memory[sysvar::p_flag] & (flag::ink_9.mask | flag::paper_9.mask)) {}

  uint8_t operator()(uint8_t attribute) const {
    attribute = (attribute & kept_) | given_;
    if (contrast_ == 0) return attribute;
    if ((contrast_ & flag::paper_9.mask) != 0) attribute = (attribute & 0xC7) | ((attribute & 0x04) != 0 ? 0 : 0x38);
    if ((contrast_ & flag::ink_9.mask) != 0) attribute = (attribute & 0xF8) | ((attribute & 0x20) != 0 ? 0 : 0x07);
    return attribute;
  }

  uint8_t kept() const { return kept_; }
  uint8_t given() const { return given_; }
  bool has_contrast() const { return contrast_ != 0; }

 private:
  uint8_t kept_, given_, contrast_;
};

/// The temporary colours, kept while the ROM prints something of its own.
class SavedColours {
 public:
  explicit SavedColours(const Memory& memory)
      : colours_(memory[sysvar::temporary_colours]), flags_(memory[sysvar::p_flag]) {}

  void restore(Memory& memory) const {
    memory.set(sysvar::temporary_colours, colours_);
    memory.set(sysvar::p_flag, flags_);
  }

 private:
  uint16_t colours_;
  uint8_t flags_;
};

/// TEMPS, 0D4Dh.
void restore_colours(Memory& memory);
/// `control` is code::ink to code::over. CO-TEMP-5, 2211h.
void set_colour(Memory& memory, uint8_t control, uint8_t value);
/// CLASS-07, 1C96h.
void make_colours_permanent(Memory& memory);
/// BORDER, 2294h.
void set_border(Machine& m, uint8_t colour);

/// Of the upper screen, the lower screen or the printer, whichever is in use. PO-FETCH, 0B03h; PO-STORE, 0ADCh.
Position print_position(const Memory& memory);
void store_position(Memory& memory, Position position);
/// Works out the cell, and stores the position. CL-SET, 0DD9h.
Position set_position(Memory& memory, uint8_t line, uint8_t column);

/// Blanks the bottom `count` lines. CL-LINE, 0E44h.
void clear_lines(Memory& memory, uint8_t count);
/// Moves the bottom `count` lines up by one, and blanks the last. CL-SCROLL, 0E00h.
void scroll_lines(Memory& memory, uint8_t count);
/// CL-CHAN, 0D94h.
void reset_lower_channel(Machine& m);
/// Leaves the upper screen selected. CL-ALL, 0DAFh.
void clear_whole_display(Machine& m);
/// CLS, 0D6Bh.
void clear_screen(Machine& m);
/// CLS-LOWER, 0D6Eh.
void clear_lower_screen(Machine& m);

/// The character that a cell shows, plain or inverse. S-SCRN$-S, 2535h.
std::optional<uint8_t> character_at(const Memory& memory, uint8_t row, uint8_t column);
/// For the shapes that the ROM compares on its way to that answer.
void bill_character_search(Machine& m, uint8_t row, uint8_t column);
/// The characters that a row shows, up to its last that is not a space, with ? for a cell that shows none.
Bytes row_text(const Memory& memory, uint8_t row);

/// The empty string that SCREEN$ gives for none. Its five bytes matter, since SCREEN$ leaves a spare copy on the stack.
String no_character_at(const Memory& memory, uint8_t row, uint8_t column);
/// S-ATTR-S, 2580h.
uint8_t attribute_at(const Memory& memory, uint8_t row, uint8_t column);

}  // namespace fivebyte::machine
