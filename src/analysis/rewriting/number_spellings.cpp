#include "analysis/rewriting/number_spellings.hpp"

#include <fivebyte/text.hpp>

#include "analysis/rewriting/constant_values.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

/// Whether VAL would make the same of its text.
bool has_true_digits(const Expression& expression, Fixes fixes) {
  return !has_node(expression, [&](const Expression& node) {
    return node.kind == Expression::Kind::number && !identical(parse(node.text, fixes).value, node.value);
  });
}

std::vector<Expression> spellings_of_size(Number value, Fixes fixes, bool may_quote) {
  const Expression pi{.kind = Expression::Kind::constant, .symbol = token::pi};
  std::vector<Expression> forms = {pi, make_function(token::not_, pi), make_function(token::sgn, pi),
                                   make_function(token::int_, pi)};
  const int code = constant_whole_number(make_number("", value), fixes).value_or(0);
  if (code >= ' ' && code <= 0xFF && code != '"')
    forms.push_back(make_function(token::code, make_string(std::string(1, static_cast<char>(code)))));
  if (const std::optional<std::string> digits = digits_for(value, fixes)) {
    forms.push_back(make_number(*digits, value));
    if (may_quote) forms.push_back(make_quoted(forms.back()));
  }
  return forms;
}

void respell(Draft& draft, const Goal& goal, bool may_quote) {
  for_each_statement(draft, [&](Statement& statement) {
    for_each_constant(statement, draft.fixes, [&](Expression& node, Number value) {
      node = shortest_spelling(node, value, goal, draft.fixes, may_quote);
    });
  });
}

}  // namespace

void for_each_constant(Statement& statement, Fixes fixes, const std::function<void(Expression&, Number)>& visit) {
  const std::function<void(Expression&)> search = [&](Expression& node) {
    if (const std::optional<Number> value = constant_value(node, fixes)) return visit(node, *value);
    if (node.kind == Expression::Kind::quoted) return;
    for (Expression& operand : node.operands) search(operand);
  };
  for_each_value(statement, search);
}

Expression shortest_spelling(const Expression& given, Number value, const Goal& goal, Fixes fixes, bool may_quote) {
  std::vector<Expression> forms = spellings_of_size(value.is_negative() ? negate(value) : value, fixes, may_quote);
  if (value.is_negative())
    for (Expression& form : forms) form = make_function('-', std::move(form));
  if (may_quote && has_true_digits(given, fixes)) forms.push_back(make_quoted(given));
  const auto size = [&](const Expression& form) { return written(form, goal.counted_form()).size(); };
  const Expression* best = &given;
  for (const Expression& form : forms) {
    const std::optional<Number> spelled = constant_value(form, fixes);
    if (spelled && identical(*spelled, value) && size(form) < size(*best)) best = &form;
  }
  return *best;
}

void spell_numbers(Draft& draft, const Goal& goal) { respell(draft, goal, false); }
void quote_numbers(Draft& draft, const Goal& goal) { respell(draft, goal, true); }

}  // namespace fivebyte::analysis::rewriting
