// The ROM searches the variables in the order in which they were made. So a busy one is made with LET x=0 as the
// program starts, if the program itself is sure to set it before it reads it.
#include <algorithm>

#include "analysis/rewriting/line_labels.hpp"
#include "analysis/rewriting/passes.hpp"
#include "analysis/rewriting/prices.hpp"
#include "analysis/rewriting/variable_use.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

using Uses = std::map<std::string, VariableUse>;
using Keys = std::vector<std::string>;

/// The busiest first.
Keys movable_variables(const Draft& draft, const Flow& flow, const Uses& uses) {
  std::set<std::string> movable;
  for (const auto& [key, use] : uses)
    if (is_alphanumeric(key.back()) && use.assignments > 0 && !draft.fixed_names.contains(key)) movable.insert(key);
  for (const language::SavedVariable& variable : draft.saved) movable.erase(key_of(variable));
  for_each_statement(draft, [&](const Statement& statement) {
    if (!flow.is_reached(statement)) return;
    const auto may_be_missing = [&](const std::string& key) { return !flow.is_surely_set(statement, key); };
    for_each_read(statement, [&](const Expression& read) {
      if (may_be_missing(read.key())) movable.erase(read.key());
    });
    if (has_node_in(statement, is_open_val)) std::erase_if(movable, may_be_missing);
  });
  Keys keys(movable.begin(), movable.end());
  std::stable_sort(keys.begin(), keys.end(),
                   [&](auto& a, auto& b) { return uses.at(a).searches > uses.at(b).searches; });
  return keys;
}

/// The order in which the program itself makes its variables. A string goes to the end each time that it is assigned.
Keys usual_order(const Uses& uses, double starts) {
  std::multimap<uint64_t, std::string> by_age;
  for (const auto& [key, use] : uses) {
    const bool keeps_moving = key.back() == '$' && use.assignments > 3 * starts;
    if (use.assignments > 0) by_age.emplace(keeps_moving ? UINT64_MAX : use.first_made, key);
  }
  Keys order;
  for (const auto& [age, key] : by_age) order.push_back(key);
  return order;
}

double time_with(const Keys& first, const Keys& usual, const Uses& uses, double starts) {
  double passed = 0, place = 0;
  for (const std::string& key : first) passed += uses.at(key).searches * place++;
  for (const std::string& key : usual)
    if (std::find(first.begin(), first.end(), key) == first.end()) passed += uses.at(key).searches * place++;
  return passed * price::variable_passed + static_cast<double>(first.size()) * starts * price::making_variable;
}

Keys choose_first(const Draft& draft, const Flow& flow) {
  constexpr size_t most = 20;
  double starts = 1;
  for_each_statement(draft, [&](const Statement& statement) {
    if (statement.keyword == token::run || statement.keyword == token::clear) starts += statement.runs;
  });
  const Uses uses = use_of_variables(draft);
  const Keys usual = usual_order(uses, starts);
  Keys tried, best;
  double least = time_with(best, usual, uses, starts);
  for (const std::string& key : movable_variables(draft, flow, uses)) {
    if (tried.size() == most) break;
    tried.push_back(key);
    const double time = time_with(tried, usual, uses, starts);
    if (time < least) best = tried;
    least = std::min(least, time);
  }
  return best;
}

std::vector<Statement> makings_of(const Keys& keys, double runs) {
  std::vector<Statement> makings;
  for (const std::string& key : keys) makings.emplace_back(make_let(key, make_whole_number(0))).runs = runs;
  return makings;
}

void make_after_clears(Draft& draft, const Keys& keys) {
  for (Line& line : draft.lines) {
    for (size_t i = line.statements.size(); i-- > 0;) {
      const Statement& clear = line.statements[i];
      const bool has_room = line.statements.size() + keys.size() <= most_statements;
      if (clear.keyword != token::clear || clear.runs == 0 || !has_room) continue;
      const std::vector<Statement> makings = makings_of(keys, clear.runs);
      line.statements.insert(line.statements.begin() + static_cast<ptrdiff_t>(i) + 1, makings.begin(), makings.end());
    }
  }
}

/// The LETs go in new lines at the top, which only RUN and the start line lead to.
void make_at_starts(Draft& draft, const Keys& keys) {
  std::vector<Line> added = {{.statements = makings_of(keys, 1)}};
  for (Line& line : draft.lines) {
    if (!draft.start_label || std::erase(line.jump_labels, *draft.start_label) == 0) continue;
    if (&line != draft.lines.data()) {
      added.push_back(added[0]);
      added[0].statements.push_back(jump_to(draft.lines[0], draft));
      added[1].statements.push_back(jump_to(line, draft));
    }
    added.back().jump_labels.push_back(*draft.start_label);
  }
  draft.lines.insert(draft.lines.begin(), added.begin(), added.end());
}

}  // namespace

void make_busy_variables_first(Draft& draft, const Goal& /*goal*/) {
  if (!draft.is_renumbered) return;
  rearrange(draft, [](Draft& labelled, const Flow& flow) {
    const Keys keys = choose_first(labelled, flow);
    if (keys.empty()) return;
    make_after_clears(labelled, keys);
    make_at_starts(labelled, keys);
  });
}

}  // namespace fivebyte::analysis::rewriting
