// Strings: literals, operators and functions. A string's first byte on the stack is whatever the ROM had to hand,
// which shows if a line that it would have refused uses the string as a number.
#include "machine/screen.hpp"
#include "machine/string_results.hpp"
#include "vm/general/routines.hpp"
#include "vm/operators.hpp"

namespace fivebyte::vm::routines {

using namespace machine;

namespace {

/// Copies it to the work space with each pair of quotes made one, and the closing quote after it.
String without_doubled_quotes(Machine& m, String literal, int depth) {
  Bytes text;
  for (uint16_t at = 0; at <= literal.length; at += text.back() == '"' ? 2 : 1)
    text.push_back(m.memory[literal.start + at]);
  const Address start = reserve(m, text.size(), depth);
  m.memory.write(start, text);
  return {start, static_cast<uint16_t>(text.size() - 1), text.back()};
}

void string_literal(Vm& vm, This i) {
  Machine& m = vm.m;
  const String literal{vm.address_of(i.start), i.length, m.memory[vm.address_of(i.at)]};
  if (i.symbol != '"') return push(m, literal, i.depth);
  const String copy = without_doubled_quotes(m, literal, i.depth + pushed::s_quote);
  push(m, String{copy.start, copy.length, literal.flags}, i.depth);
}

void concatenate(Vm& vm, This i) {
  Machine& m = vm.m;
  const int depth = i.depth + pushed::calculator + pushed::strs_add;
  const String right = pop_string(m), left = pop_string(m);
  if (left.length + right.length > 0xFFFF) raise(Report::out_of_memory);
  const uint16_t length = left.length + right.length;
  const Address start = reserve(m, length, depth);
  push(m, String{start, length, left.flags}, depth);
  m.memory.move(start, left.start, left.length);
  m.memory.move(start + left.length, right.start, right.length);
}

void string_and(Vm& vm, This /*i*/) {
  const bool is_kept = !pop(vm.m).is_zero();
  String string = pop_string(vm.m);
  if (!is_kept) string.length = 0;
  put_back(vm.m, as_number(string));
}

void compare_strings(Vm& vm, This i) {
  Machine& m = vm.m;
  const String right = pop_string(m), left = pop_string(m);
  test_room(m, i.depth + pushed::calculator + needed::comparing_strings);
  const bool holds = value::is_among(value::signs_of_strings(relation_of(i.symbol)), order_of(m.memory, left, right));
  put_back(m, Number::from_integer(holds ? 1 : 0));
}

void length_of(Vm& vm, This i) { push_integer(vm.m, pop_string(vm.m).length, i.depth + pushed::calculator); }

void code_of(Vm& vm, This i) {
  const String string = pop_string(vm.m);
  push_integer(vm.m, string.length == 0 ? 0 : vm.m.memory[string.start], i.depth + pushed::calculator);
}

/// The ROM multiplies a letter's whole code by eight, in one byte. usr-$, 34BCh.
void usr_string(Vm& vm, This i) {
  constexpr int udg_count = code::first_token - code::first_udg;
  Machine& m = vm.m;
  const String string = pop_string(m);
  const uint8_t character = m.memory[string.start];
  const int index = is_letter(character) ? (character - 1) & 0x1F : character - code::first_udg;
  if (string.length != 1 || index < 0 || index >= udg_count) raise(Report::invalid_argument);
  push_integer(m, m.memory[sysvar::udg] + 8 * index, i.depth + pushed::calculator);
}

/// The ROM calls FP-TO-A itself, where `pop_byte` counts a call between.
void character_of(Vm& vm, This i) {
  const int depth = i.depth + pushed::calculator;
  push(vm.m, one_character(vm.m, pop_byte(vm.m, depth - pushed::call), depth + pushed::chr), depth);
}

void string_of(Vm& vm, This i) { replace_number_by_text(vm.m, i.depth + pushed::calculator); }
void stream_string(Vm& vm, This i) { replace_stream_by_key(vm.m, i.depth + pushed::calculator); }

void key_string(Vm& vm, This i) {
  const uint8_t key = key_down(vm.m);
  if (key != 0) vm.m.bill.add(Cost::key_seen);
  push(vm.m, one_character(vm.m, key != 0 ? std::optional(key) : std::nullopt, i.depth + pushed::s_inkey), i.depth);
}

/// The result is stacked twice, so ""=SCREEN$ (0,0) is always true.
void screen_string(Vm& vm, This i) {
  Machine& m = vm.m;
  const auto [row, column] = pop_pair(m, i.depth + pushed::screen_function);
  const String found = push_screen_string(m, row.magnitude, column.magnitude, i.depth + pushed::screen_function);
  const uint8_t following = language::Scanner(m.memory.all(), vm.address_of(i.at)).next();
  push(m, String{found.start, found.length, following}, i.depth);
}

Routine for_string_function(const Step& step) {
  switch (step.symbol) {
    case token::len: return length_of;
    case token::code: return code_of;
    case token::usr: return step.type == Type::string ? usr_string : nullptr;
    case token::chr: return character_of;
    case token::str: return string_of;
    case token::inkey: return stream_string;
    default: return nullptr;
  }
}

Routine for_string_operator(uint8_t symbol) {
  if (symbol == '+') return concatenate;
  return symbol == token::and_ ? string_and : compare_strings;
}

}  // namespace

Routine for_string(const Step& step) {
  switch (step.action) {
    case Action::string: return string_literal;
    case Action::constant: return step.symbol == token::inkey ? key_string : nullptr;
    case Action::binary: return step.type == Type::string ? for_string_operator(step.symbol) : nullptr;
    case Action::function: return for_string_function(step);
    case Action::screen_function: return step.symbol == token::screen ? screen_string : nullptr;
    default: return nullptr;
  }
}

}  // namespace fivebyte::vm::routines
