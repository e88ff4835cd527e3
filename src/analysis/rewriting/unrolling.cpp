// A NEXT takes about as long as a LET. So the turns of a busy loop with constant bounds are written out: all of them if
// they are few, each with the variable's value put in, or else several to a turn.
//
// The last turn stays a loop, FOR i=8 TO 8, which leaves the variable just as the whole loop would have.
#include <algorithm>

#include "analysis/rewriting/constant_values.hpp"
#include "analysis/rewriting/line_labels.hpp"
#include "analysis/rewriting/passes.hpp"
#include "analysis/rewriting/run_counts.hpp"
#include "listing/number_values.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

struct Bounds {
  int first, step, turns;

  int value_at(int turn) const { return first + turn * step; }
};

std::optional<int> small_number(const Part& part, Fixes fixes) {
  const std::optional<Number> value = constant_value(part.expression, fixes);
  const int whole = value && value->is_small() ? static_cast<int>(listing::to_double(*value)) : 0;
  return value && identical(*value, Number::from_integer(whole)) ? std::optional(whole) : std::nullopt;
}

std::optional<Bounds> bounds_of(const Statement& loop, Fixes fixes) {
  const std::optional<int> first = small_number(loop.parts[2], fixes), limit = small_number(loop.parts[4], fixes);
  const int step = loop.has_mark(token::step) ? small_number(loop.parts[6], fixes).value_or(0) : 1;
  constexpr int longest_step = 1000;
  if (!first || !limit || step == 0 || std::abs(step) > longest_step || (*limit - *first) / step < 1)
    return std::nullopt;
  return Bounds{*first, step, (*limit - *first) / step + 1};
}

Expression signed_number(int value) {
  return value < 0 ? make_function('-', make_whole_number(-value)) : make_whole_number(value);
}

Expression with_offset(const std::string& name, int offset) {
  if (offset == 0) return make_variable(name);
  return {.kind = Expression::Kind::binary,
          .symbol = static_cast<uint8_t>(offset < 0 ? '-' : '+'),
          .operands = {make_variable(name), make_whole_number(std::abs(offset))}};
}

bool names(const Expression& node, const std::string& name) {
  return node.is_plain_number_variable() && node.text == name;
}

void put_in_place_of(const std::string& name, const Expression& value, Expression& node) {
  if (names(node, name)) {
    node = value;
    return;
  }
  for (Expression& operand : node.operands) put_in_place_of(name, value, operand);
}

/// The statements between a FOR and its NEXT, line by line.
using Body = std::vector<std::vector<Statement*>>;

class Unroller {
 public:
  Unroller(Draft& draft, const Flow& flow, size_t room) : draft_(draft), room_(room), all_runs_(total_runs(draft)) {
    for_each_statement(draft, [&](const Statement& statement) {
      if (statement.keyword == token::for_ && flow.may_skip_loop(statement))
        searched_for_.insert(flow.end_of_loop(statement));
      if (statement.keyword != token::def_fn && statement.keyword != token::data) return;
      for_each_node_in(statement, [&](const Expression& node) {
        if (node.is_variable()) named_elsewhere_.insert(node.key());
        has_val_elsewhere_ |= is_open_val(node);
      });
    });
  }

  void unroll() {
    // The lines are taken apart only at the end, since the loops in them are known by their addresses.
    std::map<const Statement*, std::vector<std::vector<Statement>>> turns;
    for (const auto& [returns, place] : busy_loops()) {
      Statement& loop = draft_.lines[place.first].statements[place.second];
      const std::optional<Bounds> bounds = bounds_of(loop, draft_.fixes);
      const std::optional<Body> body = bounds ? body_of(place.first, place.second) : std::nullopt;
      if (bounds && body) turns[&loop] = write_out(loop, *bounds, *body);
    }
    std::vector<Line> lines;
    for (Line& line : draft_.lines) {
      std::vector<Statement> statements = std::move(line.statements);
      lines.push_back(std::move(line));
      lines.back().statements.clear();
      for (Statement& statement : statements) add(lines, statement, turns[&statement]);
    }
    draft_.lines = std::move(lines);
  }

 private:
  /// Each as its line and its place there, busiest first. One that follows an IF in its line is left out.
  std::multimap<double, std::pair<size_t, size_t>, std::greater<>> busy_loops() const {
    std::multimap<double, std::pair<size_t, size_t>, std::greater<>> loops;
    for (size_t i = 0; i < draft_.lines.size(); ++i) {
      const std::vector<Statement>& statements = draft_.lines[i].statements;
      for (size_t j = 0; j < statements.size() && statements[j].keyword != token::if_; ++j) {
        const Statement& loop = statements[j];
        if (loop.keyword == token::for_ && loop.is_readable && loop.runs > 0 && loop.returns > all_runs_ / 500)
          loops.emplace(loop.returns, std::pair(i, j));
      }
    }
    return loops;
  }

  /// It has to be sure that the loop's variable is seen only where it is named, and that every turn runs to its end.
  bool can_be_repeated(const Statement& statement, const std::string& name) const {
    const uint8_t keyword = statement.keyword;
    if (!statement.can_be_copied() || keyword == token::go_sub || keyword == token::load || keyword == token::input)
      return false;
    const bool runs_other_text = keyword == token::read || has_node_in(statement, is_fn_call);
    const auto assigns = [&](const Part& part) {
      return part.role == Part::Role::target && names(part.expression, name);
    };
    return !has_node_in(statement, is_open_val) &&
           !(runs_other_text && (has_val_elsewhere_ || named_elsewhere_.contains(name))) &&
           std::none_of(statement.parts.begin(), statement.parts.end(), assigns);
  }

