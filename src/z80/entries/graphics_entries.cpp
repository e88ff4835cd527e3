// Pixels, lines, curves, and reading the screen.
#include "machine/graphics.hpp"
#include "machine/screen.hpp"
#include "machine/string_results.hpp"
#include "z80/entries/entry_routines.hpp"

namespace fivebyte::z80::entries {

using namespace machine;

namespace {

constexpr uint8_t forwards = 0x01, backwards = 0xFF;

bool is_unit_step(uint8_t distance, uint8_t step) { return distance == 0 || step == forwards || step == backwards; }

}  // namespace

void pixel_add_from_top(Machine& m) {
  const uint8_t down = accumulator(m), across = low(m.cpu.bc);
  set_high(m.cpu.bc, down);
  m.cpu.hl = line_address(top_line - down / 8) | (down % 8) << 8 | across / 8;
  give_byte(m, across % 8);
}

void pixel_add(Machine& m) {
  if (high(m.cpu.bc) >= plot_height) raise(Report::integer_out_of_range);
  set_accumulator(m, plot_height - 1 - high(m.cpu.bc));
  pixel_add_from_top(m);
}

void point_at_bc(Machine& m) {
  set_accumulator(m, is_ink_at(m.memory, low(m.cpu.bc), high(m.cpu.bc)) ? 1 : 0);
  stack_a(m);
}

void point_sub(Machine& m) {
  stk_to_bc(m);
  point_at_bc(m);
}

void plot_sub(Machine& m) {
  const uint8_t x = low(m.cpu.bc);
  mark_point(m.memory, x, high(m.cpu.bc));
  pixel_add(m);
  po_attr(m);
  m.cpu.bc = pair_of(~(0x80 >> x % 8), m.memory[sysvar::p_flag]);
}

void plot_at_bc(Machine& m) {
  plot_sub(m);
  temps(m);
}

void plot_from_stack(Machine& m) {
  stk_to_bc(m);
  plot_at_bc(m);
}

bool has_unit_steps(const Machine& m) {
  return is_unit_step(low(m.cpu.bc), low(m.cpu.de)) && is_unit_step(high(m.cpu.bc), high(m.cpu.de));
}

void draw_line_by_bc(Machine& m) {
  const RoundedInteger across{low(m.cpu.bc), low(m.cpu.de) == backwards};
  const RoundedInteger up{high(m.cpu.bc), high(m.cpu.de) == backwards};
  machine::detail::draw_segment(m, {across, up});
  set_high(m.cpu.bc, 0);
}

void draw_line_from_stack(Machine& m) {
  stk_to_bc(m);
  draw_line_by_bc(m);
}

void line_draw(Machine& m) {
  draw_line_from_stack(m);
  temps(m);
}

void arc(Machine& m) {
  const Number half_angle = multiply(top(m), fivebyte::detail::half).value;
  charge_operation(m, Operation::sin, half_angle, {});
  if (!half_angle.is_zero()) m.bill.add(Cost::arc_curve);
  draw_arc(m);
  temps(m);
}

void circle(Machine& m) {
  draw_circle(m);
  temps(m);
}

void scrn_at_bc(Machine& m) {
  const uint8_t row = low(m.cpu.bc), column = high(m.cpu.bc);
  const std::optional<uint8_t> shown = character_at(m.memory, row, column);
  bill_character_search(m, row, column);
  const String found =
      shown ? one_character(m, shown, pushed::screen_function) : no_character_at(m.memory, row, column);
  set_accumulator(m, found.flags);
  m.cpu.de = found.start;
  m.cpu.bc = found.length;
  stk_sto(m);
}

void s_scrn_s(Machine& m) {
  stk_to_bc(m);
  scrn_at_bc(m);
}

void attr_at_bc(Machine& m) {
  set_accumulator(m, attribute_at(m.memory, low(m.cpu.bc), high(m.cpu.bc)));
  stack_a(m);
}

void s_attr_s(Machine& m) {
  stk_to_bc(m);
  attr_at_bc(m);
}

}  // namespace fivebyte::z80::entries
