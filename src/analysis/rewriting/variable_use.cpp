#include "analysis/rewriting/variable_use.hpp"

#include <algorithm>

namespace fivebyte::analysis::rewriting {

std::map<std::string, VariableUse> use_of_variables(const Draft& draft) {
  std::map<std::string, VariableUse> uses;
  for_each_statement(draft, [&](const Statement& statement) {
    for_each_node_in(statement, [&](const Expression& node) {
      if (!node.is_variable()) return;
      ++uses[node.key()].mentions;
      uses[node.key()].searches += statement.runs;
    });
    for (const Part& part : statement.parts) {
      const bool is_whole = part.expression.operands.empty() || statement.keyword == token::dim;
      if (part.role != Part::Role::target || !is_whole || statement.runs == 0) continue;
      VariableUse& use = uses[part.expression.key()];
      use.assignments += statement.runs;
      use.first_made = std::min(use.first_made, statement.first_run);
    }
  });
  return uses;
}

std::vector<std::string> free_names(const Draft& draft) {
  std::set<std::string> taken = draft.fixed_names;
  for (const auto& [key, use] : use_of_variables(draft)) taken.insert(key);
  for (const language::SavedVariable& variable : draft.saved) taken.insert(key_of(variable));
  // Within its DEF FN a parameter would hide a variable of the same letter.
  for_each_statement(draft, [&](const Statement& statement) {
    for (size_t i = 1; i < statement.heading.size(); ++i) taken.emplace(1, static_cast<char>(statement.heading[i]));
  });
  std::vector<std::string> names;
  for (const std::string suffix : {"", "9", "8", "7", "6", "5", "4", "3", "2", "1", "0"})
    for (char letter = 'z'; letter >= 'a'; --letter)
      if (!taken.contains(letter + suffix)) names.push_back(letter + suffix);
  return names;
}

}  // namespace fivebyte::analysis::rewriting
