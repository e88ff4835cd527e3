#include "explain/step_recorder.hpp"

#include <deque>
#include <fivebyte/apply.hpp>
#include <fivebyte/text.hpp>

#include "explain/decimal.hpp"
#include "explain/named_operations.hpp"
#include "explain/narration.hpp"
#include "explain/notation.hpp"

namespace fivebyte::explain {
namespace {

constexpr Label dec_to_fp = {"DEC-TO-FP", 0x2C9B};

/// Tries each fix that is not in force, to see whether it would have made a difference.
template <class Compute>
std::vector<Bug> find_bugs(Result result, Fixes fixes, Compute compute) {
  std::vector<Bug> bugs;
  const auto attempt = [&](Fixes mended, std::string_view fix, std::string_view cause) {
    const Result other = compute(mended);
    if (other.error != result.error || !identical(other.value, result.value)) bugs.push_back({fix, cause, other});
  };
  attempt({true, fixes.minus_65536}, "division", "division loses the 34th bit, on which it should round");
  attempt({fixes.division, true}, "minus-65536",
          "-65536 is stored as 00 FF 00 00 00, which is then mostly taken for 0");
  return bugs;
}

std::string operand_title(Number x, bool bracket_negative) {
  // With the division mended, more of the eight digits are the number's own.
  const std::string text = is_broken_65536(x) ? "-65536" : printed(x, {true, true});
  return bracket_negative && x.is_negative() ? '(' + text + ')' : text;
}

Account open_account(const step::Enter& enter) {
  const OperationFacts& facts = facts_of(enter.operation);
  const std::string symbol(facts.symbol);
  Account account{"", label_of(enter.operation), facts.method, {enter.left}};
  if (is_binary(enter.operation)) {
    account.operands.push_back(enter.right);
    account.title = operand_title(enter.left, symbol == "^") + ' ' + symbol + ' ' + operand_title(enter.right, true);
  } else {
    account.title =
        symbol == "-" ? "-(" + operand_title(enter.left, false) + ')' : symbol + ' ' + operand_title(enter.left, false);
  }
  return account;
}

void judge(Account& account, const step::Enter& enter, Fixes fixes) {
  if (const auto truth = facts_of(enter.operation).truth; truth != nullptr && account.result) {
    account.error = error_in_ulps(account.result.value, truth(meant_value(enter.left), meant_value(enter.right)));
  }
  if (enter.operation == Operation::series) return;  // it cannot be repeated without its coefficients
  account.bugs = find_bugs(account.result, fixes, [&enter](Fixes mended) {
    Calculation c(mended);
    return c.result(apply(c, enter.operation, enter.left, enter.right));
  });
}

void reduce_to_outline(std::vector<Account>& parts) {
  for (Account& part : parts) {
    part.parts.clear();
    part.steps.clear();
    part.in_outline = true;
  }
}

/// The operations under way, one within another, and the outermost of those that are done.
class Ledger {
 public:
  explicit Ledger(const ExplainOptions& options) : options_(options) {}

  std::vector<Account> take() { return std::move(done_); }

  void hear(const step::Enter& enter) {
    accounts_.push_back(open_account(enter));
    open_.push_back({enter, Narrator(accounts_.back(), enter.operation, options_.fixes)});
  }

  void hear(const step::Leave& leave) {
    accounts_.back().result = leave.result;
    open_.back().narrator.finish();
    Account account = std::move(accounts_.back());
    const step::Enter enter = open_.back().enter;
    accounts_.pop_back();
    open_.pop_back();
    judge(account, enter, options_.fixes);
    if (!options_.deep && !facts_of(enter.operation).is_brief) reduce_to_outline(account.parts);
    (accounts_.empty() ? done_ : accounts_.back().parts).push_back(std::move(account));
  }

  template <class Step>
  void hear(const Step& step) {
    if (!open_.empty()) open_.back().narrator(step);
  }

 private:
  struct Open {
    step::Enter enter;
    Narrator narrator;
  };

  ExplainOptions options_;
  std::deque<Account> accounts_;  // which do not move while their narrators point to them
  std::vector<Open> open_;
  std::vector<Account> done_;
};

struct Listener {
  Ledger* ledger;

  template <class Step>
  void operator()(const Step& step) const {
    ledger->hear(step);
  }
};

}  // namespace

Account record_operation(Operation operation, Number left, Number right, const ExplainOptions& options) {
  Ledger ledger(options);
  Calculation c(options.fixes, Listener{&ledger});
  apply(c, operation, left, right);
  return std::move(ledger.take().front());
}

Account record_literal(std::string_view text, const ExplainOptions& options) {
  Ledger ledger(options);
  Calculation c(options.fixes, Listener{&ledger});
  Account account{"read " + std::string(text), dec_to_fp};
  account.method = "digit by digit, rounding every time; then scale by the exponent, 10 being squared again and again";
  if (text.find_first_of("eE") == std::string_view::npos)
    account.method = account.method.substr(0, account.method.find(';'));
  account.result = c.result(detail::LiteralReader(c, text).read());
  if (options.deep) account.parts = ledger.take();
  if (account.result) account.error = error_in_ulps(account.result.value, decimal_value(text));
  account.bugs = find_bugs(account.result, options.fixes, [text](Fixes mended) { return typed_number(text, mended); });
  return account;
}

}  // namespace fivebyte::explain
