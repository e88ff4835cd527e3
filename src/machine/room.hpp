// The areas that grow and shrink between the program and the Z80's stack, and the tests that keep them apart.
// For `depth`, see depths.hpp.
#pragma once

#include "machine/depths.hpp"
#include "machine/machine.hpp"

namespace fivebyte::machine {

/// How many more bytes TEST-ROOM would allow.
inline int free_room(const Machine& m) {
  constexpr int allowance = 80;
  return m.sp - m.memory[sysvar::stkend] - allowance - 1;
}

/// `need` counts the bytes wanted and the depth. TEST-ROOM, 1F05h.
inline void test_room(const Machine& m, int need) {
  if (need > free_room(m)) [[unlikely]]
    raise(Report::out_of_memory);
}

/// Opens `count` bytes before `at`, leaving in them what was there. MAKE-ROOM, 1655h.
void make_room(Machine& m, Address at, uint16_t count, int depth);

/// RECLAIM-2, 19E8h.
void reclaim(Machine& m, Address at, uint16_t count);

/// The effect of making room for `count` bytes at `end` and then reclaiming those from `start` to `end`, in one move.
/// It leaves the bytes that stay as they were, and is for the last variable, which no other's address depends on.
void resize_last_variable(Machine& m, Address start, Address end, uint16_t count, int depth);

/// What making room at `end`, and then reclaiming at `start`, do to the bill.
void bill_replacement(Machine& m, Address start, uint16_t old_size, Address end, uint16_t new_size);
/// The same, and what those two moves do to the pointers. It moves no bytes.
void account_for_replacement(Machine& m, Address start, uint16_t old_size, Address end, uint16_t new_size);

/// Adds `count` bytes to the work space, and gives the first. BC-SPACES, 0030h.
FIVEBYTE_INLINE Address reserve(Machine& m, uint16_t count, int depth) {
  test_room(m, count + depth + pushed::bc_spaces);
  const Address start = m.memory[sysvar::stkbot], end = m.memory[sysvar::stkend];
  if (end < start) crash("the calculator stack has run below its start");
  if (end != start) m.memory.move(start + count, start, end - start);
  // The ROM moves all its pointers that lie this high. Of the others, programs aim only these two above the stack.
  if (m.memory[sysvar::dest] >= start) m.memory.set(sysvar::dest, m.memory[sysvar::dest] + count);
  if (m.memory[sysvar::datadd] >= start) m.memory.set(sysvar::datadd, m.memory[sysvar::datadd] + count);
  m.memory.set(sysvar::stkbot, start + count);
  m.memory.set(sysvar::stkend, end + count);
  return start;
}

/// Empties the work space and the calculator stack. SET-WORK, 16BFh.
inline void clear_work_space(Memory& memory) {
  const Address start = memory[sysvar::worksp];
  memory.set(sysvar::stkbot, start);
  memory.set(sysvar::stkend, start);
}

/// SET-MIN, 16B0h.
void clear_edit_line(Machine& m);

/// CLEAR, 1EACh. A `top` of 0 leaves RAMTOP where it is.
void clear(Machine& m, Address top);

void start_go_sub_stack(Machine& m, Address top, Address error_handler);

struct ReturnPoint {
  uint16_t line;
  uint8_t statement;
};

constexpr int return_point_size = 3;

/// The GO SUB stack lies under the error handler's address, which moves to stay on top. GO-SUB, 1EEDh.
inline void push_return(Machine& m, ReturnPoint point) {
  if (m.sp < area::channels) crash("the Z80's stack has run into the system variables");
  uint8_t* const top = m.memory.data(m.sp - return_point_size);
  if (m.sp > area::memory_size - 2) crash("the Z80's stack has run off the top of memory");
  Memory::set_word_at(top, Memory::word_at(top + return_point_size));
  Memory::set_word_at(top + 2, point.line);
  top[4] = point.statement;
  m.sp -= return_point_size;
  m.memory.set(sysvar::err_sp, m.sp);
}

/// The top of the GO SUB stack, which is the end marker if it is empty.
inline ReturnPoint top_return(const Machine& m) { return {m.memory.word(m.sp + 2), m.memory[m.sp + 4]}; }
inline bool is_end_marker(ReturnPoint point) { return point.line >> 8 == go_sub_end_marker; }

inline void pop_return(Machine& m) {
  if (m.sp < area::channels || m.sp > area::memory_size - 5) crash("the Z80's stack has run off the top of memory");
  uint8_t* const top = m.memory.data(m.sp);
  Memory::set_word_at(top + return_point_size, Memory::word_at(top));
  m.sp += return_point_size;
  m.memory.set(sysvar::err_sp, m.sp);
}

}  // namespace fivebyte::machine
