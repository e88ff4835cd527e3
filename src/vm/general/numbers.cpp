// Numbers: literals, operators and functions.
#include "machine/graphics.hpp"
#include "machine/ports.hpp"
#include "machine/screen.hpp"
#include "vm/general/routines.hpp"
#include "vm/operators.hpp"
#include "z80/code_run.hpp"
#include "z80/entries/fact_tables.hpp"

namespace fivebyte::vm::routines {

using namespace machine;

namespace {

void number(Vm& vm, This i) { push(vm.m, Number::from_bytes(*i.left.cell), i.depth); }

void push_pi(Vm& vm, This i) {
  test_room(vm.m, i.depth + needed::pi);
  put_back(vm.m, pi);
}

void push_random(Vm& vm, This i) {
  test_room(vm.m, i.depth + needed::rnd);
  put_back(vm.m, next_random(vm.m.memory));
}

void numeric_operator(Vm& vm, This i) {
  Machine& m = vm.m;
  const Number right = pop(m), left = pop(m);
  if (i.symbol == '^') test_room(m, i.depth + 2 * number_size + power_need(left, right));
  put_back(m, value_of(operate(i.symbol, left, right, m.fixes)));
}

void numeric_function(Vm& vm, This i) {
  Machine& m = vm.m;
  if (free_room(m) - i.depth < ample_room) test_room(m, i.depth + function_need(i.symbol, top(m), m.fixes));
  put_back(m, value_of(pure_function(i.symbol)(pop(m), m.fixes)));
}

void peek_byte(Vm& vm, This i) {
  Machine& m = vm.m;
  const Address at = pop_word(m, i.depth + pushed::calculator);
  if (at < area::font && !(m.serves_entries && z80::entries::is_in_fact_table(at))) note_rom_use(m, at);
  update_frames_if_at(m, at);
  with_ch_add(vm, i, [&] { push_integer(m, m.memory[at], i.depth + pushed::calculator); });
}

void read_in(Vm& vm, This i) {
  const uint16_t port = pop_word(vm.m, i.depth + pushed::calculator);
  push_integer(vm.m, read_port(vm.m, port, true), i.depth + pushed::calculator);
}

void usr_number(Vm& vm, This i) {
  Machine& m = vm.m;
  const int depth = i.depth + pushed::calculator;
  const Address address = pop_word(m, depth);
  m.watch.disturb(mark::control);
  with_ch_add(vm, i, [&] { push_integer(m, z80::call_usr(m, address, depth), depth); });
}

void screen_number(Vm& vm, This i) {
  const Memory& memory = vm.m.memory;
  const auto [first, second] = pop_pair(vm.m, i.depth + pushed::screen_function);
  const uint8_t value = i.symbol == token::attr ? attribute_at(memory, first.magnitude, second.magnitude)
                                                : uint8_t{is_ink_at(memory, first.magnitude, second.magnitude)};
  push_integer(vm.m, value, i.depth + pushed::screen_function);
}

Routine for_function(uint8_t symbol) {
  if (symbol == token::peek) return peek_byte;
  if (symbol == token::in) return read_in;
  if (symbol == token::usr) return usr_number;
  return pure_function(symbol) != nullptr ? numeric_function : nullptr;
}

}  // namespace

Routine for_value(const Step& step) {
  switch (step.action) {
    case Action::number: return number;
    case Action::constant: return step.symbol == token::pi ? push_pi : push_random;
    case Action::binary: return numeric_operator;
    case Action::function: return for_function(step.symbol);
    case Action::screen_function: return screen_number;
    default: return nullptr;
  }
}

}  // namespace fivebyte::vm::routines
