// Quick code, for the statements and expressions that need no report and little room.
#pragma once

#include <span>

#include "vm/compiler.hpp"

namespace fivebyte::vm {

struct QuickCode {
  size_t steps = 0;  // how many it stands for
  std::vector<Instruction> instructions;
};

/// For the whole statement that `steps` begin with, or else for the longest expression, whose value it pushes.
/// `parameters` is where DEFADD will point, or 0.
QuickCode compile_quick(Vm& vm, Code& code, Text text, std::span<const Step> steps, Address parameters);

}  // namespace fivebyte::vm
