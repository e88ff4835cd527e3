#include "analysis/graphics/known_values.hpp"

#include <cmath>

#include "language/byte_strings.hpp"
#include "listing/number_values.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis::graphics {
namespace {

/// These keep the work small, whatever the program does.
constexpr size_t longest_string = 4096;
constexpr int deepest_val = 2;

Value number_value(double number) { return std::isfinite(number) ? Value{number} : Value(); }
Value truth_value(bool holds) { return {holds ? 1.0 : 0.0}; }
Value text_value(std::string text) { return text.size() <= longest_string ? Value{{}, std::move(text)} : Value(); }

Value address_of_graphic(const std::string& text) {
  if (text.size() != 1) return {};
  const auto character = static_cast<uint8_t>(text[0]);
  const int index = is_letter(character) ? listing::small(text[0]) - 'a' : character - code::first_udg;
  if (index < 0 || index > int{token::last_udg} - int{code::first_udg}) return {};
  return number_value(first_graphic_address + 8 * index);
}

/// Of all memory, only the system variable UDG is known.
Value peeked(double address) {
  constexpr double udg_variable = 23675;
  if (address == udg_variable) return number_value(first_graphic_address & 0xFF);
  return address == udg_variable + 1 ? number_value(first_graphic_address >> 8) : Value();
}

Value function_of_number(uint8_t symbol, double x) {
  switch (symbol) {
    case '-': return number_value(-x);
    case token::not_: return truth_value(x == 0);
    case token::int_: return number_value(std::floor(x));
    case token::abs: return number_value(std::abs(x));
    case token::sgn: return number_value(x == 0 ? 0 : std::copysign(1, x));
    case token::peek: return peeked(x);
    case token::chr: return x >= 0 && x <= 0xFF ? text_value({static_cast<char>(std::lround(x))}) : Value();
    default: return {};
  }
}

template <class Operand>
Value compared(uint8_t symbol, const Operand& left, const Operand& right) {
  switch (symbol) {
    case '=': return truth_value(left == right);
    case '<': return truth_value(left < right);
    case '>': return truth_value(left > right);
    case token::not_equal: return truth_value(left != right);
    case token::less_or_equal: return truth_value(left <= right);
    case token::greater_or_equal: return truth_value(left >= right);
    default: return {};
  }
}

Value operation_on_numbers(uint8_t symbol, double left, double right) {
  switch (symbol) {
    case '+': return number_value(left + right);
    case '-': return number_value(left - right);
    case '*': return number_value(left * right);
    case '/': return right == 0 ? Value() : number_value(left / right);
    case '^': return number_value(std::pow(left, right));
    case token::and_: return number_value(right == 0 ? 0 : left);
    case token::or_: return number_value(right == 0 ? left : 1);
    default: return compared(symbol, left, right);
  }
}

Value operation(uint8_t symbol, const Value& left, const Value& right) {
  if (left.number && right.number) return operation_on_numbers(symbol, *left.number, *right.number);
  if (left.text && right.number) return text_value(*right.number == 0 ? "" : *left.text);  // only AND mixes them
  if (!left.text || !right.text) return {};
  return symbol == '+' ? text_value(*left.text + *right.text) : compared(symbol, *left.text, *right.text);
}

Value sliced(const Value& whole, const Value& first, const Value& last) {
  if (!whole.text || !first.number || !last.number) return {};
  const double from = std::round(*first.number);
  const double to = std::round(*last.number);
  if (from > to) return text_value("");
  if (from < 1 || to > static_cast<double>(whole.text->size())) return {};
  return text_value(whole.text->substr(static_cast<size_t>(from) - 1, static_cast<size_t>(to - from) + 1));
}

std::string without_doubled_quotes(std::string_view written) {
  std::string text;
  for (size_t at = 0; at < written.size(); at += written[at] == '"' ? 2 : 1) text += written[at];
  return text;
}

}  // namespace

