#include "analysis/graphics/rehearsal.hpp"

#include <cmath>

#include "analysis/graphics/known_values.hpp"
#include "analysis/graphics/statements.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis::graphics {
namespace {

/// Loops are left after this many steps with no new statement, item of DATA or row.
constexpr size_t most_idle_steps = 10'000;
/// The same for the statements that were not reached, of which there may be hundreds that lead into the main loop.
constexpr size_t most_idle_steps_aside = 500;
/// After this many in all, no statement is rehearsed twice.
constexpr size_t most_steps = 2'000'000;

/// Rounded, as the ROM takes an address, a line number or a byte.
std::optional<int> whole_number(const Value& value, int least, int most) {
  if (!value.number || *value.number < least || *value.number > most) return std::nullopt;
  return static_cast<int>(std::lround(*value.number));
}

/// The place of the first statement or item that is in the line, or in a later one.
template <class InLine>
size_t first_from_line(const std::vector<InLine>& list, int number) {
  const auto is_earlier = [&](const InLine& one) { return one.line->number < number; };
  return std::partition_point(list.begin(), list.end(), is_earlier) - list.begin();
}

/// One number that fills several rows, as in a loop of POKE USR "a"+n,0, cannot be changed for one of them.
bool has_own_origin(const PixelRow& row, const Graphic& graphic) {
  const auto has_same_origin = [&](const PixelRow& other) {
    return row.origin && other.origin && other.origin->begin == row.origin->begin;
  };
  return std::count_if(graphic.begin(), graphic.end(), has_same_origin) == 1;
}

class Rehearsal {
 public:
  explicit Rehearsal(const listing::Listing& listing)
      : statements_(statements_of(listing)),
        items_(data_items(statements_)),
        was_reached_(statements_.size()),
        was_read_(items_.size()) {}

  Graphics run(LineNumber start) {
    run_from(first_from_line(statements_, start));
    idle_steps_allowed_ = most_idle_steps_aside;
    for (size_t statement = 0; statement < statements_.size(); ++statement) {
      if (!was_reached_[statement]) run_from(statement);
    }
    return graphics_;
  }

 private:
  struct Loop {
    double limit;
    double step;
    size_t body;

    bool is_over(double value) const { return step < 0 ? value < limit : value > limit; }
  };

  void run_from(size_t first) {
    returns_.clear();
    for (next_ = first; next_ < statements_.size();) {
      if (!was_reached_[next_]) note_progress();
      if (was_reached_[next_] && is_exhausted()) return;
      was_reached_[next_] = true;
      rehearse(statements_[next_++]);
    }
  }

  void note_progress() { progress_at_ = steps_; }

  bool is_idle() const { return steps_ > progress_at_ + idle_steps_allowed_; }
  bool is_exhausted() const { return steps_ > std::min(most_steps, progress_at_ + 2 * idle_steps_allowed_); }

  void rehearse(const Statement& statement) {
    Evaluator evaluator(variables_, statement.line->typed);
    for (size_t i = statement.first_step; i < statement.end_step; ++i, ++steps_) {
      const language::Step& step = statement.line->checked.steps[i];
      evaluator.take(step);
      if (step.action == language::Action::input) assign(evaluator, {});
      if (step.action == language::Action::command) obey(step.symbol, statement, evaluator);
    }
  }

  void obey(uint8_t command, const Statement& statement, Evaluator& evaluator) {
    switch (command) {
      case token::let: return assign(evaluator, evaluator.pop());
      case token::read: return assign(evaluator, read());
      case token::restore: return restore(evaluator.pop());
      case token::poke: return poke(statement, evaluator);
      case token::for_: return start_loop(evaluator);
      case token::next: return end_loop(evaluator.target());
      case token::if_: return decide(statement, evaluator.pop());
      case token::go_to: return jump(evaluator.pop(), false);
      case token::go_sub: return jump(evaluator.pop(), true);
      case token::run: restore({0.0}); return jump(evaluator.pop(), false);
      case token::return_: return come_back();
      case token::stop:
      case token::new_: next_ = statements_.size(); return;
      default: return;
    }
  }

  void assign(const Evaluator& evaluator, Value value) {
    variables_[evaluator.target()] = evaluator.is_target_sliced() ? Value() : std::move(value);
  }

  Value read() {
    if (next_item_ >= items_.size()) return {};
    if (!was_read_[next_item_]) note_progress();
    was_read_[next_item_] = true;
    const Argument& item = items_[next_item_++];
    steps_ += item.typed.size();
    Value value = Evaluator::value_of(item.typed, variables_);
    value.origin = item.span;
    return value;
  }

