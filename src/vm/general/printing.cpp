// PRINT's items, colours, LIST and the graphics commands.
#include "machine/editor.hpp"
#include "machine/graphics.hpp"
#include "machine/line_printing.hpp"
#include "machine/output.hpp"
#include "machine/streams.hpp"
#include "machine/string_results.hpp"
#include "vm/general/routines.hpp"
#include "vm/keywords.hpp"

namespace fivebyte::vm::routines {

using namespace machine;

namespace {

template <void (*work)(Machine&)>
void on_machine(Vm& vm, This /*i*/) {
  work(vm.m);
}

void open_print(Vm& vm, This i) { begin_printing(vm.m, i.symbol == token::print ? stream::screen : stream::printer); }

void open_list(Vm& vm, This i) {
  vm.m.memory.set(sysvar::tv_flag, 0);
  select_stream(vm.m, i.symbol == token::list ? stream::screen : stream::printer);
}

void open_graphics(Vm& vm, This /*i*/) { begin_graphics(vm.m.memory); }

void open_colour(Vm& vm, This /*i*/) {
  vm.m.memory.set(flag::lower_screen, false);
  restore_colours(vm.m.memory);
}

/// Machine code takes its arguments from the items that follow USR, and leaves CH_ADD after them.
void follow_moved_text(Vm& vm, This i) {
  if (vm.work.text_moved == 0 || i.symbol == token::input) return;
  vm.m.memory.set(sysvar::ch_add, vm.address_of(i.at) + vm.work.text_moved);
  vm.leave_for(Resume::print_item);
}

void print_number(Vm& vm, This i) {
  Machine& m = vm.m;
  if (free_room(m) - i.depth < ample_room) test_room(m, i.depth + printing_need(top(m)));
  machine::print_number(m, pop(m));
  follow_moved_text(vm, i);
}

void print_string(Vm& vm, This i) {
  print(vm.m, pop_string(vm.m));
  follow_moved_text(vm, i);
}

void print_code(Vm& vm, This i) { print(vm.m, i.symbol); }

void print_at(Vm& vm, This i) {
  const auto [row, column] = pop_pair(vm.m, i.depth);
  machine::print_at(vm.m, row.magnitude, column.magnitude);
}

void print_tab(Vm& vm, This i) {
  const uint16_t column = pop_word(vm.m, i.depth);
  print_position_control(vm.m, code::tab, column & 0xFF, column >> 8);
}

/// Even as a command, a colour is printed to whichever channel was last in use.
void temporary_colour(Vm& vm, This i) {
  print_colour(vm.m, code::ink + i.symbol - token::ink, pop_byte(vm.m, i.depth));
}
void permanent_colour(Vm& vm, This /*i*/) { make_colours_permanent(vm.m.memory); }
void border(Vm& vm, This i) { set_border(vm.m, pop_byte(vm.m, i.depth)); }
void change_stream(Vm& vm, This i) { select_stream(vm.m, pop_byte(vm.m, i.depth)); }

void list(Vm& vm, This i) {
  const LineNumber first = pop_word(vm.m, i.depth) & 0x3FFF;
  vm.m.memory.set(sysvar::e_ppc, first);
  list_program(vm.m, vm.searches.line(first));
}

Routine for_opening(uint8_t command) {
  if (command == token::print || command == token::lprint) return open_print;
  if (command == token::list || command == token::llist) return open_list;
  if (command == token::input) return on_machine<begin_input>;
  return is_colour_keyword(command) ? open_colour : open_graphics;
}

Routine for_output_command(uint8_t command) {
  switch (command) {
    case token::input: return on_machine<end_input>;
    case token::list:
    case token::llist: return list;
    case token::plot: return on_machine<plot>;
    case token::draw: return on_machine<draw_line>;
    case token::circle: return on_machine<draw_circle>;
    case token::cls: return on_machine<clear_screen>;
    case token::copy: return on_machine<copy_screen>;
    case token::open: return on_machine<open_stream>;
    case token::close: return on_machine<close_stream>;
    case token::border: return border;
    default: return is_colour_keyword(command) ? permanent_colour : nullptr;
  }
}

}  // namespace

Routine for_output(const Step& step) {
  switch (step.action) {
    case Action::open_output: return for_opening(step.symbol);
    case Action::print: return step.type == Type::string ? print_string : print_number;
    case Action::print_code: return step.symbol == code::enter ? on_machine<print_enter> : print_code;
    case Action::position: return step.symbol == token::at ? print_at : print_tab;
    case Action::colour: return temporary_colour;
    case Action::stream: return change_stream;
    case Action::arc: return on_machine<draw_arc>;
    case Action::command: return for_output_command(step.symbol);
    default: return nullptr;
  }
}

}  // namespace fivebyte::vm::routines
