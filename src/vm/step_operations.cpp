#include "vm/step_operations.hpp"

#include "language/scanner.hpp"
#include "language/symbol_operations.hpp"
#include "vm/operators.hpp"

namespace fivebyte::vm {

/// A line that the editor would refuse can have a bracket where an operator should be.
Operation binary_operation(uint8_t symbol) {
  return language::operation_of_operator(symbol).value_or(Operation::equal);
}

Operation unary_operation(uint8_t symbol) { return language::operation_of_function(symbol).value(); }

std::optional<Operation> operation_of(const Step& step) {
  if (step.type != Type::number) return std::nullopt;
  if (step.action == Action::binary) return binary_operation(step.symbol);
  if (step.action != Action::function || pure_function(step.symbol) == nullptr) return std::nullopt;
  return unary_operation(step.symbol);
}

std::string_view digits_of(const machine::Memory& memory, const Step& step, Address origin) {
  const Address start = origin + step.start;
  if (step.length < language::hidden_number_size || !machine::Memory::is_unbroken(start, step.length)) return {};
  return {reinterpret_cast<const char*>(memory.data(start)), step.length - language::hidden_number_size};
}

}  // namespace fivebyte::vm
