// The arguments of the routines that print and draw.
#include "entries/arguments.hpp"
#include "machine/screen.hpp"
#include "machine/streams.hpp"

namespace fivebyte::testing {
namespace {

using namespace machine;
using S = Situation;

// Printing

void stream_in_a(S& s) { s.set_a(s.between(-3, 5) & 0xFF); }
void channel_in_hl(S& s) { s.m.cpu.hl = area::channels + 5 * s.between(0, 3); }
void open_stream_on_stack(S& s) { s.stack(s.number_between(0, 3)); }

void stream_and_letter(S& s) {
  s.stack(s.number_between(0, 17));
  s.stack_string(s.one_of({"k", "S", "p", "x", ""}));
}

/// Sometimes the channel has a routine of the program's, which makes letters capitals.
void any_channel(S& s) {
  constexpr std::array<uint8_t, 9> capitals = {0xFE, 'a', 0x38, 0x02, 0xE6, 0xDF, 0xC3, 0xF4, 0x09};
  if (s.one_in(4)) set_output_routine(s.m, s.place(capitals));
}

void printable(S& s) { s.set_a(s.one_in(4) ? s.between(0, 31) : s.between(32, 255)); }

void character(S& s) {
  any_channel(s);
  s.set_a(s.one_in(4) ? s.between(6, 31) : s.between(32, 164));
  s.ignore_memories();
}

void digit(S& s) { s.set_a(s.between(0, 9)); }

void text_in_de_and_bc(S& s) {
  Bytes text;
  for (int count = s.between(0, 40); count > 0; --count) text.push_back(s.between(' ', s.one_in(9) ? 255 : 127));
  if (s.one_in(2)) text.insert(text.begin(), {code::at, 3, 4, code::ink, static_cast<uint8_t>(s.between(0, 10))});
  s.m.cpu.de = s.place(text);
  s.m.cpu.bc = text.size();
}

void message(S& s) {
  any_channel(s);
  s.m.cpu.de = s.one_of<Address>({0x1391, 0x0095, 0x09A1});
  s.set_a(s.between(0, s.m.cpu.de == 0x0095 ? 90 : s.m.cpu.de == 0x1391 ? 28 : 4));
}

void keyword_number(S& s) { s.set_a(s.between(0, 90)); }

void number_on_any_channel(S& s) {
  any_channel(s);
  number_to_print(s);
}

void number_in_bc(S& s) { s.m.cpu.bc = s.between(0, s.one_of({9, 999, 9999, 65535})); }
void line_at_hl(S& s) { s.m.cpu.hl = s.place(Bytes{static_cast<uint8_t>(s.between(0, 39)), 77}); }

void padded_number(S& s) {
  s.m.cpu.hl = s.between(0, s.one_of({9, 999, 9999}));
  s.m.cpu.de = s.one_of({0x20, 0x30, 0xFF});
  s.m.cpu.bc = -s.one_of({10000, 1000});
}

void padded_number_under_two_pairs(S& s) {
  padded_number(s);
  s.push(s.between(0, 65535));
  s.push(s.between(0, 65535));
}

void last_operand(S& s) {
  s.m.memory.set(sysvar::tv_control, s.between(code::ink, code::tab));
  s.m.memory.set(sysvar::tv_operand, s.between(0, 22));
  s.set_a(s.between(0, 9));
}

void printer_selected(S& s) {
  select_stream(s.m, stream::printer);
  s.ignore(sysvar::p_posn.address);
}

// The screen

void count_of_lines(S& s) { s.set_b_and_c({s.between(2, 23), s.between(0, 255)}); }
void zero_set(S& s) { s.m.cpu.af |= 0x40; }
void line_and_column(S& s) { s.set_b_and_c({s.between(23, 24), s.between(2, 33)}); }
void pixel_address(S& s) { s.m.cpu.hl = s.between(0x4000, 0x57FF); }
void colour_on_stack(S& s) { s.stack(s.number_between(0, 8)); }

void point_in_bc(S& s) { s.set_b_and_c({s.between(0, 180), s.between(0, 255)}); }
void cell_in_bc(S& s) { s.set_b_and_c({s.between(0, 31), s.between(0, 3)}); }

void row_of_pixels(S& s) {
  s.set_b_and_c({s.between(0, 191), s.between(0, 255)});
  s.set_a(s.m.cpu.bc >> 8);
}

void point_on_stack(S& s) {
  s.stack(s.number_between(0, 260));
  s.stack(s.number_between(0, 180));
}

void cell_on_stack(S& s) {
  s.stack(s.number_between(0, 3));
  s.stack(s.number_between(0, 31));
}

void offset_on_stack(S& s) {
  s.stack(s.number_between(-70, 70));
  s.stack(s.number_between(-60, 60));
  s.ignore_memories();
}

void offset_in_registers(S& s) {
  s.set_b_and_c({s.between(0, 60), s.between(0, 70)});
  s.m.cpu.de = s.one_of({0x0101, 0x01FF, 0xFF01, 0xFFFF});
}

void arc_on_stack(S& s) {
  offset_on_stack(s);
  s.stack(s.number_between(-3, 3));
}

void circle_on_stack(S& s) {
  s.stack(s.number_between(40, 200));
  s.stack(s.number_between(40, 130));
  s.stack(s.number_between(0, 45));
  s.ignore_memories();
}

}  // namespace

Givers output_givers() {
  return {
      {stream_in_a, {0x1601}},
      {channel_in_hl, {0x1615}},
      {stream_and_letter, {0x1736}},
      {open_stream_on_stack, {0x16E5}},
      {character, {0x0010, 0x15F2}},
      {digit, {0x15EF, 0x2297}},
      {text_in_de_and_bc, {0x203C}},
      {message, {0x0C0A, 0x0C41}},
      {keyword_number, {0x0C10}},
      {number_on_any_channel, {0x2DE3}},
      {number_in_bc, {0x1A1B}},
      {line_at_hl, {0x1A28}},
      {padded_number_under_two_pairs, {0x1A30}},
      {padded_number, {0x192A}},
      {printable, {0x09F4}},
      {last_operand, {0x0A87}},
      {printer_selected, {0x0ECD}},
      {count_of_lines, {0x0E44, 0x0E00, 0x0DFF}},
      {zero_set, {0x0C76}},
      {line_and_column, {0x0DD9}},
      {pixel_address, {0x0BDB}},
      {colour_on_stack, {0x2294}},
      {point_in_bc, {0x22AA, 0x22DF, 0x22E5, 0x22CE}},
      {row_of_pixels, {0x22B0, 0x22B1}},
      {point_on_stack, {0x22DC, 0x22CB}},
      {offset_on_stack, {0x2477, 0x24B7}},
      {offset_in_registers, {0x24BA}},
      {arc_on_stack, {0x2394}},
      {circle_on_stack, {0x232D}},
      {cell_on_stack, {0x2535, 0x2580}},
      {cell_in_bc, {0x2538, 0x2583}},
  };
}

}  // namespace fivebyte::testing
