// Works out beforehand what the ROM would work out each time, to the same five bytes.
#include "analysis/rewriting/constant_values.hpp"
#include "analysis/rewriting/passes.hpp"
#include "analysis/rewriting/program_flow.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

/// Typing digits never makes some numbers, such as the 5 that 10/2 gives. For speed they stand with the nearest digits.
std::optional<Expression> literal_for(Number value, Fixes fixes, bool needs_true_digits) {
  if (value.is_negative()) {
    const Number size = negate(value);
    const bool is_plain = !size.is_negative() && identical(negate(size), value);
    std::optional<Expression> literal = is_plain ? literal_for(size, fixes, needs_true_digits) : std::nullopt;
    return literal ? std::optional(make_function('-', std::move(*literal))) : std::nullopt;
  }
  if (std::optional<std::string> digits = digits_for(value, fixes)) return make_number(std::move(*digits), value);
  return needs_true_digits ? std::nullopt : std::optional(make_number(nearest_digits(value), value));
}

/// Control codes are left as they are, since the ROM's search for a statement takes some of them amiss.
std::optional<Expression> string_for(const Expression& node, Fixes fixes) {
  if (node.is_binary('+') && node.operands[0].kind == Expression::Kind::string &&
      node.operands[1].kind == Expression::Kind::string)
    return make_string(node.operands[0].text + node.operands[1].text);
  const int code = node.is_function(token::chr) ? constant_whole_number(node.operands[0], fixes).value_or(0) : 0;
  if (code < ' ' || code > 0xFF || code == '"') return std::nullopt;
  return make_string(std::string(1, static_cast<char>(code)));
}

void fold_within(Expression& node, const Goal& goal, Fixes fixes, bool is_for_speed) {
  const auto size = [&](const Expression& form) { return written(form, goal.counted_form()).size(); };
  if (const std::optional<Number> value = constant_value(node, fixes)) {
    std::optional<Expression> literal = literal_for(*value, fixes, !is_for_speed);
    if (literal && (is_for_speed || size(*literal) < size(node))) node = std::move(*literal);
    return;
  }
  if (node.kind == Expression::Kind::quoted) {
    if (!is_for_speed) return;
    node = Expression(node.operands[0]);
    return fold_within(node, goal, fixes, is_for_speed);
  }
  for (Expression& operand : node.operands) fold_within(operand, goal, fixes, is_for_speed);
  if (std::optional<Expression> string = string_for(node, fixes)) node = std::move(*string);
}

/// A number is quicker to fetch than a variable, but a negative one is not.
void put_in_values(Expression& node, const Statement& statement, const Flow& flow, Fixes fixes) {
  if (node.kind == Expression::Kind::quoted) return;
  for (Expression& operand : node.operands) put_in_values(operand, statement, flow, fixes);
  if (!node.is_plain_number_variable() || !flow.is_surely_set(statement, node.text)) return;
  const std::optional<Number> value = flow.value_of(statement, node).exact;
  std::optional<Expression> literal = value && !value->is_negative() ? literal_for(*value, fixes, false) : std::nullopt;
  // Each NEXT reads through its FOR.
  if (literal && (statement.keyword != token::for_ || literal->text.size() < node.text.size()))
    node = std::move(*literal);
}

}  // namespace

void fold_constants(Draft& draft, const Goal& goal) {
  for_each_statement(draft, [&](Statement& statement) {
    const bool is_for_speed = goal.aim == Aim::speed && goal.room_to_grow > 0;
    for_each_value(statement, [&](Expression& value) { fold_within(value, goal, draft.fixes, is_for_speed); });
  });
}

void put_in_known_values(Draft& draft, const Goal& /*goal*/) {
  const Flow flow(draft);
  for_each_statement(draft, [&](Statement& statement) {
    // A jump whose line is plain leaves the lines free to move, even if it never runs.
    const bool is_worth = statement.runs >= 1 || line_operand(statement) != nullptr;
    if (!is_worth || !flow.is_reached(statement)) return;
    for_each_value(statement, [&](Expression& value) { put_in_values(value, statement, flow, draft.fixes); });
  });
}

}  // namespace fivebyte::analysis::rewriting
