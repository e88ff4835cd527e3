// The general instructions: a routine for each kind of step.
#pragma once

#include "vm/vm.hpp"

namespace fivebyte::vm {

Routine routine_for(const Step& step);

/// What has to follow, for a step that calls an expression and then uses its value. Null for any other.
Routine sequel_for(const Step& step);

namespace routines {

using This = const Instruction&;

// Each of these gives the routine for the steps of its file, and null for any other.
Routine for_value(const Step& step);
Routine for_string(const Step& step);
Routine for_variable(const Step& step);
Routine for_call(const Step& step);
Routine for_flow(const Step& step);
Routine for_output(const Step& step);
Routine for_command(const Step& step);

void locate(Vm& vm, This i);
void end_line(Vm& vm, This i);
void restore_counts(Vm& vm, This i);
void restore_work_space(Vm& vm, This i);
void restore_bill(Vm& vm, This i);
void return_value(Vm& vm, This i);
void tell_of_statement(Vm& vm, This i);
void tell_monitor(Vm& vm, This i);

/// LET, for a target that has been chosen and a value on the stack.
void assign(Vm& vm, Type type, int depth);

/// Runs something that may look at CH_ADD or move it.
template <class Work>
void with_ch_add(Vm& vm, This i, Work work) {
  const bool is_in_statement = vm.work.frames.empty();
  vm.m.memory.set(machine::sysvar::ch_add, vm.address_of(i.at) + (is_in_statement ? vm.work.text_moved : 0));
  work();
  if (is_in_statement) vm.work.text_moved = vm.m.memory[machine::sysvar::ch_add] - vm.address_of(i.at);
}

}  // namespace routines
}  // namespace fivebyte::vm