  void restore(const Value& target) {
    const auto line = whole_number(target, 0, 0xFFFF);
    next_item_ = line ? first_from_line(items_, *line) : items_.size();
  }

  void poke(const Statement& statement, Evaluator& evaluator) {
    const Value value = evaluator.pop();
    const auto address = whole_number(evaluator.pop(), first_graphic_address, 0xFFFF);
    if (!address) return;
    const size_t offset = *address - first_graphic_address;
    Graphic& graphic = graphics_.at(offset / rows_in_graphic);
    PixelRow& row = graphic.at(offset % rows_in_graphic);
    if (has_own_origin(row, graphic)) return;
    if (row.poked_in == nullptr) note_progress();
    const auto byte = whole_number(value, -0xFF, 0xFF);
    const auto origin = byte ? origin_of(value, statement) : std::nullopt;
    if (row.value && !origin) return;
    row = {statement.line, byte ? std::optional(static_cast<uint8_t>(*byte)) : std::nullopt, origin};
  }

  std::optional<listing::Span> origin_of(const Value& value, const Statement& poke) {
    if (value.origin) return value.origin;
    steps_ += poke.line->typed.size();
    const Argument written = poke.arguments().back();
    return written.has_names ? std::nullopt : std::optional(written.span);
  }

  void start_loop(Evaluator& evaluator) {
    const Value step = evaluator.pop();
    const Value limit = evaluator.pop();
    const Value first = evaluator.pop();
    const std::string& name = evaluator.target();
    variables_[name] = {first.number};
    loops_.erase(name);
    if (!first.number || !limit.number || !step.number) return;
    loops_[name] = {*limit.number, *step.number, next_};
    if (loops_[name].is_over(*first.number)) pass_over_loop(name);
  }

  void pass_over_loop(const std::string& name) {
    while (next_ < statements_.size()) {
      const Statement& statement = statements_[next_++];
      ++steps_;
      if (statement.command != token::next || statement.first_step + 1 == statement.end_step) continue;
      if (listing::name_key(statement.line->text_of(statement.line->checked.steps[statement.first_step + 1])) == name)
        return;
    }
  }

  void end_loop(const std::string& name) {
    const auto loop = loops_.find(name);
    std::optional<double>& counter = variables_[name].number;
    if (loop == loops_.end() || !counter || is_idle()) return counter.reset();
    *counter += loop->second.step;
    if (!loop->second.is_over(*counter)) next_ = loop->second.body;
  }

  void decide(const Statement& statement, const Value& condition) {
    if (condition.number.value_or(0) != 0) return;
    while (next_ < statements_.size() && statements_[next_].line == statement.line) ++next_;
  }

  void jump(const Value& target, bool is_call) {
    const auto line = whole_number(target, 0, 0xFFFF);
    if (!line) return;
    const size_t landing = first_from_line(statements_, *line);
    if (landing < statements_.size() && was_reached_[landing] && is_idle()) return;
    if (is_call) returns_.push_back(next_);
    next_ = landing;
  }

  void come_back() {
    next_ = returns_.empty() ? statements_.size() : returns_.back();
    if (!returns_.empty()) returns_.pop_back();
  }

  std::vector<Statement> statements_;
  std::vector<Argument> items_;
  std::vector<bool> was_reached_;
  std::vector<bool> was_read_;
  size_t next_ = 0;
  size_t next_item_ = 0;
  Variables variables_;
  std::map<std::string, Loop> loops_;
  std::vector<size_t> returns_;
  size_t steps_ = 0;
  size_t progress_at_ = 0;
  size_t idle_steps_allowed_ = most_idle_steps;
  Graphics graphics_;
};

void forget_shared_origins(Graphic& graphic) {
  const Graphic found = graphic;
  for (PixelRow& row : graphic) {
    if (!has_own_origin(row, found)) row.origin.reset();
  }
}

}  // namespace

Graphics find_graphics(const listing::Listing& listing) {
  Graphics graphics = Rehearsal(listing).run(listing.program.start.value_or(0));
  for (Graphic& graphic : graphics) forget_shared_origins(graphic);
  return graphics;
}

const listing::ListedLine* line_that_sets(const Graphic& graphic) {
  for (const PixelRow& row : graphic) {
    if (row.poked_in != nullptr) return row.poked_in;
  }
  return nullptr;
}

}  // namespace fivebyte::analysis::graphics
