#include <algorithm>

#include "analysis/rewriting/passes.hpp"
#include "analysis/rewriting/variable_use.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

/// Those that gain most from a short name come first.
std::vector<std::string> long_names_of(const Draft& draft, Aim aim) {
  std::multimap<double, std::string, std::greater<>> by_worth;
  for (const auto& [key, use] : use_of_variables(draft)) {
    if (key.size() > 1 && is_alphanumeric(key.back()) && !draft.fixed_names.contains(key))
      by_worth.emplace(static_cast<double>(use.mentions) + (aim == Aim::speed ? use.searches : 0), key);
  }
  std::vector<std::string> names;
  for (const auto& [worth, name] : by_worth) names.push_back(name);
  return names;
}

}  // namespace

void shorten_names(Draft& draft, const Goal& goal) {
  std::vector<std::string> free = free_names(draft);
  std::map<std::string, std::string> new_names;
  for (const std::string& name : long_names_of(draft, goal.aim)) {
    if (free.empty() || free[0].size() >= name.size()) continue;
    // A name that begins as the old one did is easier to know again.
    const auto is_alike = [&](const std::string& other) {
      return other[0] == name[0] && other.size() == free[0].size();
    };
    const auto alike = std::find_if(free.begin(), free.end(), is_alike),
               chosen = alike == free.end() ? free.begin() : alike;
    new_names[name] = *chosen;
    free.erase(chosen);
  }
  const auto rename = [&](std::string& name) {
    if (const auto found = new_names.find(name); found != new_names.end()) name = found->second;
  };
  for_each_statement(draft, [&](Statement& statement) {
    for_each_node_in(statement, [&](Expression& node) {
      if (node.is_variable()) rename(node.text);
    });
  });
  for (language::SavedVariable& variable : draft.saved) rename(variable.name);
}

}  // namespace fivebyte::analysis::rewriting
