// The dispatch loop. Each op ends in a jump of its own to the next, which the processor predicts better than one
// shared switch.
#include "vm/quick/quick_ops.hpp"

namespace fivebyte::vm {

[[gnu::flatten]] void execute(Vm& vm, const Instruction* entry) {
#define FIVEBYTE_ADDRESS(name, ...) &&name,  // NOLINT(bugprone-macro-parentheses): a label cannot have them
  static const std::array labels = {FIVEBYTE_QUICK_OPS(FIVEBYTE_ADDRESS) && general, &&leave};
#undef FIVEBYTE_ADDRESS

  using enum Source;
  QuickOps ops(vm);
  const Instruction* current = entry;
  goto* labels[static_cast<size_t>(current->op)];

#define FIVEBYTE_DISPATCH(name, ...)   \
  name:                                \
  current = ops.__VA_ARGS__(*current); \
  goto* labels[static_cast<size_t>(current->op)];
  FIVEBYTE_QUICK_OPS(FIVEBYTE_DISPATCH)
#undef FIVEBYTE_DISPATCH

general:
  ops.count_statements();
  do {
    vm.next = current + 1;
    current->routine(vm, *current);
    current = vm.next;
  } while (current->op == Op::general);
  ops.let_go();
  goto* labels[static_cast<size_t>(current->op)];

leave:
  ops.count_statements();
}

}  // namespace fivebyte::vm
