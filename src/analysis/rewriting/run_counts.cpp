#include "analysis/rewriting/run_counts.hpp"

#include <algorithm>

namespace fivebyte::analysis::rewriting {
namespace {

/// A DEF FN counts as run when it is called. Calls from other functions are followed a few deep.
void count_calls(Draft& draft) {
  for (int depth = 0; depth < 3; ++depth) {
    std::map<std::string, double> calls;
    for_each_statement(draft, [&](const Statement& statement) {
      for_each_node_in(statement, [&](const Expression& node) {
        if (is_fn_call(node)) calls[node.text] += statement.runs;
      });
    });
    for_each_statement(draft, [&](Statement& statement) {
      if (statement.keyword == token::def_fn) statement.runs = calls[statement.function_name()];
    });
  }
}

/// Each NEXT is taken to belong to the last FOR before it. A loop that was never played is taken to have some turns.
void count_returns(Draft& draft) {
  constexpr double unseen_turns = 3;
  std::map<std::string, Statement*> loops;
  for_each_statement(draft, [&](Statement& statement) {
    if (!statement.is_readable) return;
    if (statement.keyword == token::go_sub) statement.returns = statement.runs;
    if (statement.keyword == token::for_) {
      statement.returns = statement.runs == 0 ? unseen_turns : -statement.runs;
      loops[statement.parts[0].expression.text] = &statement;
    }
    if (statement.keyword == token::next && loops.contains(statement.parts[0].expression.text))
      loops[statement.parts[0].expression.text]->returns += statement.runs;
  });
  for_each_statement(draft, [](Statement& statement) { statement.returns = std::max(statement.returns, 0.0); });
}

}  // namespace

void note_run_counts(Draft& draft, const RunCounts& counts) {
  for_each_statement(draft, [&](Statement& statement) {
    const auto count = counts.find({statement.old_line, statement.old_number});
    if (count == counts.end()) return;
    statement.runs = count->second.runs;
    statement.first_run = count->second.first_run;
  });
  count_calls(draft);
  count_returns(draft);
}

double total_runs(const Draft& draft) {
  double total = 0;
  for_each_statement(draft, [&](const Statement& statement) { total += statement.runs; });
  return total;
}

}  // namespace fivebyte::analysis::rewriting
