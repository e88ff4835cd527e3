// The ROM searches for a line from the top of the program. So the lines that are searched for most are moved up.
#include <algorithm>
#include <numeric>
#include <utility>

#include "analysis/rewriting/line_labels.hpp"
#include "analysis/rewriting/passes.hpp"
#include "analysis/rewriting/prices.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

/// The lines from `first` up to `end`, which have to stay together.
struct Group {
  size_t first, end;
  double searches = 0;
  std::optional<double> falls;  // how often the next group in the old order follows it, if it can
  bool is_fixed = false;        // others may move up past it, but it never moves past another
  bool has_claim = false;

  double size() const { return static_cast<double>(end - first); }
};

/// For each line, the last that has to stay with it. A FOR with no turns goes to the first NEXT after it.
std::vector<size_t> ends_of_loops(const Draft& draft, const Flow& flow) {
  std::map<const Statement*, size_t> line_of = {{nullptr, draft.lines.size() - 1}};
  for (size_t i = 0; i < draft.lines.size(); ++i)
    for (const Statement& statement : draft.lines[i].statements) line_of[&statement] = i;
  std::vector<size_t> ends(draft.lines.size());
  std::iota(ends.begin(), ends.end(), 0);
  for_each_statement(draft, [&](const Statement& statement) {
    if (statement.keyword != token::for_ || !flow.may_skip_loop(statement)) return;
    size_t& end = ends[line_of[&statement]];
    end = std::max(end, line_of[flow.end_of_loop(statement)]);
  });
  return ends;
}

/// DATA is read in order, and the first DEF FN of a name is the one that counts.
bool has_to_keep_order(const Line& line) { return line.claim || line.has(token::data) || line.has(token::def_fn); }

std::vector<Group> groups_of(const Draft& draft, const Flow& flow) {
  const std::vector<Line>& lines = draft.lines;
  const std::vector<size_t> ends = ends_of_loops(draft, flow);
  const LineSearches searches = count_searches(draft);
  std::vector<Group> groups;
  for (size_t first = 0; first < lines.size(); first = groups.back().end) {
    Group& group = groups.emplace_back(Group{first, first + 1});
    for (size_t i = first; i < group.end; ++i) {
      group.end = std::max(group.end, ends[i] + 1);
      group.searches += searches.all[i];
      group.is_fixed |= has_to_keep_order(lines[i]) || i + 1 == lines.size();
      group.has_claim |= lines[i].claim.has_value();
    }
    if (group.end == lines.size() || !lines[group.end - 1].falls_through()) continue;
    const std::vector<Statement>& next = lines[group.end].statements;
    group.falls = next.empty() ? 1 : std::max(next[0].runs - searches.jumps[group.end], 0.0);
  }
  return groups;
}

/// Time and again, moves up the stretch of groups that gains most by it.
class GroupSorter {
 public:
  GroupSorter(const std::vector<Group>& groups, double free_numbers)
      : groups_(groups), order_(groups.size()), free_(free_numbers) {
    std::iota(order_.begin(), order_.end(), 0);
  }

  std::vector<size_t> sort() {
    constexpr int most_moves = 40;
    for (int i = 0; i < most_moves; ++i) {
      const Move move = best_move();
      if (move.gain <= 0) break;
      const auto place = [&](size_t index) { return order_.begin() + static_cast<ptrdiff_t>(index); };
      std::rotate(place(move.to), place(move.first), place(move.end));
    }
    return order_;
  }

 private:
  struct Move {
    size_t to = 0, first = 0, end = 0;
    double gain = 0;
  };

  const Group& at(size_t place) const { return groups_[order_[place]]; }

  /// The price of the GO TO that is needed if the group at `second` is to come after the one at `first`.
  double link(size_t first, size_t second) const {
    const Group& group = at(first);
    if (!group.falls || order_[second] == order_[first] + 1) return 0;
    return (*group.falls + 0.2) * (price::go_to + price::line_passed * std::min(lines_before_[first], 20.0));
  }

  /// The T-states saved if the groups from `first` up to `end` are put before the one at `to`.
  double gain(size_t to, size_t first, size_t end) const {
    const auto lines = [&](size_t a, size_t b) { return lines_before_[b] - lines_before_[a]; };
    const auto searches = [&](size_t a, size_t b) { return searches_before_[b] - searches_before_[a]; };
    const double saved = searches(first, end) * lines(to, first) - searches(to, first) * (lines(first, end) + 0.5);
    const double old_links = link(to - 1, to) + link(first - 1, first) + link(end - 1, end);
    return saved * price::line_passed + old_links - link(to - 1, first) - link(end - 1, to) - link(first - 1, end);
  }

  void add_up() {
    lines_before_ = searches_before_ = {0};
    for (const size_t index : order_) {
      lines_before_.push_back(lines_before_.back() + groups_[index].size());
      searches_before_.push_back(searches_before_.back() + groups_[index].searches);
    }
  }

  Move best_move() {
    constexpr size_t longest_stretch = 40, lowest_place = 30;
    add_up();
    size_t claimed = 0;
    while (claimed + 1 < order_.size() && !at(claimed).has_claim) ++claimed;
    const double room = at(claimed).has_claim ? free_ - 2 * lines_before_[claimed] : highest_line;
    Move best;
    for (size_t first = 2; first < order_.size(); ++first) {
      for (size_t end = first + 1; end <= first + longest_stretch && !at(end - 1).is_fixed; ++end) {
        if (first > claimed && lines_before_[end] - lines_before_[first] + 2 > room) break;
        for (size_t to = 1; to < first && to <= std::min(claimed, lowest_place); ++to)
          if (const double gained = gain(to, first, end); gained > best.gain) best = {to, first, end, gained};
      }
    }
    return best;
  }

  const std::vector<Group>& groups_;
  std::vector<size_t> order_;
  double free_;  // line numbers below the first claim
  std::vector<double> lines_before_, searches_before_;
};

double numbers_below_claims(const Draft& draft) {
  for (const Line& line : draft.lines)
    if (line.claim) return line.claim->low - draft.first_free_number;
  return highest_line;
}

void put_in_order(Draft& draft, const std::vector<Group>& groups, const std::vector<size_t>& order) {
  std::vector<std::optional<Statement>> links(groups.size());
  for (size_t i = 0; i + 1 < order.size(); ++i) {
    const Group& group = groups[order[i]];
    if (!group.falls || order[i + 1] == order[i] + 1) continue;
    links[order[i]] = jump_to(draft.lines[group.end], draft);
    links[order[i]]->runs = *group.falls;
  }
  std::vector<Line> lines;
  for (const size_t index : order) {
    for (size_t i = groups[index].first; i < groups[index].end; ++i) lines.push_back(std::move(draft.lines[i]));
    if (links[index]) lines.push_back({.statements = {std::move(*links[index])}});
  }
  draft.lines = std::move(lines);
}

}  // namespace

void move_busy_lines_up(Draft& draft, const Goal& goal) {
  if (!draft.is_renumbered || draft.lines.empty()) return;
  rearrange(draft, [](Draft& labelled, const Flow& flow) {
    // RUN begins at the top, so something has to stay there.
    if (!has_to_keep_order(labelled.lines[0])) labelled.lines.insert(labelled.lines.begin(), Line());
    const std::vector<Group> groups = groups_of(labelled, flow);
    put_in_order(labelled, groups, GroupSorter(groups, numbers_below_claims(labelled)).sort());
  });
  shorten_jumps(draft, goal);
  join_settled_lines(draft, goal);
}

}  // namespace fivebyte::analysis::rewriting
