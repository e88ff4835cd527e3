// Quick code, for the statements and expressions that are plain arithmetic.
#pragma once

#include <span>

#include "vm/compiler.hpp"

namespace fivebyte::vm {

struct QuickCode {
  size_t steps = 0;  // how many it stands for
  std::vector<Instruction> instructions;
  bool uses_seed = false;  // so its fallback has to put SEED back

  /// Whether its fallback has to put the bill back.
  bool is_charged() const { return instructions[uses_seed ? 1 : 0].op == Op::charge; }
};

/// For the whole statement that `steps` begin with, or else for the longest expression, whose value it pushes.
/// `parameters` is where DEFADD will point, or 0.
QuickCode compile_quick(Vm& vm, Code& code, Text text, std::span<const Step> steps, Address parameters);

}  // namespace fivebyte::vm
