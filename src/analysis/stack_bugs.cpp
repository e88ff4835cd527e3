#include "analysis/stack_bugs.hpp"

#include <map>

#include "analysis/pieces.hpp"
#include "language/byte_strings.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis {
namespace {

/// Where in a line each STR$ and SCREEN$ stands. One within another's operand is applied first.
class WaitingKeywords {
 public:
  explicit WaitingKeywords(const listing::ListedLine& line) : line_(line) {}

  /// To be called for every step that applies one, in their order.
  listing::Span take(const language::Step& step) {
    for (const Piece& piece : pieces_of(as_text(line_.typed).substr(0, step.at), read_to_)) {
      if (piece.first == token::str || piece.first == token::screen) offsets_.push_back(piece.start);
    }
    read_to_ = step.at;
    if (offsets_.empty()) return line_.span_of(step.at, 1);
    const uint32_t offset = offsets_.back();
    offsets_.pop_back();
    return line_.span_of(offset, 1);
  }

 private:
  const listing::ListedLine& line_;
  size_t read_to_ = 0;
  std::vector<uint32_t> offsets_;  // of those that have been read and not yet applied
};

/// Follows the calculator stack, knowing of each value only whether it is plainly apt to be a fraction. "Score "+STR$ s
/// is in half of all programs and nearly always works, so a mere possibility is not worth a warning.
class StackWalk {
 public:
  /// Reports to `source` if there is one.
  void walk(const listing::ListedLine& line, listing::Source* source) {
    WaitingKeywords waiting(line);
    for (const language::Step& step : line.checked.steps) {
      const bool was_fraction = !stack_.empty() && stack_.back();
      apply(step, listing::name_key(line.text_of(step)));
      const bool is_screen = step.action == language::Action::screen_function && step.symbol == token::screen;
      const bool is_str = step.action == language::Action::function && step.symbol == token::str;
      if (source == nullptr || (!is_screen && !is_str)) continue;
      const listing::Span keyword = waiting.take(step);
      // The items of DATA are not on the stack together.
      if (stack_.size() < 2 || command_ == token::data) continue;
      if (is_screen) {
        source->report(language::Code::screen_bug, keyword,
                       "a ROM bug makes SCREEN$ take the place of the value before it; put it first, or in a variable");
      } else if (was_fraction) {
        source->report(
            language::Code::str_bug, keyword,
            "a ROM bug makes STR$ of a number between -1 and 1 lose the value before it; put it in a variable");
      }
    }
  }

 private:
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

  void apply(const language::Step& step, const std::string& name) {
    switch (step.action) {
      case language::Action::statement:
        stack_.clear();
        target_.clear();
        command_ = step.symbol;
        break;
      case language::Action::number:
        replace(0, listing::to_double(step.value) > 0 && listing::to_double(step.value) < 1);
        break;
      case language::Action::variable: replace(0, is_always_fraction(name)); break;
      case language::Action::constant: replace(0, gives_fractions(step.symbol)); break;
      case language::Action::string:
      case language::Action::element:
      case language::Action::call: replace(0, false); break;
      case language::Action::function: apply_function(step.symbol); break;
      case language::Action::binary: apply_operator(step.symbol); break;
      case language::Action::screen_function: replace(2, false); break;
      // A string is off the stack while its subscripts are worked out.
      case language::Action::string_variable:
        if (step.symbol != '(') replace(0, false);
        break;
      case language::Action::subscript: pop(); [[fallthrough]];
      case language::Action::omitted:
        if (step.type == language::Type::string && step.symbol == ')') replace(0, false);
        break;
      case language::Action::position:
        if (step.symbol == token::at) pop();
        [[fallthrough]];
      case language::Action::open_slice:
      case language::Action::slice_target:
      case language::Action::argument:
      case language::Action::print:
      case language::Action::colour:
      case language::Action::stream:
      case language::Action::tape_name: pop(); break;
      case language::Action::variable_target: target_ = name; break;
      case language::Action::input:
      case language::Action::command: note_assignment(); break;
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

void warn_of_stack_bugs(listing::Listing& listing) {
  StackWalk walk;
  for (const listing::ListedLine& line : listing.lines) walk.walk(line, nullptr);
  for (const listing::ListedLine& line : listing.lines) walk.walk(line, &listing.source);
}

}  // namespace fivebyte::analysis
