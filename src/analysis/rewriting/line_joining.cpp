// A line costs five bytes, and time whenever the ROM searches past it. But NEXT and RETURN read through their line up
// to the place that they come back to, so a busy FOR or GO SUB is best at the start of one.
#include <algorithm>
#include <utility>

#include "analysis/rewriting/line_labels.hpp"
#include "analysis/rewriting/passes.hpp"
#include "analysis/rewriting/prices.hpp"
#include "analysis/rewriting/run_counts.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

template <class Element>
void move_to_end(std::vector<Element>& to, std::vector<Element>& from) {
  std::move(from.begin(), from.end(), std::back_inserter(to));
  from.clear();
}

size_t count_of(const Line& line, uint8_t keyword) {
  return std::count_if(line.statements.begin(), line.statements.end(),
                       [&](const Statement& statement) { return statement.keyword == keyword; });
}

bool is_all_inert(const Line& line) {
  return std::all_of(line.statements.begin(), line.statements.end(), [](const Statement& s) { return s.is_inert(); });
}

/// Whether `second` may go on the end of `first`, if no IF there is in the way.
bool may_follow(const Line& first, const Line& second) {
  if (first.statements.empty() || second.statements.empty() || second.claim || !second.jump_labels.empty())
    return false;
  if (first.statements.back().keyword == token::rem || !first.statements.back().is_readable) return false;
  if (!second.restore_labels.empty() && first.has(token::data)) return false;
  return first.statements.size() + second.statements.size() <= most_statements;
}

void append_line(Line& first, Line& second) {
  if (first.statements.back().keyword == token::data && second.statements[0].keyword == token::data) {
    first.statements.back().parts.push_back({Part::Role::mark, ','});
    move_to_end(first.statements.back().parts, second.statements[0].parts);
    second.statements.erase(second.statements.begin());
  }
  move_to_end(first.statements, second.statements);
  move_to_end(first.restore_labels, second.restore_labels);
}

/// Whether `line` ends with its one IF, and that only jumps to `after`.
bool only_skips_to(const Line& line, const Line& after) {
  const size_t size = line.statements.size();
  if (size < 2 || count_of(line, token::if_) != 1) return false;
  const Statement &test = line.statements[size - 2], &jump = line.statements[size - 1];
  return test.keyword == token::if_ && test.is_readable && jump.keyword == token::go_to &&
         std::find(after.jump_labels.begin(), after.jump_labels.end(), jump.landing) != after.jump_labels.end();
}

class Joiner {
 public:
  /// If `is_settled`, the lines will keep their order, so it counts that a search then has one fewer to pass.
  Joiner(Draft& draft, const Goal& goal, bool is_settled)
      : draft_(draft), goal_(goal), whole_time_(total_runs(draft) * price::statement) {
    const std::vector<double> searches = count_searches(draft).all;
    later_searches_.resize(searches.size());
    for (size_t i = searches.size() - 1; is_settled && i > 0; --i)
      later_searches_[i - 1] = later_searches_[i] + searches[i];
  }

  void join() {
    std::vector<Line>& lines = draft_.lines;
    std::vector<Line> joined;
    for (size_t i = 0; i < lines.size(); ++i) {
      const bool may_join = !joined.empty() && may_follow(joined.back(), lines[i]) && is_worth(joined, i);
      if (may_join && only_skips_to(joined.back(), lines[i + 1])) {
        turn_test_round(joined.back(), lines[i + 1]);
      } else if (!may_join || (joined.back().has(token::if_) && !is_all_inert(lines[i]))) {
        joined.push_back(std::move(lines[i]));
        continue;
      }
      append_line(joined.back(), lines[i]);
    }
    lines = std::move(joined);
  }

 private:
  /// IF a THEN GO TO `after` becomes IF NOT a THEN, so that the line which it skipped can be joined on.
  static void turn_test_round(Line& line, Line& after) {
    std::erase(after.jump_labels, line.statements.back().landing);
    line.statements.pop_back();
    Expression& condition = line.statements.back().parts[0].expression;
    condition = opposite_of(std::move(condition));
  }

