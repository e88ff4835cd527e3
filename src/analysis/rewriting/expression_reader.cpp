#include "analysis/rewriting/expression_reader.hpp"

#include <algorithm>

#include "language/byte_strings.hpp"
#include "language/grammar.hpp"
#include "language/scanner.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis::rewriting {

using language::Action;
using language::Step;

class ExpressionReader::Builder {
 public:
  Builder(ExpressionReader& reader, ByteView stored) : reader_(reader), stored_(stored) {}

  std::optional<Expression> build(const std::vector<Step>& steps) {
    for (const Step& step : steps) take(step);
    return is_sound_ && values_.size() == 1 ? std::optional(pop()) : std::nullopt;
  }

 private:
  using Kind = Expression::Kind;

  void take(const Step& step) {
    switch (step.action) {
      case Action::number: return values_.push_back(number(step));
      case Action::string: return values_.push_back(make_string(std::string(text_of(step))));
      case Action::variable: return values_.push_back(make_variable(name(step)));
      case Action::string_variable:
        return (step.symbol == '(' ? open_ : values_).push_back(make_variable(name(step) + '$'));
      case Action::constant: return apply(Kind::constant, step, 0);
      case Action::function: return apply_function(step);
      case Action::binary: return apply(Kind::binary, step, 2);
      case Action::screen_function: return apply(Kind::screen_function, step, 2);
      case Action::open_array: return open_.push_back(make_variable(name(step)));
      case Action::open_slice: return open_.push_back({.kind = Kind::slice, .type = Type::string, .operands = {pop()}});
      case Action::open_call: return open_call(step);
      case Action::omitted: values_.emplace_back(); [[fallthrough]];
      case Action::subscript:
      case Action::argument: return add_to_open(step);
      case Action::call: return close();
      default: return;
    }
  }

  std::string_view text_of(const Step& step) const { return as_text(stored_).substr(step.start, step.length); }

  Expression pop() {
    Expression top = std::move(values_.back());
    values_.pop_back();
    return top;
  }

  /// Digits that lack a hidden number take the next one in the line, and pass over all that lies between.
  Expression number(const Step& step) {
    const ByteView typed = stored_.subspan(step.start, step.length - language::hidden_number_size);
    const language::CheckedLine alone = language::check_expression(typed, reader_.fixes_);
    is_sound_ = is_sound_ && !alone.fault && alone.steps.size() == 1;
    std::string digits;
    for (size_t at = 0; at < typed.size(); at += 1 + operand_count(typed[at]))
      if (typed[at] > ' ') digits += static_cast<char>(typed[at]);
    return make_number(digits, step.value);
  }

  std::string name(const Step& step) {
    const std::string_view spelled = text_of(step);
    for (size_t at = 0; at < spelled.size(); ++at) {
      if (spelled[at] == ' ') reader_.beginnings_.insert(listing::name_key(spelled.substr(0, at)));
      if (static_cast<uint8_t>(spelled[at]) < ' ') is_sound_ = false;
    }
    return listing::name_key(spelled);
  }

  static Type type_of_result(Kind kind, const Step& step) {
    if (kind == Kind::binary) return step.symbol == '+' || step.symbol == token::and_ ? step.type : Type::number;
    const bool gives_string = step.symbol == token::val_string || step.symbol == token::str ||
                              step.symbol == token::chr || step.symbol == token::inkey || step.symbol == token::screen;
    return gives_string ? Type::string : Type::number;
  }

  void apply(Kind kind, const Step& step, size_t count) {
    Expression node{.kind = kind, .type = type_of_result(kind, step), .symbol = step.symbol};
    if (kind == Kind::screen_function) node.separators = ",)";
    node.operands.resize(count);
    while (count > 0) node.operands[--count] = pop();
    values_.push_back(std::move(node));
  }

  void apply_function(const Step& step) {
    apply(Kind::function, step, 1);
    Expression& node = values_.back();
    if (!is_open_val(node) || node.operands[0].kind != Kind::string) return;
    const std::string typed = characters_of(node.operands[0]);
    const language::CheckedLine checked = language::check_expression(as_bytes(typed), reader_.fixes_);
    if (checked.fault || checked.type != node.type) return;
    uint32_t at = 0;
    std::optional<Expression> spelled = reader_.read(checked.stored, at);
    if (spelled && at >= checked.stored.size()) node = make_quoted(std::move(*spelled));
  }

  void open_call(const Step& step) {
    const std::string function = name(step) + (step.type == Type::string ? "$" : "");
    open_.push_back({.kind = Kind::call, .type = step.type, .text = function});
  }

  void add_to_open(const Step& step) {
    open_.back().operands.push_back(pop());
    open_.back().separators += static_cast<char>(step.symbol);
    if (step.symbol == ')' && step.action != Action::argument) close();
  }

  void close() {
    values_.push_back(std::move(open_.back()));
    open_.pop_back();
  }

  ExpressionReader& reader_;
  ByteView stored_;
  std::vector<Expression> values_;
  std::vector<Expression> open_;  // those whose closing bracket has yet to come
  bool is_sound_ = true;
};

std::optional<Expression> ExpressionReader::read(ByteView stored, uint32_t& at) {
  // Trees are walked by recursion, and none is deeper than it has steps.
  constexpr size_t most_steps = 600;
  const language::Parse parse = language::parse_expression(stored, at);
  if (parse.fault || parse.steps.size() > most_steps) return std::nullopt;
  at = parse.end;
  return Builder(*this, stored).build(parse.steps);
}

}  // namespace fivebyte::analysis::rewriting
