#include "machine/output.hpp"

#include <fivebyte/text.hpp>

#include "machine/cells.hpp"
#include "machine/editor.hpp"
#include "machine/streams.hpp"

namespace fivebyte::machine {
namespace {

constexpr uint8_t past_last_column = 1;

Transcript& transcript(Machine& m) { return m.memory[flag::printer] ? m.printer_text : m.screen_text; }

/// Gives the position after the character, without storing it. PR-ALL, 0B7Fh.
Position draw(Machine& m, Address shape) {
  Position at = print_position(m.memory);
  if (at.column == past_last_column) {
    if (m.memory[flag::printer]) flush_printer(m);
    at = {first_column, static_cast<uint8_t>(at.line - 1), area::printer_buffer};
  }
  if (at.column == first_column && !m.memory[flag::printer]) at = reach_line(m, at.line, at.column);
  draw_shape(m, at.cell, shape);
  return {static_cast<uint8_t>(at.column - 1), at.line, static_cast<Address>(at.cell + 1)};
}

/// Prints as many characters as have shapes and fit on the screen's current line, with one look at the system
/// variables. Gives how many that was: none if anything is out of the ordinary.
[[gnu::flatten]] size_t print_run(Machine& m, const uint8_t* text, size_t size) {
  Memory& memory = m.memory;
  if (memory[flag::printer]) return 0;
  Position at = print_position(memory);
  if (at.column == first_column) {
    if (!is_in_upper_screen(memory, at.line)) return 0;
    at.cell = line_address(at.line);
  }
  if (at.column > first_column || at.column <= past_last_column) return 0;
  const size_t most = std::min<size_t>(size, at.column - past_last_column);
  if (!is_screen_cell(at.cell) || !is_screen_cell(at.cell + most - 1)) return 0;
  const size_t count = draw_run(m, at.cell, {text, most});
  m.screen_text.add_within_line({text, count});
  store_position(memory, {static_cast<uint8_t>(at.column - count), at.line, static_cast<Address>(at.cell + count)});
  return count;
}

/// Obeys a control code whose operands follow it in the text. Gives how many bytes they all are, or else 0.
size_t print_whole_control(Machine& m, const uint8_t* text, size_t size) {
  const size_t count = 1 + operand_count(text[0]);
  if (count == 1 || count > size) return 0;
  if (count == 2) print_colour(m, text[0], text[1]);
  if (count == 3) print_position_control(m, text[0], text[1], text[2]);
  return count;
}

[[gnu::noinline]] void print_runs(Machine& m, const uint8_t* text, size_t size) {
  for (size_t done = 0; done < size;) {
    size_t count = 0;
    if (output_routine(m.memory) == rom::print_out)
      count = has_shape(text[done]) ? print_run(m, text + done, size - done)
                                    : print_whole_control(m, text + done, size - done);
    if (count == 0) print(m, text[done]);
    done += std::max<size_t>(count, 1);
  }
}

/// Nearly all printing is of this kind, so the routines that test for it first are spared the other cases.
bool prints_on_upper_screen(const Memory& memory) {
  return output_routine(memory) == rom::print_out && !memory[flag::printer] && !memory[flag::lower_screen];
}

/// Games mostly print a character at a time, in the middle of a line. Gives false if this is any other case.
bool print_in_next_cell(Machine& m, uint8_t character) {
  if (!has_shape(character) || !prints_on_upper_screen(m.memory)) return false;
  const Position at = print_position(m.memory);
  if (at.column <= past_last_column || at.column >= first_column || !is_screen_cell(at.cell)) return false;
  draw_character(m, at.cell, character);
  store_position(m.memory, {static_cast<uint8_t>(at.column - 1), at.line, static_cast<Address>(at.cell + 1)});
  m.screen_text.add(character);
  return true;
}

[[gnu::flatten]] void print_bytes(Machine& m, const uint8_t* text, size_t size) {
  if (size != 1 || !print_in_next_cell(m, *text)) print_runs(m, text, size);
}

void print_keyword(Machine& m, uint8_t keyword) {
  m.bill.add(Cost::keyword_passed, keyword - code::first_token + 1);
  if (has_leading_space(keyword) && !m.memory[flag::no_leading_space]) print(m, ' ');
  print(m, spelling(keyword));
  if (has_trailing_space(keyword)) print(m, ' ');
}

/// PO-FILL, 0AC3h.
[[gnu::noinline]] void fill_to_column(Machine& m, uint8_t column) {
  constexpr std::string_view spaces = "                               ";
  const uint8_t from = print_position(m.memory).column;
  const size_t count = (column + from - 1) % columns;
  if (count == 0) return;
  if (count + past_last_column < from) return print(m, spaces.substr(0, count));
  Transcript& text = transcript(m);
  text.move(false, 0, column % columns);
  const Transcript::Mute mute(text);
  print(m, spaces.substr(0, count));
}

/// The ROM tests for the wrong line: it will not go back up to the top line, but will go off the top. PO-BACK-1, 0A23h.
void move_left(Memory& memory) {
  Position at = print_position(memory);
  if (++at.column == first_column + 1) {
    const bool goes_up = !memory[flag::printer] && at.line + 1 != top_line;
    at = goes_up ? Position{2, static_cast<uint8_t>(at.line + 1)} : Position{first_column, at.line};
  }
  set_position(memory, at.line, at.column);
}

/// CHR$ 9 colours the next cell, but the ROM forgets to store the new position. PO-RIGHT, 0A3Dh.
void move_right(Machine& m) {
  const uint8_t before = m.memory[sysvar::p_flag];
  m.memory.set(sysvar::p_flag, flag::over.mask);
  draw(m, take_shape(m, ' '));
  m.memory.set(sysvar::p_flag, before);
}

/// PO-ENTER, 0A4Fh.
void new_line(Machine& m) {
  m.bill.add(Cost::new_line);
  transcript(m).add(code::enter);
  if (m.memory[flag::printer]) return flush_printer(m);
  const uint8_t line = print_position(m.memory).line;
  const Position at =
      is_in_upper_screen(m.memory, line) ? Position{first_column, line} : reach_line(m, line, first_column);
  set_position(m.memory, at.line - 1, at.column);
}

void move_to(Machine& m, uint8_t row, uint8_t column) {
  const Position from = print_position(m.memory);
  const bool is_printer = m.memory[flag::printer];
  const uint8_t line = top_line - row;
  if (column >= columns || (!is_printer && row > 22)) raise(Report::integer_out_of_range);
  if (is_printer || !m.memory[flag::lower_screen]) {
    if (!is_printer && !is_in_upper_screen(m.memory, line)) raise(Report::out_of_screen);
    set_position(m.memory, line, first_column - column);
  } else {
    reach_line(m, line, first_column - column);
  }
  transcript(m).move(is_printer || line == from.line, first_column - from.column, column);
}

void obey_colour(Machine& m, uint8_t control, uint8_t value) {
  m.bill.add(Cost::colour);
  set_colour(m.memory, control, value);
}

void obey_position(Machine& m, uint8_t control, uint8_t first, uint8_t second) {
  m.bill.add(Cost::position);
  if (control == code::at) return move_to(m, first, second);
  fill_to_column(m, first);
}

/// AT or TAB with both its operands at once, leaving in TVDATA what taking them one by one would.
void take_position_control(Machine& m, uint8_t control, uint8_t first, uint8_t second) {
  m.memory.set(sysvar::tv_control, control);
  m.memory.set(sysvar::tv_operand, first);
  obey_position(m, control, first, second);
}

/// PO-CONT, 0A87h.
void obey_control(Machine& m, uint8_t last_operand) {
  const uint8_t control = m.memory[sysvar::tv_control];
  if (control < code::at) return obey_colour(m, control, last_operand);
  obey_position(m, control, m.memory[sysvar::tv_operand], last_operand);
}

void print_control(Machine& m, uint8_t control) {
  if (control == code::enter) return new_line(m);
  if (control == code::comma) return fill_to_column(m, (print_position(m.memory).column - 2) & 0x10);
  if (control == code::left) {
    m.bill.add(Cost::backspace);
    return move_left(m.memory);
  }
  if (control == code::right) return move_right(m);
  if (operand_count(control) == 0) return print_out(m, '?');
  m.memory.set(sysvar::tv_control, control);
  set_output_routine(m, operand_count(control) == 1 ? rom::await_operand : rom::await_two_operands);
}

}  // namespace

void print_out(Machine& m, uint8_t character) {
  if (character < ' ') return print_control(m, character);
  if (is_token(character)) return print_keyword(m, character);
  store_position(m.memory, draw(m, take_shape(m, character)));
  transcript(m).add(character);
}

[[gnu::noinline]] void print(Machine& m, uint8_t character) {
  switch (const Address routine = output_routine(m.memory)) {
    case rom::print_out: return print_out(m, character);
    case rom::await_two_operands:
      m.memory.set(sysvar::tv_operand, character);
      return set_output_routine(m, rom::await_operand);
    case rom::await_operand: set_output_routine(m, rom::print_out); return obey_control(m, character);
    case rom::add_char: return insert_at_cursor(m, character, pushed::printing);
    case rom::invalid_device: raise(Report::invalid_device);
    default: m.code.call_channel(m, routine, character);
  }
}

void print(Machine& m, std::string_view text) {
  print_bytes(m, reinterpret_cast<const uint8_t*>(text.data()), text.size());
}

void print(Machine& m, String text) {
  if (Memory::is_unbroken(text.start, text.length)) return print_bytes(m, m.memory.data(text.start), text.length);
  for (uint16_t i = 0; i < text.length; ++i) print(m, m.memory[text.start + i]);
}

[[gnu::flatten]] void print_enter(Machine& m) {
  if (output_routine(m.memory) == rom::print_out) return new_line(m);
  print(m, code::enter);
}

void print_number(Machine& m, Number value) {
  const Formatted text = format(value, m.fixes);
  if (text.left_extra) put_back(m, text.extra);
  print(m, text.view());
}

[[gnu::flatten]] void print_colour(Machine& m, uint8_t control, uint8_t value) {
  if (output_routine(m.memory) == rom::print_out) {
    m.memory.set(sysvar::tv_control, control);
    return obey_colour(m, control, value);
  }
  print(m, control);
  print(m, value);
}

/// After this test, the compiler leaves the printer and the lower screen out of the routines that it inlines here.
[[gnu::flatten]] void print_at(Machine& m, uint8_t row, uint8_t column) {
  if (prints_on_upper_screen(m.memory)) return take_position_control(m, code::at, row, column);
  print_position_control(m, code::at, row, column);
}

[[gnu::flatten, gnu::noinline]] void print_position_control(Machine& m, uint8_t control, uint8_t first,
                                                            uint8_t second) {
  if (output_routine(m.memory) == rom::print_out) return take_position_control(m, control, first, second);
  for (const uint8_t byte : {control, first, second}) print(m, byte);
}

}  // namespace fivebyte::machine
