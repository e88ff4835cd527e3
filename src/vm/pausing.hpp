// The interpreter's own pauses. Those within the ROM's routines are in machine/task.hpp.
#pragma once

#include "vm/vm.hpp"

namespace fivebyte::vm {

/// Whether any statement of the line is a breakpoint.
bool has_breakpoint_in(const Vm& vm, LineNumber line);

/// Whether the statement that is about to begin is a breakpoint.
bool is_at_breakpoint(const Vm& vm);

/// Whether the budget allows no more, before a statement.
bool is_budget_spent(const machine::Machine& m);

/// Leaves the running code before the statement that `i` begins, if the run has to pause there. Gives whether it has.
bool pause_before_statement(Vm& vm, const Instruction& i);

/// Whether the time has come for a pause, or for a program's own interrupt routine. Only careful code can see to those.
inline bool is_time_up(const machine::Machine& m) {
  if (FIVEBYTE_RARELY(m.cpu.has_own_interrupt_routine()) && m.cpu.iff1 && machine::is_frame_due(m)) return true;
  return m.elapsed_tstates() >= m.allowance.budget.tstates;
}

/// Leaves quick code before the statement that `i` begins, for the statement loop to take it up.
void leave_before_statement(Vm& vm, const Instruction& i);

/// Comes first in an expression that calls others, since those can take any length of time.
void pause_in_long_expression(Vm& vm, const Instruction& i);

/// Whether these steps have FN, VAL or VAL$. Such a function is never inlined, so that its calls count the same in
/// quick code as in general code.
bool calls_other_text(std::span<const Step> steps);

/// Takes a unit from the allowance of work.
void spend_work(Vm& vm);

}  // namespace fivebyte::vm
