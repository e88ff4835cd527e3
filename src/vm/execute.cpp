// The dispatch loop. Where the compiler has computed goto, each op ends in a jump of its own to the next, which the
// processor predicts better than the one jump of a switch.
#include "vm/quick/quick_ops.hpp"

#if defined(__GNUC__) && !defined(FIVEBYTE_SWITCH_DISPATCH)
#define FIVEBYTE_COMPUTED_GOTO
#endif

namespace fivebyte::vm {
namespace {

/// Runs general instructions, and gives the first that is not one.
template <class Ops>
FIVEBYTE_INLINE const Instruction* run_general(Vm& vm, Ops& ops, const Instruction* current) {
  ops.count_statements();
  do {
    vm.next = current + 1;
    current->routine(vm, *current);
    current = vm.next;
  } while (current->op == Op::general);
  ops.let_go();
  return current;
}

#ifdef FIVEBYTE_COMPUTED_GOTO

template <class Ops>
[[gnu::flatten]] void dispatch(Vm& vm, const Instruction* entry) {
  static const std::array labels = {
#define FIVEBYTE_OP(name, ...) &&name,  // NOLINT(bugprone-macro-parentheses): a label cannot have them
#include "vm/quick/op_list.inc"
      &&general, &&leave};

  Ops ops(vm);
  const Instruction* current = entry;
  goto* labels[static_cast<size_t>(current->op)];

#define FIVEBYTE_OP(name, ...)         \
  name:                                \
  current = ops.__VA_ARGS__(*current); \
  goto* labels[static_cast<size_t>(current->op)];
#include "vm/quick/op_list.inc"

general:
  current = run_general(vm, ops, current);
  goto* labels[static_cast<size_t>(current->op)];

leave:
  ops.count_statements();
}

#else

template <class Ops>
void dispatch(Vm& vm, const Instruction* entry) {
  Ops ops(vm);
  for (const Instruction* current = entry;;) {
    switch (current->op) {
#define FIVEBYTE_OP(name, ...)           \
  case Op::name:                         \
    current = ops.__VA_ARGS__(*current); \
    break;
#include "vm/quick/op_list.inc"
      case Op::general: current = run_general(vm, ops, current); break;
      case Op::leave: return ops.count_statements();
    }
  }
}

#endif

}  // namespace

void execute(Vm& vm, const Instruction* entry) {
  if (vm.m.is_timed) return dispatch<QuickOps<true>>(vm, entry);
  dispatch<QuickOps<false>>(vm, entry);
}

}  // namespace fivebyte::vm
