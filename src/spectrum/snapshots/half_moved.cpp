#include "spectrum/snapshots/half_moved.hpp"

#include <bitset>

#include "language/scanner.hpp"
#include "machine/room.hpp"
#include "machine/variables.hpp"

namespace fivebyte::spectrum::snapshots {

using namespace machine;

namespace {

// The block moves in MAKE-ROOM, RECLAIM-2 and L-ENTER.
constexpr Address opening_room = 0x1661, closing_room = 0x19F7, entering_value = 0x2BAB;

void finish_block_move(Machine& m) {
  CpuState& cpu = m.cpu;
  if (cpu.pc != opening_room && cpu.pc != closing_room && cpu.pc != entering_value) return;
  const int step = cpu.pc == opening_room ? -1 : 1;
  for (; cpu.bc != 0; --cpu.bc) {
    m.memory.set(cpu.de, m.memory[cpu.hl]);
    cpu.hl += step;
    cpu.de += step;
  }
  cpu.pc += 2;
}

/// POINTERS comes first, and only then is anything moved.
bool are_pointers_ahead_of_memory(Address pc) {
  return Code{0x1664, 0x168E}.has(pc) || Code{0x165D, 0x1660}.has(pc) || Code{0x19F3, 0x19F6}.has(pc);
}

/// MAKE-ROOM to RESERVE, RECLAIM, LET from where it makes room, and DIM as it writes an array's head.
bool may_be_changing_variables(Address pc) {
  return Code{0x1655, 0x16AF}.has(pc) || Code{0x19E5, 0x19FA}.has(pc) || Code{0x2B29, 0x2BF0}.has(pc) ||
         Code{0x2C63, 0x2C6C}.has(pc);
}

/// FOR marks a number as a loop's before it makes room for the limit and step. 1D25h.
void unmark_short_loop(const RomAtWork& rom) {
  constexpr Address after_making_room = 0x1D33;
  const CpuState& cpu = rom.m.cpu;
  const Address place = rom.place_in_command();
  const bool is_short = (Code{0x1D27, 0x1D2B}.has(place) && (cpu.af & 0x8000) == 0) ||
                        (place == 0x1D2C && (cpu.af & 1) == 0) || Code{0x1D2E, 0x1D30}.has(place) ||
                        (place == after_making_room && cpu.pc != place && cpu.pc != opening_room + 2);
  const Address name = rom.m.memory[sysvar::mem] - 1;
  if (is_short) rom.m.memory.set(name, rom.m.memory[name] & ~loop::name_bit);
}

/// DIM writes an array's name before its length, where LET writes a name last. 2C64h.
void unname_short_array(Machine& m) {
  if (!Code{0x2C65, 0x2C6C}.has(m.cpu.pc)) return;
  const int written = m.cpu.pc < 0x2C6A ? 0 : m.cpu.pc < 0x2C6C ? 1 : 2;
  m.memory.set(m.cpu.hl - written, end_marker);
}

struct VariablesEnd {
  Address marker;
  Address of_old;  // a string's new value is added before its old one is taken out; this is where the new one begins
};

std::optional<VariablesEnd> find_variables_end(const Memory& memory) {
  std::bitset<256> strings;
  std::optional<Address> twin;
  Address at = memory[sysvar::vars];
  for (Address next = 0; memory[at] != end_marker; at = next) {
    const bool is_string = (memory[at] & 0xE0) == static_cast<uint8_t>(Kind::string);
    twin = is_string && strings[memory[at]] ? std::optional(at) : std::nullopt;
    strings.set(memory[at]);
    next = next_item(memory, at);
    if (next <= at || next >= memory[sysvar::ramtop]) return std::nullopt;
  }
  return VariablesEnd{at, twin.value_or(at)};
}

/// With its ENTER.
Bytes edit_line_at(const Memory& memory, Address start) {
  uint32_t end = start;
  while (end < memory[sysvar::ramtop] && memory[end] != code::enter)
    end += memory[end] == code::number_mark ? language::hidden_number_size : 1;
  return memory.read(start, end + 1 - start);
}

/// Puts the edit line straight after the last whole variable, and an empty work space after that.
void close_up_after_variables(Memory& memory, bool is_unmoved) {
  const std::optional<VariablesEnd> end = find_variables_end(memory);
  if (!end) return;
  const Bytes line = edit_line_at(memory, is_unmoved ? end->marker + 1 : memory[sysvar::e_line]);
  const Address start = end->of_old + 1, work_space = start + line.size() + 1;
  memory.set(end->of_old, end_marker);
  memory.write(start, line);
  memory.set(work_space - 1, end_marker);
  memory.set(sysvar::e_line, start);
  memory.set(sysvar::k_cur, start);
  memory.set(sysvar::worksp, work_space);
  if (memory[sysvar::ppc] == direct_command) memory.set(sysvar::nxtlin, work_space - 1);
  clear_work_space(memory);
}

/// Leaves the Z80 as if it were at `place` in a command, with ERR_SP at the base of the stack.
void rewind_to(Machine& m, Address place) {
  m.cpu.sp = m.memory[sysvar::err_sp] - 2;
  m.memory.set_word(m.cpu.sp, rom::statement_return);
  m.cpu.pc = place;
}

/// GO-SUB, 1EEDh, holds the handler in HL from 1EF3h, and has moved ERR_SP by 1EFEh.
void mend_go_sub(Machine& m) {
  constexpr Address go_sub = 0x1EED, after_go_to = 0x1F02;
  const Address handler = m.memory[sysvar::err_sp], pc = m.cpu.pc;
  const bool has_called_go_to = m.cpu.sp <= handler - 4 && m.memory.word(handler - 4) == after_go_to &&
                                m.memory.word(handler - 2) == rom::statement_return;
  const bool is_testing_room = Code{after_go_to, 0x1F14}.has(pc) && m.cpu.sp == handler - 2;
  if (Code{0x1EF3, 0x1EFA}.has(pc)) {
    m.memory.set_word(handler, m.cpu.hl);
  } else if (Code{0x1EFE, 0x1EFF}.has(pc) || has_called_go_to || is_testing_room) {
    m.sp = handler;
    pop_return(m);
  } else {
    return;
  }
  rewind_to(m, go_sub);
}

/// RETURN, 1F23h. An interrupt may have written over what it has popped, so that is taken from the registers.
void mend_return(Machine& m) {
  constexpr Address go_back = 0x1F23, go_to_2 = 0x1E73, exchanging = 0x1F2D, moving_handler = 0x1F2E;
  CpuState& cpu = m.cpu;
  const Address handler = m.memory[sysvar::err_sp];
  if (Code{0x1F24, 0x1F2C}.has(cpu.pc)) {
    if (cpu.pc >= 0x1F25) m.memory.set_word(handler, cpu.hl);
    if (cpu.pc >= 0x1F26) m.memory.set_word(handler + 2, cpu.de);
    rewind_to(m, go_back);
  } else if (Code{exchanging, 0x1F33}.has(cpu.pc)) {
    if (cpu.pc == exchanging) std::swap(cpu.de, cpu.hl);
    if (cpu.pc <= moving_handler) m.memory.set(sysvar::err_sp, cpu.sp);
    rewind_to(m, go_to_2);
  }
}

/// CLEAR-2, 1EDCh, holds the handler in BC from 1EE2h.
void mend_clear(Machine& m) {
  constexpr Address clear_command = 0x1EAC;
  if (!Code{0x1EE2, 0x1EEC}.has(m.cpu.pc)) return;
  start_go_sub_stack(m, m.memory[sysvar::ramtop], m.cpu.bc);
  rewind_to(m, clear_command);
}

}  // namespace

void mend_variables(const RomAtWork& rom) {
  Machine& m = rom.m;
  finish_block_move(m);
  unmark_short_loop(rom);
  unname_short_array(m);
  if (may_be_changing_variables(m.cpu.pc)) close_up_after_variables(m.memory, are_pointers_ahead_of_memory(m.cpu.pc));
}

void mend_go_sub_stack(Machine& m) {
  mend_go_sub(m);
  mend_return(m);
  mend_clear(m);
}

}  // namespace fivebyte::spectrum::snapshots
