#include "spectrum/audit.hpp"

#include <fivebyte/apply.hpp>
#include <fivebyte/text.hpp>

#include "language/characters.hpp"
#include "machine/variables.hpp"
#include "spectrum/audit_text.hpp"
#include "vm/operators.hpp"
#include "vm/step_operations.hpp"

namespace fivebyte::spectrum {

using namespace machine;

namespace {

bool is_same(const Result& a, const Result& b) { return a.error == b.error && identical(a.value, b.value); }
bool is_same(const Formatted& a, const Formatted& b) { return a.view() == b.view(); }

Result result_of(Operation operation, Number left, Number right, Fixes fixes) {
  Calculation c(fixes);
  return c.result(apply(c, operation, left, right));
}

/// How many values a step takes from the stack at once, if that is more than one.
int operands_of(const vm::Step& step) {
  if (step.action == vm::Action::binary || step.action == vm::Action::screen_function) return 2;
  if (step.action == vm::Action::position) return step.symbol == token::at ? 2 : 0;
  if (step.action == vm::Action::tape) return step.symbol == token::code ? 2 : 0;
  if (step.action == vm::Action::arc) return 3;
  if (step.action != vm::Action::command) return 0;
  switch (step.symbol) {
    case token::for_:
    case token::circle: return 3;
    case token::poke:
    case token::out:
    case token::beep:
    case token::plot:
    case token::draw:
    case token::open: return 2;
    default: return 0;
  }
}

/// The stack moves whenever a string is made, so a value is known by how many lie under it.
int stack_size(const Memory& memory) { return (memory[sysvar::stkend] - memory[sysvar::stkbot]) / number_size; }
Number stacked(const Memory& memory, int index) { return memory.number(memory[sysvar::stkbot] + index * number_size); }

Bytes characters_of(const Memory& memory, Number string) {
  return memory.read(as_string(string).start, as_string(string).length);
}

/// What a step makes of `left` and the top of the stack: a number, or a string. A command's is `left` itself.
audit::Value outcome_of(const Machine& m, const vm::Step& step, Number left) {
  if (step.action != vm::Action::binary) return Result{left};
  if (step.type == vm::Type::number) return vm::operate(step.symbol, left, top(m), m.fixes);
  Bytes text = characters_of(m.memory, left);
  if (step.symbol == token::and_) return top(m).is_zero() ? Bytes() : text;
  const Bytes right = characters_of(m.memory, top(m));
  if (step.symbol == '+') {
    text.insert(text.end(), right.begin(), right.end());
    return text;
  }
  const int order = text == right ? 0 : (text < right ? -1 : 1);
  return compare(vm::relation_of(step.symbol), Number::from_integer(order), Number());
}

/// The step as it was meant, with `left` for the operand that is hidden.
std::string operands_text(const Machine& m, const vm::Step& step, Number left) {
  const auto text = [&](Number operand, bool is_string) {
    return is_string ? audit::value_text(characters_of(m.memory, operand)) : audit::number_text(operand);
  };
  if (step.action != vm::Action::binary) return "the argument " + text(left, false);
  const bool on_string = step.type == vm::Type::string;
  return audit::expression_text(text(left, on_string), step.symbol,
                                text(top(m), on_string && step.symbol != token::and_));
}

bool is_same(const audit::Value& a, const audit::Value& b) {
  if (const Bytes* const text = std::get_if<Bytes>(&a)) return *text == std::get<Bytes>(b);
  return is_same(std::get<Result>(a), std::get<Result>(b));
}

}  // namespace

void Audit::on_step(Machine& m, const vm::Step& step, vm::Address origin) {
  if (step.action == vm::Action::statement) strays_.clear();
  while (!strays_.empty() && strays_.back().index >= stack_size(m.memory)) strays_.pop_back();  // INPUT empties it
  if (!strays_.empty()) check_strays(m, step);
  note_strays(m, step);
  if (const std::optional<Operation> operation = vm::operation_of(step)) {
    const Number left = is_binary(*operation) ? vm::operand_of(m.memory, 1) : top(m);
    check_operation(m, step.symbol, *operation, left, top(m));
  }
  if (step.action == vm::Action::number) check_literal(m, vm::digits_of(m.memory, step, origin), step.value);
  if (step.action == vm::Action::print && step.type == vm::Type::number) check_printing(m, token::print);
  if (step.action == vm::Action::function && step.symbol == token::str) check_printing(m, token::str);
  if (step.action == vm::Action::command && step.symbol == token::next) check_next(m);
}

Finding* Audit::count(const Machine& m, RomBug bug) {
  const LineNumber line = m.memory[sysvar::ppc];
  Finding& finding = findings_[{line == direct_command ? 0 : line, bug}];
  if (++finding.count > 1) return nullptr;
  finding.statement = m.memory[sysvar::subppc];
  return &finding;
}

template <class Compute, class Describe>
void Audit::try_fixes(const Machine& m, Compute compute, Describe describe) {
  const auto gave = compute(m.fixes);
  const auto attempt = [&](RomBug bug, Fixes fixes) {
    const auto mended = compute(fixes);
    if (is_same(gave, mended)) return;
    if (Finding* const first = count(m, bug))
      *first = {1, first->statement, describe(), audit::value_text(gave), audit::value_text(mended)};
  };
  attempt(RomBug::division, {true, m.fixes.minus_65536});
  attempt(RomBug::minus_65536, {m.fixes.division, true});
}

void Audit::check_operation(const Machine& m, uint8_t symbol, Operation operation, Number left, Number right) {
  const auto describe = [&] {
    if (!is_binary(operation)) return audit::expression_text("", symbol, audit::number_text(left));
    return audit::expression_text(audit::number_text(left), symbol, audit::number_text(right));
  };
  try_fixes(
      m, [&](Fixes fixes) { return result_of(operation, left, right, fixes); }, describe);
}

/// A line's literals were read when it was typed, with or without this run's fixes. A hidden number that is not what
/// its digits give was put there on purpose.
void Audit::check_literal(const Machine& m, std::string_view digits, Number stored) {
  if (digits.find_first_of(".eE") == std::string_view::npos) return;
  const Parsed mended = parse(digits, {true, true});
  if (identical(mended.value, stored) || !identical(parse(digits).value, stored)) return;
  if (Finding* const first = count(m, RomBug::division)) {
    *first = {1, first->statement, language::display_text(Bytes(digits.begin(), digits.end())),
              audit::value_text(Result{stored}), audit::value_text(Result{mended.value, mended.error})};
  }
}

/// The digits of a large number are found by dividing.
void Audit::check_printing(const Machine& m, uint8_t keyword) {
  const auto describe = [&] { return audit::expression_text("", keyword, audit::value_text(Result{top(m)})); };
  try_fixes(
      m, [&](Fixes fixes) { return format(top(m), fixes); }, describe);
}

void Audit::check_next(const Machine& m) {
  const vm::Address name = m.memory[sysvar::dest];
  if (m.memory[flag::new_variable] || (m.memory[name] & loop::name_bit) == 0) return;
  const auto part = [&](int offset) { return m.memory.number(name + 1 + offset); };
  const Number limit = part(loop::limit), step = part(loop::step);
  check_operation(m, '+', Operation::add, part(0), step);
  const Result value = add(part(0), step, m.fixes);
  if (!value) return;
  check_operation(m, step.is_negative() ? '<' : '>', step.is_negative() ? Operation::less : Operation::greater,
                  value.value, limit);
}

/// STR$ of a fraction leaves a number under its result, and SCREEN$ leaves its result twice.
void Audit::note_strays(const Machine& m, const vm::Step& step) {
  const int last = stack_size(m.memory) - 1;
  if (step.action == vm::Action::function && step.symbol == token::str && format(top(m), m.fixes).left_extra)
    strays_.push_back({last, RomBug::str_stack, audit::expression_text("", token::str, audit::number_text(top(m)))});
  if (step.action != vm::Action::screen_function || step.symbol != token::screen) return;
  const std::string place = audit::number_text(vm::operand_of(m.memory, 1)) + ',' + audit::number_text(top(m));
  strays_.push_back({last - 1, RomBug::screen_stack, "SCREEN$ (" + place + ')'});
}

/// A stray does no harm until it is taken for an operand. If the result is right even so, the operand that was meant
/// is still on the stack, and is a stray in its turn.
void Audit::check_strays(const Machine& m, const vm::Step& step) {
  const int operands = operands_of(step);
  if (operands == 0 || strays_.back().index < stack_size(m.memory) - operands) return;
  Stray stray = std::move(strays_.back());
  strays_.pop_back();
  int meant = stray.index - 1;
  auto below = strays_.end();
  for (; below != strays_.begin() && below[-1].index == meant; --below) --meant;

  const Number wanted = stacked(m.memory, meant);
  const audit::Value gave = outcome_of(m, step, stacked(m.memory, stray.index)), mended = outcome_of(m, step, wanted);
  if (is_same(gave, mended)) return void(strays_.insert(below, {meant, stray.bug, std::move(stray.source)}));
  Finding* const first = count(m, stray.bug);
  if (first == nullptr) return;
  const std::string expression = operands_text(m, step, wanted) + " after " + stray.source;
  *first = {1, first->statement, expression, audit::value_text(gave), audit::value_text(mended)};
}

}  // namespace fivebyte::spectrum
