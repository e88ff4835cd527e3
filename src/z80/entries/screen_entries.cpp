// The print position, colours, clearing and scrolling.
#include "machine/cells.hpp"
#include "machine/output.hpp"
#include "machine/ports.hpp"
#include "machine/screen.hpp"
#include "z80/entries/entry_routines.hpp"

namespace fivebyte::z80::entries {

using namespace machine;

namespace {

/// Eight rows of pixels and one of attributes.
constexpr int64_t tstates_a_line_copied = int64_t{9} * columns * tstates_a_byte_copied;

/// What CL-SET leaves.
void give_position(Machine& m) {
  po_fetch(m);
  set_accumulator(m, first_column - low(m.cpu.bc));
  m.cpu.de = accumulator(m);
}

/// What CL-LINE leaves.
void give_cleared_lines(Machine& m, uint8_t count) {
  m.cpu.bc = pair_of(count, first_column);
  m.cpu.de = area::printer_buffer;
  m.cpu.hl = m.cpu.de - 1;
  set_accumulator(m, m.memory[m.cpu.hl]);
}

}  // namespace

void po_store(Machine& m) { store_position(m.memory, {low(m.cpu.bc), high(m.cpu.bc), m.cpu.hl}); }

void po_fetch(Machine& m) {
  const Position at = print_position(m.memory);
  m.cpu.bc = pair_of(m.memory[flag::printer] ? high(m.cpu.bc) : at.line, at.column);
  m.cpu.hl = at.cell;
}

void po_gr_1(Machine& m) {
  constexpr int shape_size = 8;
  m.cpu.hl = take_shape(m, code::first_block | (high(m.cpu.bc) & 0x0F)) + shape_size;
  set_low(m.cpu.bc, 0);
}

void po_attr(Machine& m) {
  m.cpu.hl = attribute_address(m.cpu.hl);
  m.cpu.de = m.memory[sysvar::temporary_colours];
  set_accumulator(m, Colouring(m.memory)(m.memory[m.cpu.hl]));
  m.memory.set(m.cpu.hl, accumulator(m));
}

void temps(Machine& m) {
  restore_colours(m.memory);
  m.cpu.hl = sysvar::p_flag.address;
  give_byte(m, m.memory[sysvar::p_flag]);
}

void perms(Machine& m) {
  make_colours_permanent(m.memory);
  m.cpu.hl = sysvar::p_flag.address;
  give_byte(m, m.memory[sysvar::p_flag]);
}

/// Callers give this the speaker's bits as well as a colour.
void border_unchecked(Machine& m) {
  constexpr uint8_t border_port = 0xFE, light_paper = 0x20, white_ink = 0x07;
  write_port(m, pair_of(accumulator(m), border_port), accumulator(m));
  const uint8_t paper = std::rotl(accumulator(m), 3);
  set_accumulator(m, (paper & light_paper) != 0 ? paper : paper ^ white_ink);
  m.memory.set(sysvar::bordcr, accumulator(m));
}

void border_a(Machine& m) {
  if (accumulator(m) > 7) raise(Report::invalid_colour);
  border_unchecked(m);
}

void border(Machine& m) {
  find_int1(m);
  border_a(m);
}

void cls(Machine& m) {
  clear_screen(m);
  give_position(m);
}

void cls_lower(Machine& m) {
  clear_lower_screen(m);
  give_position(m);
}

void cl_chan(Machine& m) {
  reset_lower_channel(m);
  give_position(m);
}

void cl_all(Machine& m) {
  clear_whole_display(m);
  give_position(m);
}

void cl_set(Machine& m) {
  set_position(m.memory, high(m.cpu.bc), low(m.cpu.bc));
  give_position(m);
}

void cl_line(Machine& m) {
  const uint8_t count = high(m.cpu.bc);
  clear_lines(m.memory, count);
  spend(m, count * tstates_a_line_copied);
  give_cleared_lines(m, count);
}

void cl_scroll(Machine& m) {
  const uint8_t count = high(m.cpu.bc);
  scroll_lines(m.memory, count);
  spend(m, (count + 1) * tstates_a_line_copied);
  give_cleared_lines(m, 1);
}

void cl_sc_all(Machine& m) {
  set_high(m.cpu.bc, rows - 1);
  cl_scroll(m);
}

void po_scr_3(Machine& m) {
  const uint8_t line = scroll_upper_screen(m.memory);
  m.bill.add(Cost::scroll);
  m.cpu.bc = pair_of(line, first_column);
  m.cpu.hl = area::printer_buffer;
  m.cpu.de = attribute_address(line_address(line)) + columns;
  set_accumulator(m, m.memory[m.cpu.de - 1]);
}

void cl_addr_of_row(Machine& m) {
  set_high(m.cpu.de, accumulator(m));
  m.cpu.hl = line_address(top_line - accumulator(m));
  give_byte(m, high(m.cpu.hl));
}

void cl_addr(Machine& m) {
  set_accumulator(m, top_line - high(m.cpu.bc));
  cl_addr_of_row(m);
}

}  // namespace fivebyte::z80::entries
