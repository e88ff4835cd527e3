#include "analysis/stack_bugs.hpp"

#include <map>

#include "listing/text.hpp"

namespace fivebyte::language {
namespace {

/// Follows the calculator stack, knowing of each value only whether it is plainly apt to be a fraction. "Score "+STR$ s
/// is in half of all programs and nearly always works, so a mere possibility is not worth a warning.
class StackWalk {
 public:
  /// Reports to `source` if there is one.
  void walk(const ListedLine& line, Source* source) {
    for (const Step& step : line.checked.steps) {
      const bool was_fraction = !stack_.empty() && stack_.back();
      apply(step, name_key(line.text_of(step)));
      // The items of DATA are not on the stack together.
      if (source == nullptr || stack_.size() < 2 || command_ == token::data) continue;
      if (step.action == Action::screen_function && step.symbol == token::screen) {
        source->report(Severity::warning, keyword_span(line, step),
                       "a ROM bug makes SCREEN$ take the place of the value before it; put it first, or in a variable");
      } else if (step.action == Action::function && step.symbol == token::str && was_fraction) {
        source->report(
            Severity::warning, keyword_span(line, step),
            "a ROM bug makes STR$ of a number between -1 and 1 lose the value before it; put it in a variable");
      }
    }
  }

 private:
  static Span keyword_span(const ListedLine& line, const Step& step) {
    const auto end = line.typed.rend() - std::min<size_t>(step.at, line.typed.size());
    return line.span_of(line.typed.rend() - std::find(end, line.typed.rend(), step.symbol) - 1, 1);
  }

  static bool gives_fractions(uint8_t function) {
    return function == token::rnd || (function >= token::sin && function <= token::atn);
  }

  bool pop() {
    const bool top = !stack_.empty() && stack_.back();
    if (!stack_.empty()) stack_.pop_back();
    return top;
  }

  void replace(int count, bool is_fraction) {
    while (count-- > 0) pop();
    stack_.push_back(is_fraction);
  }

  void apply_function(uint8_t function) {
    const bool operand = pop();
    const bool keeps_size = function == '-' || function == token::abs || function == token::sqr;
    stack_.push_back(gives_fractions(function) || (operand && keeps_size));
  }

  void apply_operator(uint8_t symbol) {
    const bool right = pop();
    const bool left = pop();
    const bool is_sum = symbol == '+' || symbol == '-';
    stack_.push_back(symbol == '/' || (symbol == '*' && (left || right)) || (is_sum && left && right));
  }

  void apply(const Step& step, const std::string& name) {
    switch (step.action) {
      case Action::statement:
        stack_.clear();
        target_.clear();
        command_ = step.symbol;
        break;
      case Action::number: replace(0, to_double(step.value) > 0 && to_double(step.value) < 1); break;
      case Action::variable: replace(0, is_always_fraction(name)); break;
      case Action::constant: replace(0, gives_fractions(step.symbol)); break;
      case Action::string:
      case Action::element:
      case Action::call: replace(0, false); break;
      case Action::function: apply_function(step.symbol); break;
      case Action::binary: apply_operator(step.symbol); break;
      case Action::screen_function: replace(2, false); break;
      // A string is off the stack while its subscripts are worked out.
      case Action::string_variable:
        if (step.symbol != '(') replace(0, false);
        break;
      case Action::subscript: pop(); [[fallthrough]];
      case Action::omitted:
        if (step.type == Type::string && step.symbol == ')') replace(0, false);
        break;
      case Action::position:
        if (step.symbol == token::at) pop();
        [[fallthrough]];
      case Action::open_slice:
      case Action::slice_target:
      case Action::argument:
      case Action::print:
      case Action::colour:
      case Action::stream:
      case Action::tape_name: pop(); break;
      case Action::variable_target: target_ = name; break;
      case Action::input:
      case Action::command: note_assignment(); break;
      default: break;
    }
  }

  /// A FOR loop counts as giving a fraction if its start, limit or step is one.
  void note_assignment() {
    const bool is_fraction = std::find(stack_.begin(), stack_.end(), true) != stack_.end();
    if (!target_.empty()) is_fraction_.emplace(target_, true).first->second &= is_fraction;
  }

  bool is_always_fraction(const std::string& name) const {
    const auto variable = is_fraction_.find(name);
    return variable != is_fraction_.end() && variable->second;
  }

  std::vector<bool> stack_;
  std::map<std::string, bool> is_fraction_;  // whether every assignment to a variable gives it one
  std::string target_;
  uint8_t command_ = 0;
};

}  // namespace

void warn_of_stack_bugs(Listing& listing) {
  StackWalk walk;
  for (const ListedLine& line : listing.lines) walk.walk(line, nullptr);
  for (const ListedLine& line : listing.lines) walk.walk(line, &listing.source);
}

}  // namespace fivebyte::language
