#include "vm/general/routines.hpp"

namespace fivebyte::vm {

Routine routine_for(const Step& step) {
  using namespace routines;
  for (const auto group : {for_variable, for_string, for_value, for_flow, for_output, for_call})
    if (const Routine routine = group(step)) return routine;
  return for_command(step);
}

void routines::tell_monitor(Vm& vm, This i) {
  const bool is_rerun = vm.m.rerun.is_on();
  if (vm.monitor != nullptr && !is_rerun) vm.monitor->on_step(vm.m, *i.step, vm.address_of(0));
  if (vm.timing) (is_rerun ? vm.timing->rerun : vm.timing->first_run).on_step(vm.m, *i.step, vm.address_of(0));
}

}  // namespace fivebyte::vm
