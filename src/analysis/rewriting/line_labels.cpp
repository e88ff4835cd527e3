#include "analysis/rewriting/line_labels.hpp"

#include <algorithm>

#include "analysis/rewriting/constant_values.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

class Labeller {
 public:
  Labeller(Draft& draft, const Flow& flow) : draft_(draft), flow_(flow) {}

  void label() {
    draft_.lines.push_back({.number = 0xFFFF});
    draft_.labels_made = 0;
    for_each_statement(draft_, [&](Statement& statement) { label(statement); });
    for (const double entry : draft_.entries) claim({entry, entry});
    if (draft_.start) draft_.start_label = add_label(draft_.lines[landing_of(draft_, *draft_.start)].jump_labels);
  }

 private:
  Label add_label(std::vector<Label>& labels) { return labels.emplace_back(draft_.labels_made++); }

  void label(Statement& statement) {
    const std::optional<int> target = plain_target(statement, draft_.fixes);
    if (target && statement.keyword == token::restore) {
      statement.landing = add_label(first_line_with_data(landing_of(draft_, *target)).restore_labels);
    } else if (target) {
      statement.landing = add_label(draft_.lines[landing_of(draft_, *target)].jump_labels);
    } else if (flow_.is_reached(statement) && line_operand(statement) != nullptr) {
      claim(flow_.targets_of(statement));
    } else if (flow_.is_reached(statement)) {
      claim(hidden_targets_of(statement, draft_.fixes));
    }
  }

  Line& first_line_with_data(size_t from) {
    while (from + 1 < draft_.lines.size() && !draft_.lines[from].has(token::data)) ++from;
    return draft_.lines[from];
  }

  void claim(Interval targets) {
    if (targets.is_empty() || !targets.meets(0, 0xFFFF)) return;
    int low = static_cast<int>(std::max(targets.low, 0.0));
    const int high = static_cast<int>(std::min<double>(targets.high, 0xFFFF));
    for (size_t i = landing_of(draft_, low); low <= high; ++i) {
      Line& line = draft_.lines[i];
      const Claim added{low, std::min<int>(high, line.number)}, old = line.claim.value_or(added);
      line.claim = Claim{std::min(old.low, added.low), std::max(old.high, added.high)};
      low = line.number + 1;
    }
  }

  Draft& draft_;
  const Flow& flow_;
};

/// A number for each line, the last being for the program's end. Nothing if the claims leave no room for them all.
std::optional<std::vector<int>> numbers_for(const Draft& draft) {
  std::vector<int> numbers;
  int last = draft.head.empty() ? -1 : draft.first_free_number - 1;
  for (const Line& line : draft.lines) {
    if (line.claim && !numbers.empty() && last >= line.claim->low) return std::nullopt;
    if (last > highest_line) return std::nullopt;
    int least = draft.is_renumbered ? 1 : line.number;
    if (line.claim) least = draft.is_renumbered ? line.claim->high : std::max(least, line.claim->high);
    last = &line == &draft.lines.back() ? last + 1 : std::max(last + 1, least);
    numbers.push_back(last);
  }
  return numbers;
}

bool number_lines(Draft& draft) {
  const Line* const end = &draft.lines.back();
  std::erase_if(draft.lines, [&](const Line& line) {
    return &line != end && line.statements.empty() && line.jump_labels.empty() && line.restore_labels.empty() &&
           !line.claim;
  });
  const std::optional<std::vector<int>> numbers = numbers_for(draft);
  if (!numbers) return false;
  std::vector<int> by_label(draft.labels_made);
  for (size_t i = 0; i < draft.lines.size(); ++i) {
    Line& line = draft.lines[i];
    for (const Label label : line.jump_labels) by_label[label] = (*numbers)[i];
    for (const Label label : line.restore_labels) by_label[label] = (*numbers)[i];
    line = {static_cast<LineNumber>((*numbers)[i]), std::move(line.statements)};
  }
  for_each_statement(draft, [&](Statement& statement) {
    if (statement.landing) *line_operand(statement) = make_whole_number(by_label[*statement.landing]);
    statement.landing.reset();
  });
  if (draft.start_label) draft.start = by_label[*draft.start_label];
  draft.start_label.reset();
  std::erase_if(draft.lines, [](const Line& line) { return line.statements.empty(); });
  return true;
}

}  // namespace

bool rearrange(Draft& draft, const std::function<void(Draft&, const Flow&)>& change) {
  Draft changed = draft;
  const Flow flow(changed);
  Labeller(changed, flow).label();
  change(changed, flow);
  if (!number_lines(changed)) return false;
  draft = std::move(changed);
  return true;
}

Statement jump_to(Line& line, Draft& draft) {
  Statement jump = make_statement(token::go_to, make_whole_number(0));
  jump.landing = line.jump_labels.emplace_back(draft.labels_made++);
  return jump;
}

size_t landing_of(const Draft& draft, int target) {
  const auto is_before = [&](const Line& line) { return line.number < target; };
  return std::partition_point(draft.lines.begin(), draft.lines.end(), is_before) - draft.lines.begin();
}

std::optional<int> plain_target(const Statement& statement, Fixes fixes) {
  // The search for a higher number can run on into the variables.
  constexpr int highest_plain = 16383;
  const Expression* const operand = line_operand(statement);
  const std::optional<int> target = operand != nullptr ? constant_whole_number(*operand, fixes) : std::nullopt;
  return target && *target <= highest_plain ? target : std::nullopt;
}

LineSearches count_searches(const Draft& draft) {
  std::vector<double> by_label(draft.labels_made);
  for_each_statement(draft, [&](const Statement& statement) {
    if (statement.landing) by_label[*statement.landing] += statement.runs;
  });
  LineSearches searches;
  for (const Line& line : draft.lines) {
    double jumps = line.claim && !line.statements.empty() ? line.statements[0].runs / 2 : 0, others = 0;
    for (const Label label : line.jump_labels) jumps += label == draft.start_label ? 1 : by_label[label];
    for (const Label label : line.restore_labels) others += by_label[label];
    for (const Statement& statement : line.statements) others += statement.returns;
    searches.jumps.push_back(jumps);
    searches.all.push_back(jumps + others);
  }
  return searches;
}

}  // namespace fivebyte::analysis::rewriting
