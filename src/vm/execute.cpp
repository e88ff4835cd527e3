// The dispatch loop. Where the compiler has computed goto, each op ends in a jump of its own to the next, which the
// processor predicts better than the one jump of a switch.
#include "vm/quick/device_ops.hpp"
#include "vm/quick/flow_ops.hpp"
#include "vm/quick/number_ops.hpp"
#include "vm/quick/statement_ops.hpp"
#include "vm/quick/string_ops.hpp"
#include "vm/quick/variable_ops.hpp"

#if defined(__GNUC__) && !defined(FIVEBYTE_SWITCH_DISPATCH)
#define FIVEBYTE_COMPUTED_GOTO
#endif

namespace fivebyte::vm {
namespace {

/// Runs general instructions, and gives the first that is not one.
template <class State>
FIVEBYTE_INLINE const Instruction* run_general(Vm& vm, State& q, const Instruction* current) {
  ops::count_statements(q);
  do {
    vm.next = current + 1;
    current->routine(vm, *current);
    current = vm.next;
  } while (current->op == Op::general);
  ops::let_go(q);
  return current;
}

#ifdef FIVEBYTE_COMPUTED_GOTO

template <class State>
[[gnu::flatten]] void dispatch(Vm& vm, const Instruction* entry) {
  static const std::array labels = {
#define FIVEBYTE_OP(name, ...) &&name,  // NOLINT(bugprone-macro-parentheses): a label cannot have them
#include "vm/quick/op_list.inc"
      &&general, &&leave};

  State q(vm);
  const Instruction* current = entry;
  goto* labels[static_cast<size_t>(current->op)];

#define FIVEBYTE_OP(name, ...)             \
  name:                                    \
  current = ops::__VA_ARGS__(q, *current); \
  goto* labels[static_cast<size_t>(current->op)];
#include "vm/quick/op_list.inc"

general:
  current = run_general(vm, q, current);
  goto* labels[static_cast<size_t>(current->op)];

leave:
  ops::count_statements(q);
}

#else

template <class State>
void dispatch(Vm& vm, const Instruction* entry) {
  State q(vm);
  for (const Instruction* current = entry;;) {
    switch (current->op) {
#define FIVEBYTE_OP(name, ...)               \
  case Op::name:                             \
    current = ops::__VA_ARGS__(q, *current); \
    break;
#include "vm/quick/op_list.inc"
      case Op::general: current = run_general(vm, q, current); break;
      case Op::leave: return ops::count_statements(q);
    }
  }
}

#endif

}  // namespace

void execute(Vm& vm, const Instruction* entry) {
  if (vm.m.is_timed) return dispatch<ops::QuickState<true>>(vm, entry);
  dispatch<ops::QuickState<false>>(vm, entry);
}

}  // namespace fivebyte::vm
