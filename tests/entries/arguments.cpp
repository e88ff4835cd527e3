// What each entry point is tried with.
#include <fivebyte/text.hpp>
#include <map>

#include "entries/situation.hpp"
#include "machine/screen.hpp"
#include "machine/streams.hpp"
#include "machine/variables.hpp"

namespace fivebyte::testing {
namespace {

using namespace machine;
using S = Situation;

void nothing(S& /*s*/) {}
void checking_or_running(S& s) { s.m.memory.set(flag::running, s.one_in(2)); }
void report_code_follows(S& s) { s.follow_call_with(Bytes{static_cast<uint8_t>(s.between(4, 27))}); }
void jump_to_caller(S& s) { s.m.cpu.hl = S::caller; }

void caller_may_be_left(S& s) {
  checking_or_running(s);
  s.push(S::caller);
}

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

// Numbers

void one_number(S& s) {
  s.stack(s.any_number());
  s.m.cpu.de = s.m.memory[sysvar::stkend];
  s.m.cpu.hl = s.m.cpu.de - number_size;
}

void two_numbers(S& s) {
  one_number(s);
  one_number(s);
}

void number_to_round(S& s) {
  const int most = s.one_of({255, 255, 255, 70000});
  s.stack(s.number_between(s.one_in(4) ? -most : 0, most));
  s.ignore_memories();
}

void two_numbers_to_round(S& s) {
  number_to_round(s);
  number_to_round(s);
}

void number_at_hl(S& s) {
  s.m.cpu.hl = s.place(s.any_number().bytes());
  s.m.cpu.de = s.m.cpu.hl + number_size;
}

void numbers_at_hl_and_de(S& s) {
  number_at_hl(s);
  s.m.cpu.de = s.place(s.any_number().bytes());
}

/// The ROM works on the second operand where it lies.
void operands_at_hl_and_de(S& s) {
  numbers_at_hl_and_de(s);
  s.ignore(s.m.cpu.de, number_size);
}

void small_integer_in_registers(S& s) {
  number_at_hl(s);
  s.m.cpu.bc = s.one_of({0, 0xFF});
}

void factors(S& s) {
  s.m.cpu.hl = s.between(0, 400);
  s.m.cpu.de = s.between(0, 400);
}

void fraction(S& s) { s.stack(divide(Number::from_integer(s.between(-1100, 1100)), Number::from_integer(1000)).value); }

void number_and_power(S& s) {
  one_number(s);
  s.set_a(s.between(-20, 20) & 0xFF);
  s.ignore_memories();
}

/// A string's first byte on the stack is whatever the ROM had to hand, and so is the byte after it in the work space.
void ignore_string_leftovers(S& s, int operands, int grown) {
  s.ignore(s.m.memory[sysvar::stkend] - number_size * operands + grown);
}

void one_string(S& s) { s.stack_string(s.one_of({"", "a", "U", "hello"})); }
void address_on_stack(S& s) { s.stack(s.number_between(0x4000, 0x5AFF)); }

void character_code(S& s) {
  s.stack(s.number_between(0, 280));
  ignore_string_leftovers(s, 1, 1);
}

void two_strings(S& s) {
  s.stack_string("ab");
  s.stack_string("cde");
  ignore_string_leftovers(s, 2, 5);
}

void number_to_print(S& s) {
  one_number(s);
  s.ignore_memories();
}

void number_for_text(S& s) {
  number_to_print(s);
  const Formatted text = format(top(s.m));
  s.ignore(s.m.memory[sysvar::stkbot] + text.length);
  ignore_string_leftovers(s, text.left_extra ? 0 : 1, text.length + 1);
}

void text_for_val(S& s) {
  s.stack_string(s.one_of({"12", "a*2", "1/3", "1/0"}));
  s.set_b_and_c({0x1D, 0});
  s.ignore_memories();
}

/// Literals that take numbers, in any order that keeps the stack from running out.
void calculation(S& s) {
  Bytes code;
  int depth = 3;
  for (int i = 0; i < depth; ++i) one_number(s);
  for (int count = s.between(0, s.one_in(8) ? 60 : 6); count > 0; --count) {
    const int kind = s.between(depth < 2 ? 1 : 0, 5);
    if (kind == 0) code.push_back(s.one_of<uint8_t>({0x01, 0x02, 0x03, 0x04, 0x05, 0x07, 0x08, 0x0F, 0x0F, 0x32}));
    if (kind == 0 && code.back() != 0x01 && code.back() != 0x32) --depth;
    if (kind == 1)
      code.push_back(s.one_of<uint8_t>({0x1B, 0x1F, 0x24, 0x27, 0x29, 0x2A, 0x30, 0x36, 0x37, 0x3A, 0x3D}));
    if (kind == 2) code.push_back(s.one_of<uint8_t>({0x31, 0xA0, 0xA1, 0xA2, 0xA3, 0xA4, 0xE0, 0xE2, 0xE5}));
    if (kind == 3) code.push_back(0xC0 + s.between(0, 5));
    if (kind == 4) code.insert(code.end(), {0x34, 0x71, static_cast<uint8_t>(s.between(0, 255)), 0x55});
    if (kind == 5) code.insert(code.end(), {0x31, 0x36, 0x00, 0x02, 0x1B});  // ABS, with a jump
    if (kind == 2 || kind == 4) ++depth;
  }
  code.push_back(0x38);
  s.follow_call_with(code);
  if (s.one_in(4)) s.m.memory.set(sysvar::mem, S::scratch + 0x100);
}

/// The literals that need BREG, a string, or machine code.
void other_calculation(S& s) {
  const uint8_t relation = s.between(0x09, 0x0E);
  s.m.cpu.bc = relation << 8;
  two_numbers(s);
  switch (s.between(0, 4)) {
    case 0: return s.follow_call_with(Bytes{0x3B, 0x38});
    case 1: return s.follow_call_with(Bytes{0xA1, 0x0F, 0x35, 0xFD, 0x38});
    case 2:
      one_string(s);
      one_string(s);
      s.m.cpu.bc += 0x0800;
      return s.follow_call_with(Bytes{0x3B, 0x38});
    case 3:
      s.stack(Number::from_integer(s.place(Bytes{0x03, 0xC9})));  // INC BC, RET
      return s.follow_call_with(Bytes{0x2D, 0x0F, 0x38});
    default:
      fraction(s);
      return s.follow_call_with(Bytes{0x83, 0x14, 0xE6, 0x5C, 0x1F, 0x0B, 0xF1, 0x23, 0x5D, 0x1B, 0xEA, 0x38});
  }
}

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

// The keyboard

void keys_down(S& s) {
  for (int count = s.between(0, s.one_in(4) ? 3 : 1); count > 0; --count)
    s.hold_key(s.one_of<uint8_t>({'a', 'q', 'M', '1', '0', ' ', 13, '+', '$', 8, 'z', 'p'}));
}

void keys_and_their_state(S& s) {
  keys_down(s);
  s.m.memory.set(sysvar::mode, s.between(0, 2));
  s.m.memory.set(sysvar::frames, s.one_of({0xFFFF, 0x1234}));
  for (const ByteVariable set : {sysvar::kstate_0, sysvar::kstate_4}) {
    s.m.memory.set(set, s.one_of<uint8_t>({0xFF, 0xFF, 'A', 'Q', 'B'}));
    for (int field = 1; field < 4; ++field) s.m.memory.set(set.address + field, s.between(1, 2));
  }
}

void perhaps_break(S& s) {
  s.hold_key(' ');
  if (s.one_in(2)) s.hold_key('Z');
}

void scanned_key(S& s) {
  s.m.cpu.de = s.one_of({0xFF00, 0x2700, 0x1800});
  s.m.cpu.de |= s.one_in(8) ? 0xFF : s.between(0, 39);
}

void main_code_and_mode(S& s) {
  const int main = s.one_of({s.between('A', 'Z'), s.between('0', '9'), s.between('0', '9'), 13, 32});
  s.m.cpu.de = s.between(0, 255) << 8 | main;
  s.set_b_and_c({s.one_of({0xFF, 0x27, 0x18}), s.between(0, 2)});
  s.m.memory.set(flag::caps_lock, s.one_in(2));
}

void last_key(S& s) {
  select_stream(s.m, stream::keyboard);
  s.m.memory.set(sysvar::last_k, s.between(0, s.one_of({31, 255})));
  s.m.memory.set(flag::new_key, !s.one_in(4));
}

void letter_waiting(S& s) {
  last_key(s);
  s.m.memory.set(sysvar::last_k, s.between(' ', 255));
  s.m.memory.set(flag::new_key, true);
}

void short_tone(S& s) {
  s.m.cpu.de = s.between(0, 5);
  s.m.cpu.hl = s.between(0, 500);
}

void short_note(S& s) {
  s.stack(Number::from_bits(0x7A'00000000));
  s.stack(s.number_between(-10, 75));
  s.ignore_memories();
}

void short_block(S& s) {
  s.m.cpu.de = s.between(1, 20);
  s.set_a(0xFF);
}

using Giver = void (*)(S&);

std::map<Address, Giver> givers_by_address() {
  const std::initializer_list<std::pair<Giver, std::vector<Address>>> groups = {
      {nothing, {0x0055, 0x0806, 0x0C86, 0x0D00, 0x15C4, 0x160E, 0x1C2E, 0x1C8A, 0x1E9F, 0x1F15, 0x2244, 0x24F9,
                 0x2A20, 0x31AD, 0x34E7, 0x0052, 0x007C, 0x0094, 0x096F, 0x33A1, 0x1BEE, 0x1E73, 0x19DD, 0x16B0,
                 0x16BF, 0x16C5, 0x2D28, 0x2D2B, 0x2AB1, 0x2AB2, 0x2AB6, 0x35BF, 0x3406, 0x1FF8, 0x0A6D, 0x0A7D,
                 0x0A80, 0x0F81, 0x0D6B, 0x0DAF, 0x0D6E, 0x0D94, 0x0DFE, 0x0CD2, 0x0CD0, 0x0B03, 0x0ADC, 0x0E9B,
                 0x0E9E, 0x0B38, 0x0D4D, 0x1CAD, 0x229B, 0x110D, 0x1113, 0x053F, 0x0EAC}},
      {report_code_follows, {0x0008}},
      {jump_to_caller, {0x006F, 0x162C}},
      {checking_or_running, {0x2530}},
      {caller_may_be_left, {0x1FC3}},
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
      {number_at_hl, {0x33B4, 0x2D7F, 0x34E9, 0x3297, 0x3214, 0x346E, 0x346A, 0x3492, 0x3501, 0x34F9, 0x3506}},
      {one_number, {0x2BF1, 0x36AF, 0x384A, 0x36C4, 0x3713, 0x37B5, 0x37AA, 0x37DA, 0x37E2, 0x3783}},
      {number_to_round, {0x2DA2, 0x2DD5, 0x1E99, 0x1E94, 0x2314}},
      {two_numbers_to_round, {0x1E85, 0x2307}},
      {small_integer_in_registers, {0x2D8E, 0x2D8C}},
      {factors, {0x30A9, 0x2AF4}},
      {calculation, {0x0028}},
      {other_calculation, {0x335B}},
      {operands_at_hl_and_de, {0x3014, 0x300F, 0x30CA, 0x31AF}},
      {numbers_at_hl_and_de, {0x351B, 0x3524, 0x343C, 0x33C0, 0x3293}},
      {fraction, {0x3833, 0x3843}},
      {number_and_power, {0x2D4F}},
      {address_on_stack, {0x34AC}},
      {number_for_text, {0x361F}},
      {character_code, {0x35C9}},
      {one_string, {0x3669, 0x3674, 0x34BC}},
      {text_for_val, {0x35DE}},
      {two_strings, {0x359C}},
      {two_numbers, {0x3851, 0x36A0}},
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
      {keys_and_their_state, {0x0038, 0x02BF}},
      {keys_down, {0x028E}},
      {scanned_key, {0x031E}},
      {main_code_and_mode, {0x0333}},
      {perhaps_break, {0x1F54}},
      {letter_waiting, {0x15D4, 0x15DE}},
      {last_key, {0x15E6, 0x10A8, 0x10B5}},
      {short_tone, {0x03B5}},
      {short_note, {0x03F8}},
      {short_block, {0x04C2, 0x04C6}},
  };
  std::map<Address, Giver> givers;
  for (const auto& [giver, addresses] : groups)
    for (const Address address : addresses) givers[address] = giver;
  return givers;
}

}  // namespace

bool give_arguments(Situation& s, Address entry) {
  static const std::map<Address, Giver> givers = givers_by_address();
  if (!givers.contains(entry)) return false;
  givers.at(entry)(s);
  return true;
}

}  // namespace fivebyte::testing
