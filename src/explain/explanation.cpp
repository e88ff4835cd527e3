#include "explain/explanation.hpp"

#include <algorithm>

#include "explain/decimal.hpp"
#include "explain/step_recorder.hpp"
#include "language/characters.hpp"
#include "language/grammar.hpp"
#include "language/symbol_operations.hpp"
#include "language/tokens.hpp"
#include "listing/listing.hpp"

namespace fivebyte::explain {
namespace {

using language::Action;
using language::Step;

constexpr size_t longest_expression = 10000;
constexpr Number pi = Number::from_bits(0x82'490FDAA2);

std::optional<Operation> operation_of(const Step& step) {
  if (step.action == Action::binary) return language::operation_of_operator(step.symbol);
  return step.action == Action::function ? language::operation_of_function(step.symbol) : std::nullopt;
}

/// What keeps a step from being explained, or nothing.
std::string obstacle(const Step& step, ByteView typed) {
  const bool is_pi = step.action == Action::constant && step.symbol == token::pi;
  if (step.action == Action::number || is_pi || operation_of(step)) return "";
  if (step.action == Action::string) return "a string";
  if (step.action == Action::open_call) return "FN";
  if (is_token(step.symbol)) return std::string(spelling(step.symbol));
  return "the variable " + language::display_text(typed.subspan(step.start, step.length));
}

/// The digits of a literal, or nothing if it is not decimal.
std::string digits_of(const Step& step, ByteView typed) {
  std::string digits = language::display_text(typed.subspan(step.start, step.length));
  digits.erase(std::remove(digits.begin(), digits.end(), ' '), digits.end());
  return is_decimal(digits) ? digits : "";
}

/// Works through the postfix steps as far as the first report.
class Walk {
 public:
  Walk(ByteView typed, const ExplainOptions& options) : typed_(typed), options_(options) {}

  Result run(const std::vector<Step>& steps, std::vector<Account>& accounts) {
    for (const Step& step : steps) {
      std::optional<Account> account = take(step);
      if (!account) continue;
      const Result result = accounts.emplace_back(std::move(*account)).result;
      if (!result) return result;
      stack_.push_back(result.value);
    }
    return {stack_.back()};
  }

 private:
  /// Nothing if there is nothing to tell, and the value has simply been stacked.
  std::optional<Account> take(const Step& step) {
    if (const std::optional<Operation> operation = operation_of(step)) {
      const Number right = is_binary(*operation) ? pop() : Number();
      return record_operation(*operation, pop(), right, options_);
    }
    const std::string digits = step.action == Action::number ? digits_of(step, typed_) : "";
    const bool is_plain = step.value.is_small() && digits.find_first_not_of("0123456789") == std::string::npos;
    if (!digits.empty() && !is_plain) return record_literal(digits, options_);
    stack_.push_back(step.action == Action::number ? step.value : pi);
    return {};
  }

  Number pop() {
    const Number top = stack_.back();
    stack_.pop_back();
    return top;
  }

  ByteView typed_;
  ExplainOptions options_;
  std::vector<Number> stack_;
};

std::string refusal_of(const std::vector<Step>& steps, ByteView typed) {
  for (const Step& step : steps) {
    const std::string what = obstacle(step, typed);
    if (!what.empty())
      return "cannot explain " + what + ": use numbers, PI, the operators, and the functions of numbers";
  }
  const auto count =
      std::count_if(steps.begin(), steps.end(), [](const Step& step) { return operation_of(step).has_value(); });
  return static_cast<size_t>(count) > most_operations
             ? "there are more than " + std::to_string(most_operations) + " operations"
             : "";
}

Explanation refused(Explanation explanation, std::string cause) {
  explanation.diagnostics.emplace_back(language::Code::cannot_explain, std::move(cause));
  return explanation;
}

}  // namespace

Explanation explain_expression(std::string_view text, const ExplainOptions& options) {
  Explanation explanation{"", options.fixes};
  if (text.size() > longest_expression) return refused(explanation, "the expression is longer than 10000 characters");
  if (text.find('\n') < text.find_last_not_of('\n')) return refused(explanation, "the expression must be on one line");
  listing::TypedText line = listing::type_expression(text, options.fixes);
  explanation.diagnostics = std::move(line.diagnostics);
  if (has_errors(explanation.diagnostics)) return explanation;

  explanation.expression = language::display_text(line.typed);
  const std::vector<Step> steps = language::check_expression(line.typed, options.fixes).steps;
  if (std::string cause = refusal_of(steps, line.typed); !cause.empty()) return refused(explanation, std::move(cause));
  const Result result = explanation.result = Walk(line.typed, options).run(steps, explanation.operations);

  std::vector<Account> ignored;
  const Result mended = Walk(line.typed, {{true, true}}).run(steps, ignored);
  if (mended.error != result.error || !identical(mended.value, result.value)) explanation.mended = mended;
  return explanation;
}

}  // namespace fivebyte::explain
