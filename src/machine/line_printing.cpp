#include "machine/line_printing.hpp"

#include "language/scanner.hpp"
#include "machine/output.hpp"
#include "machine/program_area.hpp"
#include "machine/task.hpp"

namespace fivebyte::machine {
namespace {

/// OUT-FLASH, 18C1h.
void print_flashing(Machine& m, uint8_t character) {
  const SavedColours colours(m.memory);
  m.memory.set(sysvar::temporary_colours, (m.memory[sysvar::temporary_colours] & 0x7FFF) | 0x80);
  m.memory.set(sysvar::p_flag, 0);
  print_out(m, character);
  colours.restore(m.memory);
}

/// Keeps track of whether a keyword or a letter would be typed next. OUT-CHAR, 1937h.
void note_typing_mode(Memory& memory, uint8_t character) {
  if (is_digit(character) || character <= ' ') return;
  if (character == '"') memory.set(flag::in_quotes, !memory[flag::in_quotes]);
  const bool ends_statement = character == ':' && !memory[flag::in_input] && !memory[flag::in_quotes];
  memory.set(flag::printing_letters, character != token::then && !ends_statement);
}

/// Four places. Above 9999 the first is whatever follows "9" in the character set. OUT-NUM-2, 1A28h.
void print_line_number(Machine& m, uint16_t number) {
  for (const int unit : {1000, 100, 10})
    print(m, number < unit ? ' ' : '0' + (unit == 1000 ? number / unit : number / unit % 10));
  print(m, '0' + number % 10);
}

uint8_t cursor_letter(Memory& memory) {
  if (const uint8_t mode = memory[sysvar::mode]; mode != 0) return 'C' + (mode << 1 | mode >> 7);
  memory.set(flag::typing_letters, memory[flag::printing_letters]);
  if (!memory[flag::printing_letters]) return 'K';
  return memory[flag::caps_lock] ? 'C' : 'L';
}

/// Lines with false lengths can lead a listing round for ever, so it goes a line at a time.
struct ListLines {
  Address at;

  Progress step(Machine& m) {
    if (!begins_line(m.memory[at])) return Progress::finished();
    if (m.keyboard.is_break_pressed) throw Halted{Stop::report};
    const LineNumber number = line_number_at(m.memory, at);
    const bool is_current = number == m.memory[sysvar::e_ppc];
    print_line_number(m, number);
    if (is_current) print(m, '>');
    m.memory.set(flag::no_leading_space, is_current);
    at = print_line_text(m, at + line_header);
    print(m, code::enter);
    return Progress::unfinished();
  }
};

}  // namespace

Address print_line_text(Machine& m, Address at) {
  m.memory.set(flag::in_quotes, false);
  m.memory.set(flag::printing_letters, m.memory[flag::in_input]);
  for (uint32_t count = 0; count < area::memory_size; ++count) {
    if (at == m.memory[sysvar::x_ptr]) print_flashing(m, '?');
    print_cursor_if_at(m, at);
    if (m.memory[at] == code::number_mark) at += language::hidden_number_size;
    const uint8_t character = m.memory[at++];
    if (character == code::enter) return at;
    m.bill.add(Cost::listed);
    note_typing_mode(m.memory, character);
    print(m, character);
  }
  crash("a line that is being listed has no end");
}

void print_cursor_if_at(Machine& m, Address at) {
  if (at == m.memory[sysvar::k_cur]) print_flashing(m, cursor_letter(m.memory));
}

void list_program(Machine& m, Address at) { carry_out(m, ListLines{at}); }

}  // namespace fivebyte::machine