  bool is_worth(const std::vector<Line>& joined, size_t index) const {
    const Line &first = joined.back(), &second = draft_.lines[index];
    if (goal_.aim == Aim::contest) return fits_width(joined, second);
    double returns = 0;
    for (const Statement& statement : second.statements) returns += statement.returns;
    if (returns == 0) return true;
    const double loss = returns * price::byte_passed * static_cast<double>(written(first, Numbers::typed).size());
    // The four bytes that joining saves are not worth more than a hundredth of the time.
    if (goal_.aim == Aim::size) return loss <= whole_time_ / 100;
    return loss <= second.statements[0].runs * price::new_line + later_searches_[index] * price::line_passed;
  }

  bool fits_width(const std::vector<Line>& joined, const Line& second) const {
    const Line& first = joined.back();
    const size_t number = first.claim ? first.claim->high : joined.size();
    const bool is_data_run_on =
        first.statements.back().keyword == token::data && second.statements[0].keyword == token::data;
    const size_t text = width_of(number, written(first)) + written(second, Numbers::typed).size();
    return text + (is_data_run_on ? 0 : 1) <= goal_.width;
  }

  Draft& draft_;
  const Goal& goal_;
  double whole_time_;
  std::vector<double> later_searches_;  // for each line, how often the ROM searches past it
};

/// Where `line` is next to be cut. What follows an IF has to stay in its line.
std::optional<size_t> next_cut(const Line& line, const Goal& goal) {
  const std::vector<Statement>& statements = line.statements;
  const auto is_if = [](const Statement& statement) { return statement.keyword == token::if_; };
  const size_t first_if = std::find_if(statements.begin(), statements.end(), is_if) - statements.begin();
  for (size_t i = 1; i < statements.size() && first_if > 0; ++i)
    if (goal.aim == Aim::contest || statements[i].returns > 0) return std::min(i, first_if);
  return std::nullopt;
}

/// So that a contest's lines can be filled to the end.
void cut_data_into_items(Line& line) {
  if (line.has(token::if_)) return;
  std::vector<Statement> cut;
  for (Statement& statement : line.statements) {
    if (statement.keyword != token::data) {
      cut.push_back(std::move(statement));
      continue;
    }
    for (Part& part : std::exchange(statement.parts, {}))
      if (part.role == Part::Role::value) cut.emplace_back(statement).parts.push_back(std::move(part));
  }
  line.statements = std::move(cut);
}

void cut_lines(Draft& draft, const Goal& goal) {
  std::vector<Line> cut;
  for (size_t i = 0; i < draft.lines.size(); ++i) {
    // Where each number between two lines leads to the second, none is free.
    const std::optional<Claim>& next = draft.lines[std::min(i + 1, draft.lines.size() - 1)].claim;
    const bool has_room = !draft.lines[i].claim || !next || next->low > draft.lines[i].claim->high + 1;
    cut.push_back(std::move(draft.lines[i]));
    if (goal.aim == Aim::contest && has_room) cut_data_into_items(cut.back());
    while (const std::optional<size_t> at = has_room ? next_cut(cut.back(), goal) : std::nullopt) {
      std::vector<Statement>& statements = cut.back().statements;
      const auto first = statements.begin() + static_cast<ptrdiff_t>(*at);
      Line rest{.statements = {std::make_move_iterator(first), std::make_move_iterator(statements.end())}};
      statements.erase(first, statements.end());
      cut.push_back(std::move(rest));
    }
  }
  draft.lines = std::move(cut);
}

}  // namespace

void renumber_lines(Draft& draft, const Goal& /*goal*/) {
  rearrange(draft, [](Draft& labelled, const Flow&) { labelled.is_renumbered = true; });
}

void join_lines(Draft& draft, const Goal& goal) {
  const auto join = [&](Draft& labelled, const Flow&) { Joiner(labelled, goal, false).join(); };
  const auto cut_and_join = [&](Draft& labelled, const Flow& flow) {
    cut_lines(labelled, goal);
    join(labelled, flow);
  };
  if (goal.aim == Aim::size || !draft.is_renumbered || !rearrange(draft, cut_and_join)) rearrange(draft, join);
  // The jumps have shorter numbers now, which may leave room for more.
  if (goal.aim == Aim::contest && draft.is_renumbered) rearrange(draft, cut_and_join);
}

void join_settled_lines(Draft& draft, const Goal& goal) {
  rearrange(draft, [&](Draft& labelled, const Flow&) { Joiner(labelled, goal, true).join(); });
}

}  // namespace fivebyte::analysis::rewriting
