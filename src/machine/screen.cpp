#include "machine/screen.hpp"

#include "machine/ports.hpp"
#include "machine/streams.hpp"

// Where the loader can choose between versions of a function, wider vectors cost no portability.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define FIVEBYTE_WIDEST_VECTORS [[gnu::target_clones("avx2", "default")]]
#else
#define FIVEBYTE_WIDEST_VECTORS
#endif

namespace fivebyte::machine {
namespace {

constexpr int third = 0x800;
constexpr uint8_t temporary_bits = 0x55;  // of P_FLAG; each permanent bit lies one higher

void change_bits(Memory& memory, ByteVariable variable, uint8_t mask, uint8_t bits) {
  memory.set(variable, (memory[variable] & ~mask) | (bits & mask));
}

/// 8 is transparent, and 9 contrasts.
void set_ink_or_paper(Memory& memory, bool is_paper, uint8_t value) {
  if (value > 9) raise(Report::invalid_colour);
  const uint8_t mask = is_paper ? 0x38 : 0x07;
  const bool other_is_dark = (~(memory[sysvar::attr_t] | mask) & 0x24) != 0;
  if (value < 8) change_bits(memory, sysvar::attr_t, mask, is_paper ? value << 3 : value);
  if (value == 9) change_bits(memory, sysvar::attr_t, mask, other_is_dark ? 0xFF : 0);
  change_bits(memory, sysvar::mask_t, mask, value >= 8 ? 0xFF : 0);
  memory.set(is_paper ? flag::paper_9 : flag::ink_9, value == 9);
}

void set_flash_or_bright(Memory& memory, uint8_t mask, uint8_t value) {
  if (value > 1 && value != 8) raise(Report::invalid_colour);
  change_bits(memory, sysvar::attr_t, mask, value == 1 ? 0xFF : 0);
  change_bits(memory, sysvar::mask_t, mask, value == 8 ? 0xFF : 0);
}

void require_lines(uint8_t count) {
  if (count == 0 || count > rows) crash("DF_SZ gives the lower screen no lines, or more than there are");
}

void clear_pixels(Memory& memory, uint8_t line) {
  uint8_t* const pixels = memory.data(line_address(line));
#pragma GCC unroll 8
  for (int y = 0; y < 8; ++y) std::memset(pixels + y * pixel_row, 0, columns);
}

/// A row of pixels or attributes across the screen, as one vector.
using Strip [[gnu::may_alias]] = uint8_t __attribute__((vector_size(columns)));

/// Eight lines lie together, for each row of their pixels and for their attributes.
FIVEBYTE_INLINE void scroll_eight_lines(Strip* lines, const Strip* below) {
#pragma GCC unroll 7
  for (int line = 0; line < 7; ++line) lines[line] = lines[line + 1];
  lines[7] = *below;
}

/// Moves all lines up by one, and leaves rubbish in the bottom line for the caller to clear.
FIVEBYTE_WIDEST_VECTORS void scroll_whole_screen(Memory& memory) {
  const auto strip = [&memory](Address at) { return reinterpret_cast<Strip*>(memory.data(at)); };
  for (Address at = area::pixels; at < area::attributes; at += pixel_row)
    scroll_eight_lines(strip(at), strip(at + third));
  for (Address at = area::attributes; at < area::printer_buffer; at += pixel_row)
    scroll_eight_lines(strip(at), strip(at + pixel_row));
}

void move_line_up(Memory& memory, uint8_t line) {
  const Address from = line_address(line), to = line_address(line + 1);
  for (int y = 0; y < 8; ++y) memory.move(to + y * pixel_row, from + y * pixel_row, columns);
  memory.move(attribute_address(to), attribute_address(from), columns);
}

}  // namespace

void restore_colours(Memory& memory) {
  const bool is_lower = memory[flag::lower_screen];
  memory.set(sysvar::temporary_colours, is_lower ? memory[sysvar::bordcr] : memory[sysvar::permanent_colours]);
  change_bits(memory, sysvar::p_flag, temporary_bits, is_lower ? 0 : memory[sysvar::p_flag] >> 1);
}

void set_colour(Memory& memory, uint8_t control, uint8_t value) {
  if (control <= code::paper) return set_ink_or_paper(memory, control == code::paper, value);
  if (control <= code::bright) return set_flash_or_bright(memory, control == code::flash ? 0x80 : 0x40, value);
  if (value > 1) raise(Report::invalid_colour);
  memory.set(control == code::inverse ? flag::inverse : flag::over, value == 1);
}

void make_colours_permanent(Memory& memory) {
  memory.set(sysvar::permanent_colours, memory[sysvar::temporary_colours]);
  change_bits(memory, sysvar::p_flag, temporary_bits << 1, memory[sysvar::p_flag] << 1);
}

void set_border(Machine& m, uint8_t colour) {
  if (colour > 7) raise(Report::invalid_colour);
  colour_border(m, colour);
  m.memory.set(sysvar::bordcr, colour << 3 | (colour < 4 ? 7 : 0));
}

Position print_position(const Memory& memory) {
  if (memory[flag::printer]) return {memory[sysvar::p_posn], 0, memory[sysvar::pr_cc]};
  const bool is_lower = memory[flag::lower_screen];
  const uint16_t both = memory[is_lower ? sysvar::sposnl : sysvar::s_posn];
  return {static_cast<uint8_t>(both), static_cast<uint8_t>(both >> 8),
          memory[is_lower ? sysvar::dfccl : sysvar::df_cc]};
}

void store_position(Memory& memory, Position position) {
  const uint16_t both = position.line << 8 | position.column;
  if (memory[flag::printer]) {
    memory.set(sysvar::p_posn, position.column);
    memory.set(sysvar::pr_cc, position.cell);
  } else if (memory[flag::lower_screen]) {
    memory.set(sysvar::sposnl, both);
    memory.set(sysvar::echo_e, both);
    memory.set(sysvar::dfccl, position.cell);
  } else {
    memory.set(sysvar::s_posn, both);
    memory.set(sysvar::df_cc, position.cell);
  }
}

Position set_position(Memory& memory, uint8_t line, uint8_t column) {
  const uint8_t on_screen = memory[flag::lower_screen] ? line + memory[sysvar::df_sz] - top_line : line;
  const Address start = memory[flag::printer] ? area::printer_buffer : line_address(on_screen);
  const Position position{column, line, static_cast<Address>(start + static_cast<uint8_t>(first_column - column))};
  store_position(memory, position);
  return position;
}

void clear_lines(Memory& memory, uint8_t count) {
  require_lines(count);
  if (count == rows) {
    memory.fill(area::pixels, area::attributes - area::pixels, 0);
  } else {
    for (uint8_t line = count; line > 0; --line) clear_pixels(memory, line);
  }
  const uint8_t colours = memory[memory[flag::lower_screen] ? sysvar::bordcr : sysvar::attr_p];
  memory.fill(attribute_address(line_address(count)), count * columns, colours);
}

void scroll_lines(Memory& memory, uint8_t count) {
  require_lines(count);
  if (count >= rows - 1) {
    scroll_whole_screen(memory);
  } else {
    for (uint8_t line = count; line > 0; --line) move_line_up(memory, line);
  }
  clear_lines(memory, 1);
}

void reset_lower_channel(Machine& m) {
  select_stream(m, stream::system_keyboard);
  set_output_routine(m, rom::print_out);
  set_input_routine(m, rom::key_input);
  set_position(m.memory, top_line - 1, first_column);
}

void clear_whole_display(Machine& m) {
  m.bill.add(Cost::clear);
  m.screen_text.end_line();
  m.memory.set(sysvar::coord_x, 0);
  m.memory.set(sysvar::coord_y, 0);
  m.memory.set(flag::screen_dirty, false);
  reset_lower_channel(m);
  select_stream(m, stream::system_screen);
  restore_colours(m.memory);
  clear_lines(m.memory, rows);
  set_output_routine(m, rom::print_out);
  m.memory.set(sysvar::scr_ct, 1);
  set_position(m.memory, top_line, first_column);
}

void clear_screen(Machine& m) {
  clear_whole_display(m);
  clear_lower_screen(m);
}

void clear_lower_screen(Machine& m) {
  m.bill.add(Cost::lower_clear);
  m.bill.add(Cost::row_cleared, m.memory[sysvar::df_sz]);
  m.memory.set(flag::clear_lower_on_key, false);
  m.memory.set(flag::lower_screen, true);
  restore_colours(m.memory);
  clear_lines(m.memory, m.memory[sysvar::df_sz]);
  // With DF_SZ at 1 this count wraps round, and the whole screen is filled with ATTR_P.
  const uint16_t given_back = static_cast<uint8_t>(m.memory[sysvar::df_sz] - 2) * columns;
  m.memory.fill(attribute_address(line_address(2)) - given_back, given_back, m.memory[sysvar::attr_p]);
  m.memory.set(sysvar::df_sz, 2);
  reset_lower_channel(m);
}

}  // namespace fivebyte::machine
