// The arguments of the calculator's routines.
#include <fivebyte/text.hpp>

#include "entries/arguments.hpp"
#include "machine/stack.hpp"

namespace fivebyte::testing {
namespace {

using namespace machine;
using S = Situation;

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

}  // namespace

void number_to_print(S& s) {
  one_number(s);
  s.ignore_memories();
}

Givers calculator_givers() {
  return {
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
  };
}

}  // namespace fivebyte::testing
