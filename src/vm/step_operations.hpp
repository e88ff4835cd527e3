// Steps as the number library knows them, for monitors that work a step out again.
#pragma once

#include <fivebyte/steps.hpp>
#include <optional>
#include <string_view>

#include "language/steps.hpp"
#include "machine/memory.hpp"

namespace fivebyte::vm {

Operation binary_operation(uint8_t symbol);
/// For a symbol that has a `pure_function`.
Operation unary_operation(uint8_t symbol);

/// The calculator's operation, for an operator or function that makes a number from nothing but numbers.
std::optional<Operation> operation_of(const language::Step& step);

/// The value that lies `below` the top of the calculator stack.
inline Number operand_of(const machine::Memory& memory, int below) {
  return memory.number(memory[machine::sysvar::stkend] - (below + 1) * machine::number_size);
}

/// The text of an Action::number, without its hidden value.
std::string_view digits_of(const machine::Memory& memory, const language::Step& step, machine::Address origin);

}  // namespace fivebyte::vm
