// Between the Z80's registers and the calculator's stack.

#include "z80/entries/entry_routines.hpp"

namespace fivebyte::z80::entries {

using namespace machine;

namespace {

/// A small integer's sixteen bits, from its magnitude and sign byte. The same sum turns them back.
uint16_t with_sign_byte(uint16_t value, uint8_t sign) {
  const int low_byte = (low(value) ^ sign) - sign;
  return pair_of((high(value) + sign + (low_byte < 0 ? 1 : 0)) ^ sign, low_byte);
}

void require_natural(const Machine& m) {
  if (has_carry(m) || !has_zero(m)) raise(Report::integer_out_of_range);
}

}  // namespace

void stk_store(Machine& m) {
  push(m, String{m.cpu.de, m.cpu.bc, accumulator(m)}, 0);
  m.cpu.hl = m.memory[sysvar::stkend];
  set_carry(m, true);
  set_zero(m, false);
}

void stk_sto(Machine& m) {
  m.memory.set(flag::numeric, false);
  stk_store(m);
}

void stk_st_0(Machine& m) {
  set_accumulator(m, 0);
  stk_sto(m);
}

void stk_fetch(Machine& m) {
  const String string = pop_string(m);
  set_accumulator(m, string.flags);
  m.cpu.de = string.start;
  m.cpu.bc = string.length;
  m.cpu.hl = m.memory[sysvar::stkend];
}

/// It ends with a visit to the calculator that does nothing but set HL and DE.
void stack_bc(Machine& m) {
  m.cpu.iy = sysvar::err_nr.address;
  push_integer(m, m.cpu.bc, pushed::call);
  point_at_last_value(m);
  m.memory.set(sysvar::breg, 0);
  m.cpu.bc = high(m.cpu.de);
  give_byte(m, high(rom::calculator_loop));
}

void stack_a(Machine& m) {
  m.cpu.bc = accumulator(m);
  stack_bc(m);
}

void stk_digit(Machine& m) {
  constexpr int tstates_to_stack = 800;
  numeric(m);
  if (has_carry(m)) return;
  set_accumulator(m, accumulator(m) - '0');
  stack_a(m);
  spend(m, tstates_to_stack);
}

void move_fp(Machine& m) {
  test_room(m, number_size + pushed::call + pushed::test_5_sp);
  for (int i = 0; i < number_size; ++i) poke(m, m.cpu.de++, m.memory[m.cpu.hl++]);
  m.cpu.bc = 0;
  set_carry(m, true);
  set_zero(m, false);
}

void stack_num(Machine& m) {
  m.cpu.de = m.memory[sysvar::stkend];
  move_fp(m);
  m.memory.set(sysvar::stkend, m.cpu.de);
}

void fp_to_bc(Machine& m) {
  charge_rounding(m, top(m));
  const RoundedInteger rounded = pop_rounded(m, 0);
  point_at_last_value(m);
  m.cpu.bc = rounded.magnitude;
  set_accumulator(m, low(m.cpu.bc));
  set_carry(m, rounded.overflow);
  set_zero(m, !rounded.negative);
}

void fp_to_a(Machine& m) {
  fp_to_bc(m);
  if (high(m.cpu.bc) != 0) set_carry(m, true);
}

void find_int1(Machine& m) {
  fp_to_a(m);
  require_natural(m);
}

void find_int2(Machine& m) {
  fp_to_bc(m);
  require_natural(m);
}

void stk_to_a(Machine& m) {
  fp_to_a(m);
  if (has_carry(m)) raise(Report::integer_out_of_range);
  set_low(m.cpu.bc, has_zero(m) ? 1 : 0xFF);
}

void stk_to_bc(Machine& m) {
  stk_to_a(m);
  const uint8_t second = accumulator(m), second_sign = low(m.cpu.bc);
  stk_to_a(m);
  m.cpu.de = pair_of(second_sign, low(m.cpu.bc));
  m.cpu.bc = pair_of(second, accumulator(m));
}

void two_param(Machine& m) {
  stk_to_a(m);
  const uint8_t value = has_zero(m) ? accumulator(m) : -accumulator(m);
  find_int2(m);
  set_accumulator(m, value);
}

void int_fetch(Machine& m) {
  const uint8_t sign = m.memory[m.cpu.hl + 1];
  m.cpu.de = with_sign_byte(m.memory.word(m.cpu.hl + 2), sign);
  m.cpu.hl += 3;
  set_low(m.cpu.bc, sign);
  give_byte(m, high(m.cpu.de));
}

void int_store(Machine& m) {
  const uint8_t sign = low(m.cpu.bc);
  const uint16_t stored = with_sign_byte(m.cpu.de, sign);
  poke_number(m, m.cpu.hl, Number::from_parts(0, stored << 8U | sign));
  give_byte(m, high(stored));
}

void p_int_sto(Machine& m) {
  set_low(m.cpu.bc, 0);
  int_store(m);
}

/// The ROM takes the multiplier's bits from the top, and gives up with what it has as soon as that overflows.
void hl_times_de(Machine& m) {
  constexpr int tstates_a_bit = 55, tstates_a_sum = 13;
  const uint16_t multiplier = m.cpu.hl;
  uint32_t product = 0;
  for (int bit = 15; bit >= 0 && product <= 0xFFFF; --bit) {
    product *= 2;
    const bool adds = product <= 0xFFFF && (multiplier >> bit & 1) != 0;
    if (adds) product += m.cpu.de;
    spend(m, tstates_a_bit + (adds ? tstates_a_sum : 0));
  }
  m.cpu.hl = product;
  set_carry(m, product > 0xFFFF);
}

void get_hl_times_de(Machine& m) {
  hl_times_de(m);
  if (has_carry(m)) raise(Report::out_of_memory);
}

void test_zero(Machine& m) {
  const bool is_zero = m.memory.number(m.cpu.hl).is_zero();
  set_carry(m, is_zero);
  set_zero(m, is_zero);
}

void loc_mem(Machine& m) {
  const uint8_t index = accumulator(m);
  set_accumulator(m, std::rotl(index, 2) + index);
  m.cpu.bc = accumulator(m);
  m.cpu.hl += m.cpu.bc;
}

}  // namespace fivebyte::z80::entries
