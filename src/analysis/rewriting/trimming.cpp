// The passes that take out what makes no difference. A jump to a line that has gone leads to the next, as it should.
#include <algorithm>

#include "analysis/rewriting/line_labels.hpp"
#include "analysis/rewriting/passes.hpp"
#include "analysis/rewriting/variable_use.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

void remove_unused_definitions(Draft& draft) {
  std::set<std::string> called;
  bool may_call_any = false;
  for_each_statement(draft, [&](const Statement& statement) {
    for_each_node_in(statement, [&](const Expression& node) {
      if (is_fn_call(node)) called.insert(node.text);
      may_call_any |= is_open_val(node);
    });
  });
  remove_statements(draft, [&](const Statement& statement) {
    return statement.keyword == token::def_fn && !may_call_any && !called.contains(statement.function_name());
  });
}

bool uses_saved(const Statement& statement, const language::SavedVariable& variable) {
  using Kind = language::SavedVariable::Kind;
  const std::string key = key_of(variable);
  bool is_used = has_node_in(statement, is_open_val);
  for_each_read(statement, [&](const Expression& read) { is_used |= read.key() == key; });
  // What is assigned to an array of characters is cut or padded to fit it.
  if (variable.kind == Kind::string_array && statement.keyword != token::dim)
    is_used |= has_node_in(statement, [&](const Expression& node) { return node.is_variable() && node.key() == key; });
  return is_used;
}

/// Follows GO TOs that begin their lines. The count ends a circle of them.
int end_of_jumps(const Draft& draft, int target) {
  for (int hops = 0; hops < 8; ++hops) {
    const size_t line = landing_of(draft, target);
    if (line == draft.lines.size() || draft.lines[line].statements.empty()) break;
    const Statement& first = draft.lines[line].statements[0];
    const std::optional<int> next = first.keyword == token::go_to ? plain_target(first, draft.fixes) : std::nullopt;
    if (!next) break;
    target = *next;
  }
  return target;
}

void shorten_jump(Statement& statement, const Draft& draft) {
  const std::optional<int> target = plain_target(statement, draft.fixes);
  if (!target) return;
  if (statement.keyword == token::go_to || statement.keyword == token::go_sub) {
    if (const int end = end_of_jumps(draft, *target); end != *target) *line_operand(statement) = make_whole_number(end);
  } else if (statement.keyword == token::run && landing_of(draft, *target) == 0) {
    statement.parts.clear();
  }
}

}  // namespace

void remove_remarks(Draft& draft, const Goal& /*goal*/) {
  remove_statements(draft, [](const Statement& statement) { return statement.keyword == token::rem; });
}

void remove_unreached(Draft& draft, const Goal& /*goal*/) {
  const Flow flow(draft);
  std::set<const Statement*> needed;  // by loops, though they never run
  for_each_statement(draft, [&](const Statement& statement) {
    if (statement.keyword != token::for_) return;
    if (flow.may_skip_loop(statement)) needed.insert(flow.end_of_loop(statement));
    for (const language::SavedVariable& variable : draft.saved)
      if (is_loop_of(statement, variable)) needed.insert(&statement);
  });
  remove_statements(draft, [&](const Statement& statement) {
    return !flow.is_reached(statement) && !needed.contains(&statement) && statement.keyword != token::rem;
  });
  remove_unused_definitions(draft);
}

void trim_saved_variables(Draft& draft, const Goal& /*goal*/) {
  if (draft.saved.empty()) return;
  const Flow flow(draft);
  std::erase_if(draft.saved, [&](const language::SavedVariable& variable) {
    // A program that does not start by itself may have a GO TO, known to its user, that makes use of its data.
    bool is_used = draft.fixed_names.contains(key_of(variable)) || (!draft.start && !variable.dimensions.empty());
    for_each_statement(draft, [&](const Statement& statement) {
      is_used = is_used || (flow.is_reached(statement) && flow.may_be_saved(statement, key_of(variable)) &&
                            uses_saved(statement, variable));
    });
    return !is_used;
  });
  std::map<std::string, VariableUse> uses = use_of_variables(draft);
  std::stable_sort(draft.saved.begin(), draft.saved.end(),
                   [&](const auto& a, const auto& b) { return uses[key_of(a)].searches > uses[key_of(b)].searches; });
}

void shorten_jumps(Draft& draft, const Goal& /*goal*/) {
  for_each_statement(draft, [&](Statement& statement) { shorten_jump(statement, draft); });
  std::set<const Statement*> needless;
  for (size_t i = 0; i < draft.lines.size(); ++i) {
    if (draft.lines[i].statements.empty()) continue;
    const Statement& last = draft.lines[i].statements.back();
    const std::optional<int> target = last.keyword == token::go_to ? plain_target(last, draft.fixes) : std::nullopt;
    if (target && landing_of(draft, *target) == i + 1) needless.insert(&last);
  }
  remove_statements(draft, [&](const Statement& statement) { return needless.contains(&statement); });
}

}  // namespace fivebyte::analysis::rewriting
