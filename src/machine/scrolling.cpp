// Making room on the screen for another line.
#include "machine/editor.hpp"
#include "machine/output.hpp"
#include "machine/rom_messages.hpp"
#include "machine/streams.hpp"

namespace fivebyte::machine {
namespace {

void ask_to_scroll(Machine& m, uint8_t line) {
  m.memory.set(sysvar::scr_ct, top_line - line);
  const SavedColours colours(m.memory);
  const uint8_t key = ask_for_key(m, Prompt::scroll, message::scroll);
  if (key == ' ' || key == token::stop || (key | 0x20) == 'n') raise(Report::break_cont_repeats);
  select_stream(m, stream::system_screen);
  colours.restore(m.memory);
}

/// PO-SCR-4, 0D02h.
void grow_lower_screen(Machine& m, uint8_t line) {
  Memory& memory = m.memory;
  if (line < 2) raise(Report::out_of_screen);
  const int missing = top_line + 1 - static_cast<uint8_t>(line + memory[sysvar::df_sz]);
  if (missing <= 0) return;
  const SavedColours colours(memory);
  restore_colours(memory);
  for (int i = 0; i < missing; ++i) {
    const uint8_t size = memory[sysvar::df_sz];
    const bool meets_upper = static_cast<uint8_t>(size + 1) >= memory[sysvar::s_posn_line];
    memory.set(sysvar::df_sz, size + 1);
    if (meets_upper) memory.set(sysvar::s_posn_line, memory[sysvar::s_posn_line] + 1);
    const uint8_t moved = meets_upper ? rows : size;
    scroll_lines(memory, moved);
    m.bill.add(Cost::lower_scroll);
    m.bill.add(Cost::row_scrolled, moved);
  }
  colours.restore(memory);
  memory.set(flag::lower_screen, false);
  const Position upper = print_position(memory);
  set_position(memory, upper.line, upper.column);
  memory.set(flag::lower_screen, true);
}

}  // namespace

/// The lower screen's top line has scrolled into the upper screen, so the two change colours.
uint8_t scroll_upper_screen(Memory& memory) {
  scroll_lines(memory, rows - 1);
  const uint8_t line = memory[sysvar::df_sz] + 1;
  const Address freed = attribute_address(line_address(line)), bottom = attribute_address(line_address(1));
  const uint8_t upper_colours = memory[bottom], lower_colours = memory[freed];
  std::memset(memory.data(freed), upper_colours, columns);
  std::memset(memory.data(bottom), lower_colours, columns);
  return line;
}

[[gnu::noinline]] Position reach_line(Machine& m, uint8_t line, uint8_t column) {
  if (is_in_upper_screen(m.memory, line)) return set_position(m.memory, line, column);
  if (m.memory[flag::lower_screen]) {
    grow_lower_screen(m, line);
    return set_position(m.memory, line, column);
  }
  if (line < m.memory[sysvar::df_sz]) raise(Report::out_of_screen);
  m.memory.set(sysvar::scr_ct, m.memory[sysvar::scr_ct] - 1);
  if (m.memory[sysvar::scr_ct] == 0) ask_to_scroll(m, line);
  m.bill.add(Cost::scroll);
  return set_position(m.memory, scroll_upper_screen(m.memory), first_column);
}

}  // namespace fivebyte::machine
