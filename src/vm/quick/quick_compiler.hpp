// Quick code, for the statements and expressions that need no report and little room.
#pragma once

#include <span>

#include "vm/compiler.hpp"

namespace fivebyte::vm {

struct QuickCode {
  size_t steps = 0;  // how many it stands for
  std::vector<Instruction> instructions;
  bool needs_undo = false;  // see undo.hpp

  /// Whether its fallback has to put the bill back.
  bool is_charged() const { return instructions[needs_undo ? 1 : 0].op == Op::charge; }
};

/// For the whole statement that `steps` begin with, or else for the longest expression, whose value it pushes.
/// `parameters` is where DEFADD will point, or 0.
QuickCode compile_quick(Vm& vm, Code& code, Text text, std::span<const Step> steps, Address parameters);

}  // namespace fivebyte::vm
