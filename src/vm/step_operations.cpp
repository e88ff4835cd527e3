#include "vm/step_operations.hpp"

#include "language/scanner.hpp"
#include "vm/operators.hpp"

namespace fivebyte::vm {
namespace {

Operation following(Operation first, int places) { return static_cast<Operation>(static_cast<int>(first) + places); }

}  // namespace

Operation binary_operation(uint8_t symbol) {
  switch (symbol) {
    case '+': return Operation::add;
    case '-': return Operation::subtract;
    case '*': return Operation::multiply;
    case '/': return Operation::divide;
    case '^': return Operation::power;
    case token::and_: return Operation::logical_and;
    case token::or_: return Operation::logical_or;
    default: return following(Operation::less_or_equal, static_cast<int>(relation_of(symbol)));
  }
}

Operation unary_operation(uint8_t symbol) {
  if (symbol == '-') return Operation::negate;
  // The tokens are in the order of the calculator's literals.
  return symbol == token::not_ ? Operation::logical_not : following(Operation::sin, symbol - token::sin);
}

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
