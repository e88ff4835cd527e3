#include "vm/general/routines.hpp"

namespace fivebyte::vm {

Routine routine_for(const Step& step) {
  using namespace routines;
  for (const auto group : {for_variable, for_string, for_value, for_flow, for_output, for_call})
    if (const Routine routine = group(step)) return routine;
  return for_command(step);
}

void routines::tell_of_statement(Vm& vm, This i) {
  if (!vm.m.rerun.is_on()) vm.monitor->on_statement(vm.m, {i.line, i.statement, i.symbol});
}

void routines::tell_monitor(Vm& vm, This i) {
  if (!vm.m.rerun.is_on()) vm.monitor->on_step(vm.m, *i.step, vm.address_of(0));
}

void routines::restore_counts(Vm& vm, This /*i*/) { vm.quick.kept_counts.put_back(vm.m); }
void routines::restore_work_space(Vm& vm, This /*i*/) { vm.quick.kept_work_space.put_back(vm.m.memory); }
void routines::restore_bill(Vm& vm, This /*i*/) { vm.m.bill = vm.quick.kept_bill; }

}  // namespace fivebyte::vm
