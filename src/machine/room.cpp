#include "machine/room.hpp"

#include "machine/screen.hpp"

namespace fivebyte::machine {
namespace {

/// POINTERS, 1664h.
void move_pointers(Memory& memory, Address beyond, uint16_t distance) {
#pragma GCC unroll 14
  for (Address at = sysvar::vars.address; at <= sysvar::stkend.address; at += 2)
    if (memory.word(at) > beyond) memory.set(WordVariable{at}, memory.word(at) + distance);
}

void bill_move(Machine& m, Address to, Address from, uint32_t count) {
  m.bill.add(Cost::move);
  m.bill.add_block_move(to, from, count);
}

void require_order(Address at, uint32_t after, Address end) {
  if (at < area::channels || after > end) crash("the system variables that mark out memory are out of order");
}

}  // namespace

void make_room(Machine& m, Address at, uint16_t count, int depth) {
  test_room(m, count + depth + pushed::make_room);
  const Address end = m.memory[sysvar::stkend];
  require_order(at, at + 1, end);
  bill_move(m, at + count, at, end - at);
  move_pointers(m.memory, at, count);
  m.memory.move(at + count, at, end - at + 1);
  m.bindings.room_made(at, count);
}

void reclaim(Machine& m, Address at, uint16_t count) {
  const Address end = m.memory[sysvar::stkend];
  require_order(at, at + count + 1, end);
  m.bill.add(Cost::reclaim);
  bill_move(m, at, at + count, end - at);  // the ROM copies `count` bytes more than it needs to
  move_pointers(m.memory, at, -count);
  m.memory.move(at, at + count, end - at - count + 1);
  m.bindings.reclaimed(at, count);
}

void resize_last_variable(Machine& m, Address start, Address end, uint16_t count, int depth) {
  test_room(m, count + depth + pushed::make_room);
  const Address stack_end = m.memory[sysvar::stkend];
  require_order(end, end + 1, stack_end);
  bill_replacement(m, start, end - start, end, count);
  move_pointers(m.memory, end, count);
  move_pointers(m.memory, start, start - end);
  m.memory.move(start + count, end, stack_end - end + 1);
}

void bill_replacement(Machine& m, Address start, uint16_t old_size, Address end, uint16_t new_size) {
  if (!m.is_timed) return;
  const Address stack_end = m.memory[sysvar::stkend];
  bill_move(m, end + new_size, end, stack_end - end);
  m.bill.add(Cost::reclaim);
  bill_move(m, start, start + old_size, stack_end + new_size - start);
}

void account_for_replacement(Machine& m, Address start, uint16_t old_size, Address end, uint16_t new_size) {
  bill_replacement(m, start, old_size, end, new_size);
  // With no branch in it, the loop takes eight pointers at a time.
  constexpr int pointers = (sysvar::stkend.address - sysvar::vars.address) / 2 + 1;
  uint8_t* const first = m.memory.data(sysvar::vars.address);
  for (int i = 0; i < pointers; ++i) {
    Address pointer = Memory::word_at(first + 2 * i);
    pointer += pointer > end ? new_size : 0;
    pointer -= pointer > start ? old_size : 0;
    Memory::set_word_at(first + 2 * i, pointer);
  }
}

void clear_edit_line(Machine& m) {
  const Address line = m.memory[sysvar::e_line];
  m.memory.set(line, code::enter);
  m.memory.set(line + 1, end_marker);
  m.memory.set(sysvar::k_cur, line);
  m.memory.set(sysvar::worksp, line + 2);
  m.memory.set(sysvar::mem, sysvar::membot);
  clear_work_space(m.memory);
}

void clear(Machine& m, Address top) {
  constexpr int least_gap = 50;
  if (top == 0) top = m.memory[sysvar::ramtop];
  const Address variables = m.memory[sysvar::vars];
  reclaim(m, variables, m.memory[sysvar::e_line] - 1 - variables);
  clear_screen(m);
  if (m.memory[sysvar::stkend] + least_gap >= top || top > m.memory[sysvar::p_ramt]) raise(Report::ramtop_no_good);
  m.memory.set(sysvar::ramtop, top);
  start_go_sub_stack(m, top, m.memory.word(m.sp));
}

void start_go_sub_stack(Machine& m, Address top, Address error_handler) {
  m.memory.set(top, go_sub_end_marker);
  m.sp = top - 3;
  m.memory.set_word(m.sp, error_handler);
  m.memory.set(sysvar::err_sp, m.sp);
}

}  // namespace fivebyte::machine
