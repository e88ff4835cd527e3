// Reports, jumps, and the ways back into the statement loop.
#include "z80/entries/entry_routines.hpp"

namespace fivebyte::z80::entries {

using namespace machine;

bool is_running(const Machine& m) { return m.memory[flag::running]; }

bool is_between_statements(const Machine& m) { return is_running(m) && m.memory.word(m.cpu.sp) == rom::report; }

void error_1(Machine& m) { raise(static_cast<Report>(m.memory[m.cpu.pc] + 1)); }

void error_3(Machine& m) {
  m.memory.set(sysvar::err_nr, low(m.cpu.hl));
  m.cpu.sp = m.memory[sysvar::err_sp];
  set_stk(m);
  return_to_caller(m);
}

void lone_return(Machine& /*m*/) {}

void call_jump(Machine& m) { continue_at(m, m.cpu.hl); }

void syntax_z(Machine& m) { set_zero(m, !is_running(m)); }

void unstack_z(Machine& m) {
  syntax_z(m);
  m.cpu.hl = m.cpu.pc;
  if (!is_running(m)) return_to_caller(m);
}

void check_end(Machine& m) { set_zero(m, false); }

/// All that it leaves out of STMT-RET is the test for BREAK.
void stmt_r_1(Machine& m) { continue_at(m, rom::statement_return); }

void line_new(Machine& m) {
  m.memory.set(sysvar::newppc, m.cpu.hl);
  if (m.memory[flag::no_jump]) raise(Report::statement_lost);
  stmt_r_1(m);
}

}  // namespace fivebyte::z80::entries
