#include "analysis/rewriting/flow_follower.hpp"

#include <algorithm>
#include <cmath>

namespace fivebyte::analysis::rewriting {
namespace {

bool may_call_function(const Statement& statement) {
  return has_node_in(statement, [](const Expression& node) { return is_fn_call(node) || is_open_val(node); });
}

/// What a loop's variable may be as a turn begins, given what it may be at some other turn.
Estimate within_loop(const Estimate& known, const Estimate& limit, const Estimate& step) {
  Estimate turn = known;
  turn.exact.reset();
  turn.usual = hull(known.usual, limit.usual);
  // The ROM compares by subtracting, which may round a small difference away.
  const auto slack = [](double bound) { return 1e-5 + std::abs(bound) * 1e-8; };
  if (step.sure.high > 0) turn.sure.high = std::max(known.sure.high, limit.sure.high + slack(limit.sure.high));
  if (step.sure.low < 0) turn.sure.low = std::min(known.sure.low, limit.sure.low - slack(limit.sure.low));
  if (step.sure.low > 0) turn.sure.high = limit.sure.high + slack(limit.sure.high);
  if (step.sure.high < 0) turn.sure.low = limit.sure.low - slack(limit.sure.low);
  return turn.sure.is_empty() ? known : turn;
}

}  // namespace

Flow::Follower::Follower(Flow& flow, const Draft& draft) : flow_(flow), draft_(draft), nodes_(flow.nodes_) {
  size_t first = 0;
  for (const Line& line : draft.lines) {
    lines_.emplace_back(line.number, first);
    first += line.statements.size();
  }
  for (size_t at = 0; at < nodes_.size(); ++at) index_statement(at);
  using Kind = language::SavedVariable::Kind;
  for (const language::SavedVariable& variable : draft.saved)
    if (variable.kind == Kind::loop || variable.kind == Kind::string_array) kept_by_let_.insert(variable.name);
}

void Flow::Follower::index_statement(size_t at) {
  const Statement& statement = *nodes_[at].statement;
  if (!statement.is_readable) return;
  if (statement.keyword == token::go_sub) {
    nodes_[at].ordinal = calls_.size();
    calls_.push_back({at});
  } else if (statement.keyword == token::for_) {
    std::vector<Loop>& loops = loops_[statement.parts[0].expression.text];
    nodes_[at].ordinal = loops.size();
    loops.push_back({at});
    for (const language::SavedVariable& variable : draft_.saved) {
      if (!is_loop_of(statement, variable)) continue;
      loops.back() = {at, Estimate::of(variable.numbers[1]), Estimate::of(variable.numbers[2])};
      saved_loops_[variable.name] = VariableFacts::loop_bit(nodes_[at].ordinal);
    }
  } else if (statement.keyword == token::data) {
    for (const Part& part : statement.parts)
      if (part.role == Part::Role::value && part.expression.type == Type::number)
        data_.take_in(flow_.value_in(nodes_[at], {}, part.expression));
  }
  has_hidden_code_ |= statement.is_inert() && flow_.runs_unknown_code(statement);
}

Knowledge Flow::Follower::fresh() const { return {true, std::vector<VariableFacts>(flow_.variables_.size())}; }

Knowledge Flow::Follower::with_saved_variables() const {
  Knowledge known = fresh();
  for (const language::SavedVariable& variable : draft_.saved) {
    const auto place = flow_.variables_.find(key_of(variable));
    if (place == flow_.variables_.end()) continue;
    VariableFacts& saved = known.variables[place->second];
    saved.value.take_in(variable.numbers.empty() ? Estimate::unknown() : Estimate::of(variable.numbers[0]));
    if (saved_loops_.contains(key_of(variable))) saved.loops = saved_loops_.at(variable.name);
    saved.is_set = true;
    saved.may_be_saved = true;
  }
  return known;
}

/// A program that does not start by itself may be started with GO TO, so as to keep its variables.
void Flow::Follower::begin() {
  const double start = draft_.start.value_or(0);
  jump({0, 0}, fresh());
  jump({start, start}, with_saved_variables());
  Knowledge by_hand = with_saved_variables();
  by_hand.lose_sight();
  by_hand.calls.set();
  for (VariableFacts& variable : by_hand.variables) {
    variable.is_set = false;
    variable.loops = UINT64_MAX;
  }
  for (const double entry : draft_.entries) jump({entry, entry}, by_hand);
}

void Flow::Follower::follow() {
  begin();
  while (!due_.empty()) {
    const auto next = due_.lower_bound(here_);
    here_ = next == due_.end() ? *due_.begin() : *next;
    due_.erase(here_);
    run(nodes_[here_].before);
    ++here_;
  }
  settle_targets_of_reading();
  settle_inert(token::data, [](const Statement& user) { return user.keyword == token::read; });
  settle_inert(token::def_fn, may_call_function);
}

void Flow::Follower::pass_to(size_t node, const Knowledge& known) {
  if (node < nodes_.size() && nodes_[node].before.take_in(known, node <= here_)) due_.insert(node);
}

void Flow::Follower::jump(Interval targets, const Knowledge& known) {
  if (targets.is_empty() || targets.high < 0) return;
  auto line = std::partition_point(lines_.begin(), lines_.end(), [&](auto entry) { return entry.first < targets.low; });
  for (; line != lines_.end(); ++line) {
    pass_to(line->second, known);
    if (line->first >= targets.high) break;
  }
}

VariableFacts& Flow::Follower::facts(Knowledge& known, const std::string& key) {
  const auto place = flow_.variables_.find(key);
  unfollowed_ = {Estimate::unknown(), UINT64_MAX};
  return place == flow_.variables_.end() ? unfollowed_ : known.variables[place->second];
}

Estimate Flow::Follower::value(const Knowledge& known, size_t part) const {
  return flow_.value_in(nodes_[here_], known, nodes_[here_].statement->parts[part].expression);
}

Interval Flow::Follower::targets(const Knowledge& known) const {
  const Statement& statement = *nodes_[here_].statement;
  return line_operand(statement) == nullptr ? Interval{0, 0} : rounded(value(known, statement.parts.size() - 1).sure);
}

void Flow::Follower::run(Knowledge known) {
  const Statement& statement = *nodes_[here_].statement;
  const bool calls_other_text = statement.keyword == token::read || may_call_function(statement);
  if (!statement.is_inert() && (flow_.runs_unknown_code(statement) || (has_hidden_code_ && calls_other_text)))
    known.lose_sight();
  if (statement.keyword == token::if_) pass_to(nodes_[here_].next_line, known);
  if (!statement.is_readable) return run_unreadable(known);
  switch (statement.keyword) {
    case token::for_: return run_for(known);
    case token::next: return run_next(known);
    case token::go_sub: return run_go_sub(known);
    case token::return_: return run_return(known);
    case token::go_to: return jump(targets(known), known);
    case token::run: return jump(targets(known), fresh());
    case token::clear: known.clear(); break;
    case token::randomize:
      facts(known, seed_key).assign(statement.parts.empty() ? Estimate::unknown() : value(known, 0));
      break;
    case token::merge: known.lose_sight(); [[fallthrough]];
    case token::continue_: jump(hidden_targets_of(statement, draft_.fixes), known); break;
    // A program that saves itself starts again, with its variables, when that is loaded.
    case token::save:
      if (statement.handles_program()) jump(targets(known), known);
      break;
    default: assign_targets(known);
  }
  pass_to(here_ + 1, known);
}

/// A 48K stops here. Another Spectrum may know the statement, and go on.
void Flow::Follower::run_unreadable(Knowledge& known) {
  known.lose_sight();
  jump(hidden_targets_of(*nodes_[here_].statement, draft_.fixes), known);
  pass_to(here_ + 1, known);
}

void Flow::Follower::assign_targets(Knowledge& known) {
  const Statement& statement = *nodes_[here_].statement;
  if (statement.keyword == token::verify) return;
  const bool makes_array = statement.keyword == token::dim || statement.keyword == token::load;
  for (const Part& part : statement.parts) {
    if (part.role != Part::Role::target || (!part.expression.operands.empty() && !makes_array)) continue;
    Estimate assigned = statement.keyword == token::read ? data_ : Estimate::unknown();
    if (statement.keyword == token::let) assigned = value(known, 2);
    const std::string key = part.expression.key();
    VariableFacts& variable = facts(known, key);
    variable.assign(part.expression.is_plain_number_variable() ? assigned : Estimate::unknown());
    if (makes_array || !kept_by_let_.contains(key)) variable.may_be_saved = false;
  }
}

void Flow::Follower::run_for(Knowledge& known) {
  Node& node = nodes_[here_];
  const std::string& name = node.statement->parts[0].expression.text;
  const Estimate first = value(known, 2), limit = value(known, 4);
  const Estimate step = node.statement->has_mark(token::step) ? value(known, 6) : Estimate::between(1, 1);
  Loop& loop = loops_[name][node.ordinal];
  const bool has_new_limit = loop.limit.take_in(limit), has_new_step = loop.step.take_in(step);
  if (has_new_limit || has_new_step) due_.insert(loop.nexts.begin(), loop.nexts.end());

  VariableFacts& variable = facts(known, name);
  variable.assign(first);
  variable.loops = VariableFacts::loop_bit(node.ordinal);
  variable.may_be_saved = false;
  pass_to(here_ + 1, known);
  node.may_skip |= (step.sure.high >= 0 && first.sure.high > limit.sure.low) ||
                   (step.sure.low < 0 && first.sure.low < limit.sure.high);
  if (const std::optional<size_t> end = node.may_skip ? flow_.find_loop_end(here_) : std::nullopt)
    pass_to(*end + 1, known);
}

void Flow::Follower::run_next(Knowledge& known) {
  const std::string& name = nodes_[here_].statement->parts[0].expression.text;
  const VariableFacts before = facts(known, name);
  Estimate after = before.may_be_saved ? Estimate::unknown() : Estimate{};
  for (Loop& loop : loops_[name]) {
    if ((before.loops & VariableFacts::loop_bit(nodes_[loop.node].ordinal)) == 0) continue;
    loop.nexts.insert(here_);
    if (loop.step.sure.is_empty() || before.value.sure.is_empty()) continue;
    facts(known, name).assign(within_loop(before.value, loop.limit, loop.step));
    pass_to(loop.node + 1, known);
    after.take_in({before.value.sure + loop.step.sure + Interval{-1e-3, 1e-3}, before.value.usual});
  }
  facts(known, name).assign(after);
  pass_to(here_ + 1, known);
}

void Flow::Follower::run_go_sub(Knowledge& known) {
  const size_t ordinal = nodes_[here_].ordinal;
  if (calls_[ordinal].at_return.is_reached) pass_to(here_ + 1, after_return(known, calls_[ordinal].at_return));
  for (VariableFacts& variable : known.variables) variable.is_touched = false;
  known.calls.reset();
  known.calls.set(ordinal % Knowledge::call_bits);
  jump(targets(known), known);
}

void Flow::Follower::run_return(const Knowledge& known) {
  for (size_t ordinal = 0; ordinal < calls_.size(); ++ordinal) {
    Call& call = calls_[ordinal];
    const bool has_changed = known.calls[ordinal % Knowledge::call_bits] && call.at_return.take_in(known, true);
    if (has_changed && nodes_[call.node].before.is_reached) due_.insert(call.node);
  }
}

/// In READ a,b(a) the subscript is not what `a` was before the statement.
void Flow::Follower::settle_targets_of_reading() {
  for (Node& node : nodes_) {
    const Statement& statement = *node.statement;
    if (!node.before.is_reached || (statement.keyword != token::read && statement.keyword != token::input)) continue;
    for (const Part& part : statement.parts)
      if (part.role == Part::Role::target) facts(node.before, part.expression.key()).lose_sight();
  }
}

/// DATA and DEF FN are worked out where they are used, so what is known at them is what holds at all of their users.
void Flow::Follower::settle_inert(uint8_t keyword, const std::function<bool(const Statement&)>& is_user) {
  Knowledge at_users;
  for (const Node& node : nodes_)
    if (node.before.is_reached && node.statement->keyword != keyword && node.statement->keyword != token::def_fn &&
        is_user(*node.statement))
      at_users.take_in(node.before);
  for (Node& node : nodes_)
    if (node.statement->keyword == keyword) node.before = at_users;
}

}  // namespace fivebyte::analysis::rewriting
