// A number that is used often takes less room as a variable, which is set once where the program starts afresh.
#include <algorithm>

#include "analysis/rewriting/line_labels.hpp"
#include "analysis/rewriting/number_spellings.hpp"
#include "analysis/rewriting/variable_use.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

/// Before a statement, or at the end of a line.
struct Site {
  size_t line, statement;

  auto operator<=>(const Site&) const = default;
};

/// The places at which there may be no variables.
std::vector<Site> fresh_sites(const Draft& draft) {
  constexpr size_t most = 8;
  std::set<Site> sites = {{0, 0}, {landing_of(draft, draft.start.value_or(0)), 0}};
  for (size_t i = 0; i < draft.lines.size() && sites.size() < most; ++i) {
    for (size_t j = 0; j < draft.lines[i].statements.size(); ++j) {
      const Statement& statement = draft.lines[i].statements[j];
      const std::optional<int> target = plain_target(statement, draft.fixes);
      if (statement.keyword == token::clear) sites.insert({i, j + 1});
      if (statement.keyword == token::run && target) sites.insert({landing_of(draft, *target), 0});
    }
  }
  sites.erase({draft.lines.size(), 0});
  return {sites.begin(), sites.end()};
}

void insert_at(Draft& draft, Site site, const std::vector<Statement>& added) {
  std::vector<Statement>& statements = draft.lines[site.line].statements;
  statements.insert(statements.begin() + static_cast<ptrdiff_t>(site.statement), added.begin(), added.end());
}

/// For each site, the statements that are reached only by way of it. They are found by setting a variable there.
std::vector<std::vector<Statement*>> statements_served(Draft& draft, const std::vector<Site>& sites) {
  const auto probe = [](size_t site) { return "site " + std::to_string(site); };
  Draft probed = draft;
  for (size_t i = sites.size(); i-- > 0;) insert_at(probed, sites[i], {make_let(probe(i), make_variable(probe(i)))});
  const Flow flow(probed);
  std::vector<Statement*> originals;
  for_each_statement(draft, [&](Statement& statement) { originals.push_back(&statement); });
  std::vector<std::vector<Statement*>> served(sites.size());
  auto original = originals.begin();
  for_each_statement(probed, [&](const Statement& statement) {
    if (statement.keyword == token::let && statement.is_readable &&
        statement.parts[0].expression.text.starts_with("site "))
      return;
    for (size_t i = 0; i < sites.size(); ++i)
      if (flow.is_surely_set(statement, probe(i))) served[i].push_back(*original);
    ++original;
  });
  return served;
}

struct Constant {
  Expression spelling;
  std::vector<Expression*> uses;
  int size = 0;  // of the spelling

  /// The variable has to be set, and takes room of its own as the program runs.
  int gain(int name_size) const {
    constexpr int let_and_marks = 3, variable = 5;
    return static_cast<int>(uses.size()) * (size - name_size) - (let_and_marks + name_size + size) -
           (name_size + variable);
  }
};

struct Naming {
  Site site;
  std::vector<std::pair<std::string, Constant>> constants;
  int gain = 0;
};

Naming naming_at(Site site, const std::vector<Statement*>& served, const Draft& draft, const Goal& goal) {
  std::map<uint64_t, Constant> by_value;
  for (Statement* const statement : served) {
    for_each_constant(*statement, draft.fixes, [&](Expression& node, Number value) {
      Constant& constant = by_value[value.bits()];
      if (constant.uses.empty()) constant.spelling = shortest_spelling(node, value, goal, draft.fixes, true);
      constant.size = static_cast<int>(written(constant.spelling).size());
      constant.uses.push_back(&node);
    });
  }
  std::multimap<int, Constant*, std::greater<>> by_gain;
  for (auto& [bits, constant] : by_value) by_gain.emplace(constant.gain(1), &constant);
  // VAL of one key would find a variable of one letter.
  std::vector<std::string> names = free_names(draft);
  if ((goal.forbidden & change::names) != 0)
    std::erase_if(names, [](const std::string& name) { return name.size() == 1; });
  const size_t room =
      std::min(names.size(), most_statements - std::min(most_statements, draft.lines[site.line].statements.size()));
  Naming naming{site};
  for (const auto& [most_gain, constant] : by_gain) {
    if (naming.constants.size() == room) break;
    const std::string& name = names[naming.constants.size()];
    const int gain = constant->gain(static_cast<int>(name.size()));
    if (gain <= 0) continue;
    naming.gain += gain;
    naming.constants.emplace_back(name, std::move(*constant));
  }
  return naming;
}

}  // namespace

void name_constants(Draft& draft, const Goal& goal) {
  if (draft.lines.empty()) return;
  const std::vector<Site> sites = fresh_sites(draft);
  const std::vector<std::vector<Statement*>> served = statements_served(draft, sites);
  Naming best{};
  for (size_t i = 0; i < sites.size(); ++i)
    if (Naming naming = naming_at(sites[i], served[i], draft, goal); naming.gain > best.gain) best = std::move(naming);
  std::vector<Statement> settings;
  for (const auto& [name, constant] : best.constants) {
    settings.push_back(make_let(name, *constant.uses[0]));
    for (Expression* const use : constant.uses) *use = make_variable(name);
  }
  insert_at(draft, best.site, settings);
}

}  // namespace fivebyte::analysis::rewriting