  std::optional<Body> body_of(size_t first_line, size_t loop) {
    const std::string name = draft_.lines[first_line].statements[loop].parts[0].expression.text;
    Body body;
    for (size_t i = first_line; i < draft_.lines.size(); ++i) {
      Line& line = draft_.lines[i];
      if (i > first_line && (line.claim || !line.jump_labels.empty())) break;
      std::vector<Statement*>& part = body.emplace_back();
      bool has_if = false;
      for (size_t j = i == first_line ? loop + 1 : 0; j < line.statements.size(); ++j) {
        Statement& statement = line.statements[j];
        const bool is_end =
            statement.keyword == token::next && statement.is_readable && statement.parts[0].expression.text == name;
        if (is_end && !has_if && !searched_for_.contains(&statement)) return body;
        if (!can_be_repeated(statement, name)) return std::nullopt;
        has_if |= statement.keyword == token::if_;
        part.push_back(&statement);
      }
    }
    return std::nullopt;
  }

  /// Gives what is to come before the FOR, in pieces that each need no line but their own.
  std::vector<std::vector<Statement>> write_out(Statement& loop, Bounds bounds, const Body& body) {
    constexpr size_t most_for_all = 2000, most_for_some = 500, most_to_a_turn = 8;
    const std::string name = loop.parts[0].expression.text;
    size_t size = 0, uses = 0;
    for (const std::vector<Statement*>& part : body) {
      for (const Statement* const statement : part) {
        for_each_node_in(*statement, [&](const Expression& node) { uses += names(node, name) ? 1 : 0; });
        size += written(*statement).size() + 1;
      }
    }
    // A loop with nothing in it is there to take time.
    if (size == 0) return {};
    // In each turn a number stands for each use of the variable, and the lines after the first have heads.
    size += 10 * uses + 5 * (body.size() - 1);
    const int turns = bounds.turns - 1;
    const bool takes_all = size * turns <= std::min(most_for_all, room_);
    const int group =
        takes_all ? 1 : static_cast<int>(std::min(std::min(most_for_some, room_ / 3) / size, most_to_a_turn));
    if (!takes_all && (group < 2 || uses > 1 || turns < 3 * group)) return {};

    Pieces pieces{name, body, loop.runs / std::max(loop.runs + loop.returns, 1e-9)};
    const int grouped = takes_all ? 0 : turns - turns % group;
    if (grouped > 0) pieces.add_loop(loop, bounds, group, grouped / group);
    for (int turn = grouped; turn < turns; ++turn) pieces.add_turn(signed_number(bounds.value_at(turn)), 1);
    room_ -= std::min(room_, size * (turns - grouped + (grouped > 0 ? group : 0)));
    for (const std::vector<Statement*>& part : body)
      for (Statement* const statement : part) statement->runs *= pieces.share;
    loop.parts[2].expression = signed_number(bounds.value_at(turns));
    loop.returns = 0;
    return std::move(pieces.made);
  }

  struct Pieces {
    std::string name;
    const Body& body;
    double share;  // of the body's runs, that one turn has
    std::vector<std::vector<Statement>> made = {};

    void add_turn(const Expression& value, int times) {
      for (const std::vector<Statement*>& part : body) {
        made.emplace_back();
        for (const Statement* const statement : part) {
          Statement& copy = made.back().emplace_back(*statement);
          copy.runs *= share * times;
          for_each_value(copy, [&](Expression& node) { put_in_place_of(name, value, node); });
        }
      }
    }

    void add_loop(const Statement& loop, Bounds bounds, int group, int times) {
      Statement head{
          .keyword = token::for_, .parts = loop.parts, .runs = loop.runs, .returns = loop.runs * (times - 1)};
      head.parts.resize(4);
      head.parts.push_back({Part::Role::value, 0, signed_number(bounds.value_at(group * (times - 1)))});
      head.parts.push_back({Part::Role::mark, token::step});
      head.parts.push_back({Part::Role::value, 0, signed_number(group * bounds.step)});
      made.push_back({head});
      for (int i = 0; i < group; ++i) add_turn(with_offset(name, i * bounds.step), times);
      made.push_back({{.keyword = token::next, .parts = {loop.parts[0]}, .runs = loop.runs * times}});
    }
  };

  /// The rest of the FOR's line has to fit after the last piece, so that begins a line of its own.
  static void add(std::vector<Line>& lines, Statement& statement, const std::vector<std::vector<Statement>>& before) {
    for (const std::vector<Statement>& piece : before) {
      if (lines.back().has(token::if_) || lines.back().statements.size() + piece.size() > most_statements)
        lines.emplace_back();
      lines.back().statements.insert(lines.back().statements.end(), piece.begin(), piece.end());
    }
    if (!before.empty()) lines.emplace_back();
    lines.back().statements.push_back(std::move(statement));
  }

  Draft& draft_;
  size_t room_;
  double all_runs_;
  std::set<const Statement*> searched_for_;  // the NEXTs that a loop with no turns may go to
  std::set<std::string> named_elsewhere_;    // the variables in DEF FN and DATA
  bool has_val_elsewhere_ = false;
};

}  // namespace

void unroll_loops(Draft& draft, const Goal& goal) {
  if (!draft.is_renumbered) return;
  rearrange(draft,
            [&](Draft& labelled, const Flow& flow) { Unroller(labelled, flow, goal.room_to_grow * 3 / 4).unroll(); });
  fold_constants(draft, goal);
}

}  // namespace fivebyte::analysis::rewriting
