#include "analysis/rewriting/constant_values.hpp"

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <fivebyte/apply.hpp>
#include <fivebyte/text.hpp>

#include "language/symbol_operations.hpp"
#include "listing/number_values.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

std::optional<Number> function_of_literal(uint8_t symbol, const std::string& characters) {
  if (symbol == token::len) return Number::from_integer(static_cast<int32_t>(characters.size()));
  if (symbol != token::code) return std::nullopt;
  return Number::from_integer(characters.empty() ? 0 : static_cast<uint8_t>(characters[0]));
}

/// The ways to write `digits` × 10^`power`.
std::vector<std::string> forms_of_decimal(const std::string& digits, int power) {
  std::vector<std::string> forms;
  const int whole_digits = static_cast<int>(digits.size()) + power;
  if (power >= 0) {
    forms.push_back(digits + std::string(power, '0'));
  } else if (whole_digits > 0) {
    forms.push_back(digits.substr(0, whole_digits) + '.' + digits.substr(whole_digits));
  } else {
    forms.push_back('.' + std::string(-whole_digits, '0') + digits);
  }
  if (power != 0) forms.push_back(digits + 'e' + std::to_string(power));
  return forms;
}

}  // namespace

std::optional<Number> operate(const Expression& node, Number left, Number right, Fixes fixes) {
  std::optional<Operation> operation;
  if (node.kind == Expression::Kind::binary) operation = language::operation_of_operator(node.symbol);
  if (node.kind == Expression::Kind::function) operation = language::operation_of_function(node.symbol);
  if (!operation || node.operands[0].type != Type::number) return std::nullopt;
  Calculation calculation(fixes);
  const Number value = apply(calculation, *operation, left, right);
  return calculation.failed() ? std::nullopt : std::optional(value);
}

std::optional<Number> constant_value(const Expression& expression, Fixes fixes) {
  using Kind = Expression::Kind;
  constexpr Number pi = Number::from_bits(0x82'490FDAA2);
  if (expression.kind == Kind::number) return expression.value;
  if (expression.kind == Kind::constant && expression.symbol == token::pi) return pi;
  if (expression.kind == Kind::quoted) return constant_value(expression.operands[0], fixes);
  if (expression.kind != Kind::function && expression.kind != Kind::binary) return std::nullopt;
  if (expression.kind == Kind::function && expression.operands[0].kind == Kind::string)
    return function_of_literal(expression.symbol, characters_of(expression.operands[0]));
  const std::optional<Number> right = constant_value(expression.operands.back(), fixes);
  if (!right) return std::nullopt;
  const std::optional<Number> left =
      expression.kind == Kind::binary ? constant_value(expression.operands[0], fixes) : right;
  return left ? operate(expression, *left, *right, fixes) : std::nullopt;
}

std::optional<int> constant_whole_number(const Expression& expression, Fixes fixes) {
  const std::optional<Number> value = constant_value(expression, fixes);
  const double number = value ? listing::to_double(*value) : -1;
  if (number < 0 || number > 0xFFFF || number != std::floor(number)) return std::nullopt;
  return static_cast<int>(number);
}

std::optional<std::string> digits_for(Number value, Fixes fixes) {
  constexpr int most_digits = 11;
  std::optional<std::string> best;
  if (value.is_negative()) return best;
  for (int count = 1; count <= most_digits && !best; ++count) {
    std::array<char, 32> printed{};  // as d.ddde+dd, where the point is always there
    std::snprintf(printed.data(), printed.size(), "%#.*e", count - 1, listing::to_double(value));
    const std::string digits = printed[0] + std::string(&printed[2], count - 1);
    const auto power = static_cast<int>(std::strtol(&printed[count + 2], nullptr, 10)) - (count - 1);
    for (const std::string& form : forms_of_decimal(digits, power)) {
      const Parsed parsed = parse(form, fixes);
      if (parsed && identical(parsed.value, value) && (!best || form.size() < best->size())) best = form;
    }
  }
  return best;
}

std::string nearest_digits(Number value) { return std::string(format(value).view()); }

}  // namespace fivebyte::analysis::rewriting
