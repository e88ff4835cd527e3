#include "spectrum/snapshots/rom_at_work.hpp"

#include <algorithm>
#include <array>

namespace fivebyte::spectrum::snapshots {

using namespace machine;

namespace {

constexpr Code interrupt_routine{0x0038, 0x0052}, keyboard_routines{0x028E, 0x03B4};
constexpr Address after_keyboard = 0x004D, after_push_bc = 0x0049, after_push_hl = 0x003A;

/// MAIN-EXEC with the end of START-NEW, and MAIN-ADD.
constexpr Code main_loop{0x1219, 0x1390}, main_add{0x1555, 0x15AE};

uint16_t pop_from_stack(Machine& m) {
  m.cpu.sp += 2;
  return m.memory.word(m.cpu.sp - 2);
}

/// MASK-INT pushes AF, HL, BC and DE, and pops them again. Gives how many are on the stack at this point.
int pairs_saved_at(Address pc) {
  if (pc >= after_keyboard) return std::max(4 - (pc - after_keyboard), 0);
  if (pc >= after_push_bc) return 3 + (pc - after_push_bc);
  return pc >= after_push_hl ? 2 : pc - interrupt_routine.first;
}

/// INKEY$ uses the same routines, but with interrupts on.
void leave_keyboard_scan(Machine& m) {
  constexpr int deepest = 6;
  if (m.cpu.iff1 || !keyboard_routines.has(m.cpu.pc)) return;
  for (int depth = 0; depth <= deepest; depth += 2) {
    if (m.memory.word(m.cpu.sp + depth) != after_keyboard) continue;
    m.cpu.sp += depth;
    m.cpu.pc = pop_from_stack(m);
    return;
  }
}

/// ED-ERROR and its call of BEEPER, ED-FULL, and INPUT's IN-VAR-1 with its calls.
bool is_chained_handler(Address word) {
  constexpr std::array<Code, 3> handlers = {{{0x107F, 0x1094}, {0x1167, 0x117E}, {0x213A, 0x213A}}};
  return std::any_of(handlers.begin(), handlers.end(), [word](Code code) { return code.has(word); });
}

bool has_basic_areas(const Memory& memory) {
  const std::array<Address, 6> order = {area::channels,         memory[sysvar::prog],   memory[sysvar::vars],
                                        memory[sysvar::e_line], memory[sysvar::ramtop], memory[sysvar::p_ramt]};
  return std::is_sorted(order.begin(), order.end());
}

}  // namespace

bool RomAtWork::has_pointer_into(Code code) const {
  for (int at = m.cpu.sp; at < m.sp; at += 2)
    if (code.has(m.memory.word(at))) return true;
  return code.has(m.cpu.pc) || code.has(m.cpu.hl) || code.has(m.cpu.other_hl);
}

bool RomAtWork::has_moved_stack() const { return m.cpu.sp > m.sp + 2 || m.cpu.sp < m.memory[sysvar::stkbot]; }

bool RomAtWork::is_in_usr() const {
  if (has_moved_stack()) return true;
  for (int at = m.cpu.sp; at < m.sp; ++at)
    if (m.memory.word(at) == rom::stack_bc && m.memory.word(at + 2) == rom::calculator_loop) return true;
  return false;
}

void leave_interrupt_routine(Machine& m) {
  leave_keyboard_scan(m);
  if (!interrupt_routine.has(m.cpu.pc)) return;
  const std::array saved = {&m.cpu.af, &m.cpu.hl, &m.cpu.bc, &m.cpu.de};
  for (int pair = pairs_saved_at(m.cpu.pc); pair > 0; --pair) *saved[pair - 1] = pop_from_stack(m);
  m.cpu.pc = pop_from_stack(m);
  m.cpu.iff1 = m.cpu.iff2 = true;
}

Address outermost_error_handler(const Memory& memory) {
  Address at = memory[sysvar::err_sp];
  while (is_chained_handler(memory.word(at)) && memory.word(at + 2) > at) at = memory.word(at + 2);
  return at;
}

bool is_in_editor(const Machine& m) {
  if (m.cpu.pc >= area::ram || !has_basic_areas(m.memory)) return false;
  if (main_loop.has(m.cpu.pc) || main_add.has(m.cpu.pc)) return true;
  const Address handler = outermost_error_handler(m.memory);
  if (m.cpu.sp > handler) return false;
  // MAIN-4 keeps the report's number there, as the high half of AF, while it makes two calls.
  const Address caller = m.memory.word(handler), below = m.memory.word(handler - 2);
  const bool is_making_report = caller != rom::report && main_loop.has(below) && m.cpu.sp < handler;
  return is_making_report || (caller != rom::report && main_loop.has(caller)) || main_add.has(caller);
}

std::optional<Address> statement_stack(const Machine& m) {
  if (!has_basic_areas(m.memory)) return std::nullopt;
  const Address handler = outermost_error_handler(m.memory);
  // Programs lower ERR_SP by two to pass over errors, or put the address of their own code in the handler's place.
  for (const Address at : {handler, static_cast<Address>(handler + 2)})
    if (m.memory.word(at) == rom::report) return at;
  const bool is_in_stack = handler >= m.memory[sysvar::stkend] && handler < m.memory[sysvar::ramtop];
  if (is_in_stack) return handler;
  for (int at = std::max(m.cpu.sp, m.memory[sysvar::stkend]); at < m.memory[sysvar::ramtop]; ++at)
    if (m.memory.word(at) == rom::report) return at;
  return std::nullopt;
}

}  // namespace fivebyte::spectrum::snapshots
