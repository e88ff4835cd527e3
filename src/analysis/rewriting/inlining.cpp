// A GO SUB and its RETURN take about as long as a LET, and each searches for a line.
#include <algorithm>

#include "analysis/rewriting/line_labels.hpp"
#include "analysis/rewriting/passes.hpp"
#include "analysis/rewriting/run_counts.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

/// The statements from a line up to RETURN, if they are few and run straight through.
std::optional<std::vector<Statement*>> short_subroutine_at(Draft& draft, int target) {
  constexpr size_t most = 8;
  std::vector<Statement*> body;
  for (size_t i = landing_of(draft, target); i < draft.lines.size(); ++i) {
    for (Statement& statement : draft.lines[i].statements) {
      if (statement.keyword == token::return_ && statement.is_readable) return body;
      if (!statement.can_be_copied() || statement.keyword == token::if_ || body.size() == most) return std::nullopt;
      body.push_back(&statement);
    }
  }
  return std::nullopt;
}

class Inliner {
 public:
  Inliner(Draft& draft, size_t room) : draft_(draft), room_(room), all_runs_(total_runs(draft)) {}

  void copy_in() {
    for (Line& line : draft_.lines) {
      for (size_t i = line.statements.size(); i-- > 0;) {
        const std::optional<std::vector<Statement>> copy = copy_for(line.statements[i]);
        if (!copy || line.statements.size() + copy->size() > most_statements) continue;
        const auto place = line.statements.erase(line.statements.begin() + static_cast<ptrdiff_t>(i));
        line.statements.insert(place, copy->begin(), copy->end());
      }
    }
  }

 private:
  std::optional<std::vector<Statement>> copy_for(const Statement& call) {
    const bool is_busy = call.keyword == token::go_sub && call.runs > all_runs_ / 1000;
    const std::optional<int> target = is_busy ? plain_target(call, draft_.fixes) : std::nullopt;
    const auto body = target ? short_subroutine_at(draft_, *target) : std::nullopt;
    if (!body) return std::nullopt;
    size_t size = 0;
    for (const Statement* const statement : *body) size += written(*statement).size() + 1;
    if (size > room_) return std::nullopt;
    room_ -= size;
    std::vector<Statement> copy;
    for (Statement* const statement : *body) {
      Statement& copied = copy.emplace_back(*statement);
      copied.runs = std::min(call.runs, statement->runs);
      copied.returns = std::min(call.runs, statement->returns);
      statement->runs -= copied.runs;
      statement->returns -= copied.returns;
    }
    return copy;
  }

  Draft& draft_;
  size_t room_;
  double all_runs_;
};

}  // namespace

void copy_in_subroutines(Draft& draft, const Goal& goal) { Inliner(draft, goal.room_to_grow / 2).copy_in(); }

}  // namespace fivebyte::analysis::rewriting