Value Evaluator::value_of(ByteView expression, const Variables& variables, int depth) {
  if (depth > deepest_val) return {};
  const language::CheckedLine checked = language::check_expression(expression);
  if (checked.fault) return {};
  Evaluator evaluator(variables, expression);
  evaluator.depth_ = depth;
  for (const language::Step& step : checked.steps) evaluator.take(step);
  return evaluator.pop();
}

Value Evaluator::pop() {
  if (stack_.empty()) return {};
  Value top = std::move(stack_.back());
  stack_.pop_back();
  return top;
}

void Evaluator::take(const language::Step& step) {
  using language::Action;
  switch (step.action) {
    case Action::number: return stack_.push_back(number_value(listing::to_double(step.value)));
    case Action::string:
      return stack_.push_back(text_value(without_doubled_quotes(as_text(typed_).substr(step.start, step.length))));
    case Action::variable: return stack_.push_back(variable(name_in(step)));
    case Action::string_variable:
      if (step.symbol != '(') return stack_.push_back(variable(name_in(step) + "$"));
      return slices_.push_back({name_in(step) + "$", variable(name_in(step) + "$")});
    case Action::constant: return stack_.push_back(step.symbol == token::pi ? number_value(3.14159265) : Value());
    case Action::function: return stack_.push_back(function(step.symbol, pop()));
    case Action::binary: {
      const Value right = pop();
      return stack_.push_back(operation(step.symbol, pop(), right));
    }
    case Action::screen_function:
      pop();
      pop();
      [[fallthrough]];
    case Action::element:
    case Action::call: return stack_.push_back({});
    case Action::argument: pop(); return;
    case Action::open_slice: return slices_.push_back({"", pop()});
    case Action::subscript:
    case Action::omitted: return take_bound(step);
    case Action::variable_target: return choose_target(name_in(step), false);
    case Action::string_target: return choose_target(name_in(step) + "$", false);
    case Action::element_target: return choose_target("", false);
    case Action::slice_target: pop(); return choose_target(last_sliced_, true);
    default: return;
  }
}

std::string Evaluator::name_in(const language::Step& step) const {
  return listing::name_key(as_text(typed_).substr(step.start, step.length));
}

Value Evaluator::variable(const std::string& name) const {
  const auto found = variables_.find(name);
  return found == variables_.end() ? Value() : found->second;
}

Value Evaluator::function(uint8_t symbol, const Value& operand) const {
  if (operand.number) return function_of_number(symbol, *operand.number);
  if (!operand.text) return {};
  const std::string& text = *operand.text;
  switch (symbol) {
    case token::usr: return address_of_graphic(text);
    case token::code: return number_value(static_cast<uint8_t>(listing::char_at(text, 0)));
    case token::len: return number_value(static_cast<double>(text.size()));
    case token::val: return {value_of(as_bytes(text), variables_, depth_ + 1).number};
    default: return {};
  }
}

void Evaluator::take_bound(const language::Step& step) {
  const bool is_omitted = step.action == language::Action::omitted;
  Value bound = is_omitted ? Value() : pop();
  if (step.type != language::Type::string || slices_.empty()) return;
  Slice& slice = slices_.back();
  if (step.symbol == ',') slice.whole = {};  // an array of strings
  if (is_omitted && slice.bounds.empty()) slice.bounds.push_back(number_value(1));
  if (!is_omitted) slice.bounds.push_back(std::move(bound));
  if (step.symbol != ')') return;
  const Value last = is_omitted ? function(token::len, slice.whole) : slice.bounds.back();
  stack_.push_back(sliced(slice.whole, slice.bounds.front(), last));
  last_sliced_ = slice.name;
  slices_.pop_back();
}

void Evaluator::choose_target(std::string name, bool is_sliced) {
  target_ = std::move(name);
  is_target_sliced_ = is_sliced;
}

}  // namespace fivebyte::analysis::graphics
