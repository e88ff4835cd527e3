// The ROM searches for a DEF FN, and for the first DATA, from the top of the program. So they are moved there.
#include <algorithm>
#include <utility>

#include "analysis/rewriting/line_labels.hpp"
#include "analysis/rewriting/passes.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

/// The DATA that is read first, up to the next place that RESTORE names.
Line take_first_data(Draft& draft) {
  Line taken{.statements = {make_statement(token::data)}};
  std::vector<Part>& items = taken.statements[0].parts;
  for (Line& line : draft.lines) {
    if (!items.empty() && !line.restore_labels.empty()) break;
    if (items.empty()) taken.restore_labels = std::exchange(line.restore_labels, {});
    for (Statement& statement : line.statements) {
      if (statement.keyword != token::data) continue;
      if (!items.empty()) items.push_back({Part::Role::mark, ','});
      std::move(statement.parts.begin(), statement.parts.end(), std::back_inserter(items));
    }
    std::erase_if(line.statements, [](const Statement& statement) { return statement.keyword == token::data; });
  }
  return taken;
}

/// The busiest first, and only the first of each name.
std::vector<Statement> take_definitions(Draft& draft) {
  std::vector<Statement> taken;
  std::set<std::string> names;
  for (Line& line : draft.lines) {
    for (const Statement& statement : line.statements)
      if (statement.keyword == token::def_fn && names.insert(statement.function_name()).second)
        taken.push_back(statement);
    std::erase_if(line.statements, [](const Statement& statement) { return statement.keyword == token::def_fn; });
  }
  std::stable_sort(taken.begin(), taken.end(), [](const Statement& a, const Statement& b) { return a.runs > b.runs; });
  return taken;
}

bool has_data_to_move(const Draft& draft) {
  bool has_data = false, has_computed_restore = false;
  for_each_statement(draft, [&](const Statement& statement) {
    has_data |= statement.keyword == token::data;
    has_computed_restore |= statement.keyword == token::restore && !statement.parts.empty() && !statement.landing;
  });
  return has_data && !has_computed_restore;
}

}  // namespace

void move_definitions_up(Draft& draft, const Goal& /*goal*/) {
  if (!draft.is_renumbered) return;
  rearrange(draft, [](Draft& labelled, const Flow&) {
    Line top{.statements = take_definitions(labelled)};
    if (has_data_to_move(labelled)) {
      // Running through DATA takes as long as searching through it.
      Line data = take_first_data(labelled);
      top.statements.push_back(jump_to(labelled.lines[0], labelled));
      top.statements.push_back(std::move(data.statements[0]));
      top.restore_labels = data.restore_labels;
    }
    labelled.lines.insert(labelled.lines.begin(), std::move(top));
  });
}

}  // namespace fivebyte::analysis::rewriting
