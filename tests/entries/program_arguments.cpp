// The arguments of the routines that read text, and that find and move lines and variables.
#include "entries/arguments.hpp"
#include "machine/variables.hpp"

namespace fivebyte::testing {
namespace {

using namespace machine;
using S = Situation;

// Text

void spaced_text(S& s) {
  Bytes text;
  for (int i = 0; i < 8; ++i)
    text.push_back(s.one_of<uint8_t>({' ', ' ', 'a', '7', ':', 13, 14, 6, 16, 21, 22, 23, 24, 200}));
  text.insert(text.end(), 4, 13);
  s.m.memory.set(sysvar::ch_add, s.m.cpu.hl = s.place(text));
}

void any_character(S& s) { s.set_a(s.one_in(3) ? s.one_of({13, 14, 58}) : s.between(32, 127)); }

void text_and_character(S& s) {
  spaced_text(s);
  any_character(s);
}

void table_of_pairs(S& s) {
  s.m.cpu.hl = s.place(Bytes{3, 0, 1, 9, 4, 7, 5, 2, 0});
  s.m.cpu.bc = s.between(0, 6);
}

void written_number(S& s) {
  std::string text = std::to_string(s.between(0, s.one_of({9, 999, 9999999})));
  text += s.one_of({"", "", ".25", ".", "e3", "E-7", ".001e+12", "e99"});
  s.m.memory.set(sysvar::ch_add, s.place(text + ":"));
  s.set_a(text[0]);
  s.ignore_memories();
}

std::string any_expression(S& s) {
  return s.one_of({"1", "a*2+count", "SQR 2", "b(2)-LEN s$", "s$+\"x\"", "t$(2)", "1/0", "nothing", "VAL \"a+1\"",
                   "FN f(3)", "s$(2 TO 3)", "(a>1) AND 7"});
}

void expression(S& s) { s.read_from(any_expression(s)); }
void comma_and_expression(S& s) { s.read_from("," + any_expression(s)); }
void two_expressions(S& s) { s.read_from("a+1," + any_expression(s)); }
void comma_and_two_expressions(S& s) { s.read_from(",a+1," + any_expression(s)); }
void expression_or_none(S& s) { s.read_from(s.one_in(2) ? "" : any_expression(s)); }

// Lines, variables and room

Address any_item(S& s) {
  const std::vector<Address> items = s.items();
  return items[s.between(0, static_cast<int>(items.size()) - 1)];
}

void line_number(S& s) { s.m.cpu.hl = s.m.cpu.bc = 5 * s.between(0, 12); }
void line_on_stack(S& s) { s.stack(s.number_between(-3, 60)); }

void item_and_line_number(S& s) {
  line_number(s);
  s.m.cpu.hl = any_item(s);
  s.m.cpu.de = s.m.memory[sysvar::prog];
}

void statement_search(S& s) {
  s.m.cpu.hl = s.items()[s.between(0, 2)] + 3;
  s.m.cpu.de = s.between(1, 5) << 8;
  s.m.cpu.de |= s.one_of<int>({0, token::let, token::dim});
}

void variable_name(S& s) {
  s.read_raw(s.one_of<std::string>({"a", "A+1", "count", "co unt=", "counter", "b(1)", "c(1)", "s$", "s$(1)", "t$(1)",
                                    "u$", "u$(1)", "i", "z", "7"}) +
             "\r");
}

void assignment(S& s) {
  Memory& memory = s.m.memory;
  const bool is_number = s.one_in(2);
  memory.set(flag::numeric, is_number);
  is_number ? s.stack(s.any_number()) : s.stack_string(s.one_of({"", "ab", "a longer one"}));
  if (s.one_in(2))
    return target_new_variable(memory, s.place_in_work_space(is_number ? s.one_of({"n=", "new="}) : "n$="));
  const Bytes name = {static_cast<uint8_t>(is_number ? 'a' : 's')};
  const Address old = *find_variable(s.m, s.m.bindings.named(is_number ? Kind::number : Kind::string, name));
  if (is_number) return target_number(memory, old + 1);
  target_string(memory, {static_cast<Address>(old + 3), memory.word(old + 1), s.one_in(2)});
  if (!memory[flag::whole_string]) s.ignore(memory[sysvar::stkbot] - 1, 10);  // where the ROM pads the value
}

void size_in_bc(S& s) { s.m.cpu.bc = s.one_in(6) ? s.between(41000, 65535) : s.between(1, 300); }

void place_and_size(S& s) {
  size_in_bc(s);
  s.m.cpu.hl = any_item(s);
}

void whole_item(S& s) {
  s.m.cpu.hl = any_item(s);
  s.m.cpu.bc = next_item(s.m.memory, s.m.cpu.hl) - s.m.cpu.hl;
}

void ends_of_item(S& s) {
  s.m.cpu.de = any_item(s);
  s.m.cpu.hl = next_item(s.m.memory, s.m.cpu.de);
}

/// Within a few bytes of having no room.
void little_room(S& s) {
  s.m.cpu.bc = s.between(0, 9);
  s.m.memory.set(sysvar::stkend, s.m.cpu.sp - s.between(80, 104));
}

}  // namespace

Givers program_givers() {
  return {
      {spaced_text, {0x0018, 0x0020, 0x0074, 0x0077, 0x0078}},
      {any_character, {0x2C88, 0x2C8D, 0x2D1B, 0x2048, 0x2D22}},
      {text_and_character, {0x18B6}},
      {table_of_pairs, {0x16DC}},
      {written_number, {0x2C9B, 0x2D3B}},
      {expression, {0x24FB, 0x1C82, 0x1C8C}},
      {comma_and_expression, {0x1C81}},
      {two_expressions, {0x1C7A}},
      {comma_and_two_expressions, {0x1C79}},
      {expression_or_none, {0x1CDE}},
      {line_number, {0x196E, 0x1E45}},
      {line_on_stack, {0x1E42, 0x1E67}},
      {item_and_line_number, {0x1980, 0x1695, 0x19B8}},
      {statement_search, {0x198B}},
      {variable_name, {0x28B2}},
      {assignment, {0x2AFF}},
      {size_in_bc, {0x0030}},
      {place_and_size, {0x1652, 0x1655}},
      {ends_of_item, {0x19E5}},
      {whole_item, {0x19E8}},
      {little_room, {0x1F05, 0x33A9, 0x1F1A}},
  };
}

}  // namespace fivebyte::testing
