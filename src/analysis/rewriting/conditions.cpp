// IF, NOT, AND and OR ask only whether a number is zero.
#include <algorithm>

#include "analysis/rewriting/constant_values.hpp"
#include "analysis/rewriting/passes.hpp"
#include "analysis/rewriting/program_flow.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

/// Each pair subtracts in the same order, so one holds exactly when the other does not.
std::optional<uint8_t> opposite_relation(const Expression& node) {
  constexpr std::array<std::pair<uint8_t, uint8_t>, 3> pairs = {
      {{'=', token::not_equal}, {'<', token::greater_or_equal}, {'>', token::less_or_equal}}};
  for (const auto& [one, other] : pairs)
    if (node.is_binary(one) || node.is_binary(other)) return node.symbol == one ? other : one;
  return std::nullopt;
}

/// For a comparison with 0 or "", something that is zero just when the two are equal.
std::optional<Expression> difference_from_nothing(const Expression& comparison, Fixes fixes) {
  const Expression &left = comparison.operands[0], &right = comparison.operands[1];
  if (right.kind == Expression::Kind::string && right.text.empty()) return make_function(token::len, left);
  const std::optional<Number> value = constant_value(right, fixes);
  return value && identical(*value, Number()) ? std::optional(left) : std::nullopt;
}

void simplify(Expression& node, bool is_test, const Goal& goal, Fixes fixes) {
  const bool is_logic = node.is_binary(token::and_) || node.is_binary(token::or_);
  for (size_t i = 0; i < node.operands.size(); ++i)
    simplify(node.operands[i], node.is_function(token::not_) || (is_logic && (i == 1 || is_test)), goal, fixes);
  const bool is_equality = node.is_binary('=');
  if (!is_equality && !(is_test && node.is_binary(token::not_equal))) return;
  std::optional<Expression> difference = difference_from_nothing(node, fixes);
  if (!difference) return;
  // NOT LEN a$ is a byte shorter than a$="", but no quicker.
  if (is_equality && node.operands[0].type == Type::string && goal.aim == Aim::speed) return;
  node = is_equality ? make_function(token::not_, std::move(*difference)) : std::move(*difference);
}

class ShortCutter {
 public:
  explicit ShortCutter(const Draft& draft) : flow_(draft) {
    for (const language::SavedVariable& variable : draft.saved)
      if (!variable.dimensions.empty()) arrays_.insert(variable.name);
    for_each_statement(draft, [&](const Statement& statement) {
      for (const Part& part : statement.parts)
        if (part.role == Part::Role::target && (statement.keyword == token::dim || statement.keyword == token::load))
          arrays_.insert(part.expression.key());
    });
  }

  /// The tests that an IF can be cut into, or none.
  std::vector<Expression> tests_for(const Statement& test) const {
    if (test.keyword != token::if_ || !test.is_readable || !flow_.is_reached(test) || flow_.may_upset_stack(test))
      return {};
    std::vector<Expression> tests;
    const Expression* rest = &test.parts[0].expression;
    for (; rest->is_binary(token::and_) && can_be_passed_over(rest->operands[1], test); rest = rest->operands.data())
      tests.insert(tests.begin(), rest->operands[1]);
    if (!tests.empty()) tests.insert(tests.begin(), *rest);
    return tests;
  }

 private:
  /// Whether it gives no report, and changes nothing, as it is worked out.
  bool can_be_passed_over(const Expression& expression, const Statement& statement) const {
    return !has_node(expression, [&](const Expression& node) { return !is_harmless(node, statement); });
  }

  bool is_harmless(const Expression& node, const Statement& statement) const {
    constexpr std::array<uint8_t, 7> functions = {'-',         token::not_, token::abs, token::sgn,
                                                  token::int_, token::len,  token::code};
    switch (node.kind) {
      case Expression::Kind::number:
      case Expression::Kind::string: return true;
      case Expression::Kind::variable:
        return node.operands.empty() && flow_.is_surely_set(statement, node.text) && !arrays_.contains(node.text);
      case Expression::Kind::function:
        return std::find(functions.begin(), functions.end(), node.symbol) != functions.end();
      case Expression::Kind::binary: return !is_arithmetic_that_may_fail(node);
      default: return false;
    }
  }

  /// A sum or a comparison is taken not to overflow, which needs numbers of 38 digits.
  static bool is_arithmetic_that_may_fail(const Expression& node) {
    return node.symbol == '*' || node.symbol == '/' || node.symbol == '^' || node.type == Type::string;
  }

  Flow flow_;
  std::set<std::string> arrays_;
};

}  // namespace

Expression opposite_of(Expression condition) {
  if (condition.is_function(token::not_)) return std::move(condition.operands[0]);
  const std::optional<uint8_t> opposite = opposite_relation(condition);
  if (!opposite) return make_function(token::not_, std::move(condition));
  condition.symbol = *opposite;
  return condition;
}

void simplify_conditions(Draft& draft, const Goal& goal) {
  const Flow flow(draft);
  for_each_statement(draft, [&](Statement& statement) {
    if (flow.may_upset_stack(statement)) return;
    for_each_value(statement, [&](Expression& value) {
      Expression simple = value;
      simplify(simple, statement.keyword == token::if_, goal, draft.fixes);
      // NOT binds loosely, and may have needed brackets.
      if (written(simple, goal.counted_form()).size() <= written(value, goal.counted_form()).size()) value = simple;
    });
  });
}

void split_conditions(Draft& draft, const Goal& /*goal*/) {
  const ShortCutter cutter(draft);
  for (Line& line : draft.lines) {
    std::vector<Statement> cut;
    for (size_t i = 0; i < line.statements.size(); ++i) {
      const Statement& statement = line.statements[i];
      // A second IF costs a little whenever the first holds.
      const bool mostly_holds = i + 1 < line.statements.size() && line.statements[i + 1].runs > 0.8 * statement.runs;
      const std::vector<Expression> tests = mostly_holds ? std::vector<Expression>() : cutter.tests_for(statement);
      if (tests.empty()) cut.push_back(statement);
      for (const Expression& test : tests) cut.emplace_back(statement).parts[0].expression = test;
    }
    if (cut.size() <= most_statements) line.statements = std::move(cut);
  }
}

}  // namespace fivebyte::analysis::rewriting
