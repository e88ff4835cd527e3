#include "analysis/rewriting/program_flow.hpp"

#include <algorithm>

#include "analysis/jumps.hpp"
#include "analysis/rewriting/constant_values.hpp"
#include "analysis/rewriting/expression_reader.hpp"
#include "analysis/rewriting/flow_follower.hpp"
#include "language/scanner.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

bool upsets_stack_itself(const Expression& node) {
  const bool is_screen = node.kind == Expression::Kind::screen_function && node.symbol == token::screen;
  return is_screen || node.is_function(token::str) || is_open_val(node);
}

/// The ROM's routines that only scroll, clear, copy or beep, and the reset.
bool is_harmless_routine(std::optional<int> address) {
  constexpr std::array routines = {0, 949, 3190, 3280, 3330, 3435, 3582, 3583, 3652, 3756};
  return address && std::find(routines.begin(), routines.end(), *address) != routines.end();
}

}  // namespace

Flow::Flow(const Draft& draft) : fixes_(draft.fixes) {
  add_nodes(draft);
  choose_variables(draft);
  Follower(*this, draft).follow();
}

void Flow::add_nodes(const Draft& draft) {
  bool functions_upset = false;
  for_each_statement(draft, [&](const Statement& statement) {
    functions_upset |= statement.keyword == token::def_fn && has_node_in(statement, upsets_stack_itself);
  });
  const auto upsets = [&](const Expression& node) {
    return upsets_stack_itself(node) || (functions_upset && is_fn_call(node));
  };
  for (const Line& line : draft.lines) {
    const size_t next_line = nodes_.size() + line.statements.size();
    for (const Statement& statement : line.statements) {
      places_[&statement] = nodes_.size();
      nodes_.push_back({.statement = &statement, .next_line = next_line});
      nodes_.back().may_upset_stack = has_node_in(statement, upsets);
    }
  }
}

/// Each statement has facts for each variable. In a huge program only those that are named most are followed.
void Flow::choose_variables(const Draft& draft) {
  constexpr size_t most_facts = 600'000;
  std::map<std::string, size_t> mentions = {{seed_key, SIZE_MAX}};
  for_each_statement(draft, [&](const Statement& statement) {
    for_each_node_in(statement, [&](const Expression& node) {
      if (node.is_variable()) ++mentions[node.key()];
    });
  });
  std::multimap<size_t, std::string, std::greater<>> by_mentions;
  for (const auto& [key, count] : mentions) by_mentions.emplace(count, key);
  for (const auto& [count, key] : by_mentions)
    if (variables_.size() * nodes_.size() <= most_facts) variables_.emplace(key, variables_.size());
}

const VariableFacts* Flow::facts_of(const Knowledge& known, const std::string& key) const {
  const auto place = variables_.find(key);
  return place == variables_.end() || !known.is_reached ? nullptr : &known.variables[place->second];
}

bool Flow::is_surely_set(const Statement& statement, const std::string& key) const {
  const VariableFacts* const facts = facts_of(before(statement), key);
  return facts != nullptr && facts->is_set;
}

bool Flow::may_be_saved(const Statement& statement, const std::string& key) const {
  const VariableFacts* const facts = facts_of(before(statement), key);
  return facts == nullptr || facts->may_be_saved;
}

Estimate Flow::value_in(const Node& node, const Knowledge& known, const Expression& expression) const {
  const auto variable = [&](const std::string& key) {
    const VariableFacts* const facts = facts_of(known, key);
    return facts != nullptr ? facts->value : Estimate::unknown();
  };
  const Estimate value = estimate(expression, variable, fixes_);
  // A constant is taken to be safe from an extra value on the stack, except in FOR, whose start waits under its limit.
  const bool is_safe = value.sure.is_empty() || (value.exact && node.statement->keyword != token::for_);
  const bool may_be_upset = node.may_upset_stack && !is_safe;
  return may_be_upset ? Estimate{Estimate::unknown().sure, value.usual} : value;
}

Estimate Flow::value_of(const Statement& statement, const Expression& expression) const {
  return value_in(node_of(statement), before(statement), expression);
}

Interval Flow::targets_of(const Statement& statement) const {
  const Expression* const operand = line_operand(statement);
  return operand == nullptr ? Interval{0, 0} : rounded(value_of(statement, *operand).sure);
}

std::optional<size_t> Flow::find_loop_end(size_t loop) const {
  const std::string& name = nodes_[loop].statement->parts[0].expression.text;
  for (size_t at = loop + 1; at < nodes_.size(); ++at) {
    const Statement& statement = *nodes_[at].statement;
    const bool is_next = statement.keyword == token::next && statement.is_readable;
    if (is_next ? statement.parts[0].expression.text == name : hides_statement(statement, token::next, name[0]))
      return at;
  }
  return std::nullopt;
}

const Statement* Flow::end_of_loop(const Statement& loop) const {
  const std::optional<size_t> end = find_loop_end(places_.at(&loop));
  return end ? nodes_[*end].statement : nullptr;
}

bool Flow::runs_unknown_code(const Statement& statement) const {
  return has_node_in(statement, [&](const Expression& node) {
    if (!node.is_function(token::usr) || node.operands[0].type == Type::string) return false;
    return !is_harmless_routine(constant_whole_number(node.operands[0], fixes_));
  });
}

Interval hidden_targets_of(const Statement& statement, Fixes fixes) {
  constexpr Interval any_line = {0, 0xFFFF};
  if (statement.is_readable)
    return statement.keyword == token::continue_ || statement.keyword == token::merge ? any_line : Interval();
  // Another Spectrum's SAVE *"m";1;"name" LINE 10, or ON ERR GO TO 10.
  const Bytes& text = statement.verbatim;
  const auto names_line = [](uint8_t symbol) { return takes_line_number(symbol) || symbol == token::line; };
  const auto keyword = std::find_if(text.begin(), text.end(), names_line);
  if (keyword == text.end()) return {};
  uint32_t at = keyword - text.begin() + 1;
  const std::optional<Expression> operand = ExpressionReader(fixes).read(text, at);
  const std::optional<Number> line = operand && at >= text.size() ? constant_value(*operand, fixes) : std::nullopt;
  return line ? rounded(Estimate::of(*line).sure) : any_line;
}

bool hides_statement(const Statement& statement, uint8_t keyword, std::optional<char> letter) {
  if (statement.keyword != token::rem) return false;
  for (uint32_t at = 0; at < statement.verbatim.size(); ++at) {
    if (statement.verbatim[at] != ':' && statement.verbatim[at] != token::then) continue;
    language::Scanner text(statement.verbatim, at);
    if (text.next() == keyword && (!letter || (text.next() | 0x20) == *letter)) return true;
  }
  return false;
}

}  // namespace fivebyte::analysis::rewriting
