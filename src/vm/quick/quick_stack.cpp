#include "vm/quick/quick_stack.hpp"

namespace fivebyte::vm {

void QuickStack::add_unary(Op op, const Operand& operand) {
  instructions.push_back({.op = variant(op, operand.source), .left = operand.input});
}

void QuickStack::spill(size_t depth) {
  const size_t place = size() - 1 - depth;
  Operand& operand = operands_[place];
  if (operand.source == Source::value && operand.input.value == &temporaries_[place]) return;
  add_unary(Op::spill, operand);
  instructions.back().temporary = &temporaries_[place];
  operand = {Source::value, {.value = &temporaries_[place]}, operand.type};
}

void QuickStack::spill_held(size_t below_depth) {
  for (size_t depth = below_depth; depth < size(); ++depth)
    if (from_top(depth).source == Source::held) spill(depth);
}

void QuickStack::arrange_for_uncommon_op(size_t count) {
  if (count == 2 && from_top(1).source != Source::value) spill(1);
  if (count > 0 && from_top(0).source != Source::held) add_unary(Op::load, from_top(0));
}

Instruction& QuickStack::apply(Op op, size_t count, bool exchanges_operands) {
  spill_held(count);
  if (!is_common(op)) arrange_for_uncommon_op(count);
  if (count == 0 || !is_common(op)) {
    instructions.push_back({.op = op, .left = count == 2 ? from_top(1).input : Input{}});
  } else if (count == 1) {
    add_unary(op, from_top(0));
  } else {
    const Operand &left = from_top(exchanges_operands ? 0 : 1), &right = from_top(exchanges_operands ? 1 : 0);
    instructions.push_back({.op = variant(op, left.source, right.source), .left = left.input, .right = right.input});
  }
  drop(count);
  return instructions.back();
}

Instruction& QuickStack::compute(Op op, size_t count, Type type, bool exchanges_operands) {
  Instruction& made = apply(op, count, exchanges_operands);
  push({.type = type});
  return made;
}

}  // namespace fivebyte::vm
