// Making, reclaiming and measuring room.
#include "z80/entries/entry_routines.hpp"

namespace fivebyte::z80::entries {

using namespace machine;

namespace {

/// BASIC itself moves the program only when it knows what else to drop. Machine code can move anything.
void forget_what_moves(Machine& m, Address from) {
  if (from >= m.memory[sysvar::e_line]) return;
  m.watch.disturb(mark::layout);
  m.bindings.forget_from(0);
}

/// TEST-ROOM, with the Z80's stack `depth` bytes deep inside it. It leaves in HL how much is spare, as a negative
/// number.
void measure_room(Machine& m, int depth) {
  const int need = m.cpu.bc + depth;
  test_room(m, need);
  m.cpu.de = m.memory[sysvar::stkend] + m.cpu.bc;
  m.cpu.hl = need - free_room(m) - 1;
  set_carry(m, true);
  set_zero(m, false);
}

}  // namespace

bool is_hl_below_stack_end(const Machine& m) {
  return m.cpu.hl >= area::channels && m.cpu.hl < m.memory[sysvar::stkend];
}

void make_room_at_hl(Machine& m) {
  const Address at = m.cpu.hl;
  make_room(m, at, m.cpu.bc, 0);
  forget_what_moves(m, at);
  m.cpu.hl = at - 1;
  m.cpu.de = m.cpu.hl + std::exchange(m.cpu.bc, 0);
  set_carry(m, false);
}

void one_space(Machine& m) {
  m.cpu.bc = 1;
  make_room_at_hl(m);
}

void bc_spaces(Machine& m) {
  const Address start = m.memory[sysvar::stkbot], work_space = m.memory[sysvar::worksp];
  make_room(m, start - 1, m.cpu.bc, pushed::bc_spaces - pushed::make_room);
  m.memory.set(sysvar::worksp, work_space);
  m.cpu.de = start;
  m.cpu.hl = start + m.cpu.bc - 1;
  set_carry(m, false);
}

void differ(Machine& m) {
  m.cpu.bc = m.cpu.hl - m.cpu.de;
  set_carry(m, m.cpu.hl < m.cpu.de);
  set_zero(m, m.cpu.bc == 0);
  std::swap(m.cpu.hl, m.cpu.de);
}

void reclaim_2(Machine& m) {
  const Address end = m.memory[sysvar::stkend];
  forget_what_moves(m, m.cpu.hl);
  reclaim(m, m.cpu.hl, m.cpu.bc);
  m.cpu.de = end + 1;
  m.cpu.bc = 0;
}

void reclaim_1(Machine& m) {
  differ(m);
  reclaim_2(m);
}

void test_room_for_bc(Machine& m) { measure_room(m, pushed::test_room); }

void test_5_sp(Machine& m) {
  m.cpu.bc = number_size;
  test_room(m, number_size + pushed::test_5_sp);
  set_carry(m, true);
  set_zero(m, false);
}

void free_mem(Machine& m) {
  m.cpu.bc = 0;
  measure_room(m, pushed::free_mem);
  m.cpu.bc = m.cpu.hl;
}

void set_stk(Machine& m) {
  m.cpu.hl = m.memory[sysvar::stkbot];
  m.memory.set(sysvar::stkend, m.cpu.hl);
  m.memory.set(sysvar::mem, sysvar::membot);
}

void set_work(Machine& m) {
  clear_work_space(m.memory);
  set_stk(m);
}

void set_min(Machine& m) {
  clear_edit_line(m);
  set_stk(m);
}

}  // namespace fivebyte::z80::entries
