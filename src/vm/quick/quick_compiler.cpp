#include "vm/quick/quick_compiler.hpp"

#include "vm/keywords.hpp"
#include "vm/quick/quick_expression.hpp"
#include "vm/vm.hpp"

namespace fivebyte::vm {
namespace {

class QuickStatement {
 public:
  QuickStatement(Vm& vm, Code& code, const Scope& scope) : vm_(vm), scope_(scope), expression_(vm, code) {}

  QuickCode compile(std::span<const Step> steps) {
    const uint8_t keyword = steps.front().symbol;
    if (is_empty_statement(keyword)) return {};
    if (keyword == token::rem) return {1, {{Op::pass}}};
    size_t next = 1;
    for (size_t taken = 1; taken != 0; next += taken) taken = take(steps.subspan(next));
    const Step& last = steps[next];
    if (last.action == Action::end_statement && (keyword == token::data || keyword == token::def_fn))
      return {next + 1, {{Op::pass}}};
    if (last.action != Action::command || !finish(last)) return {};
    return {next + (keyword == token::if_ ? 1 : 2), expression_.finish(Op::clear_work_space)};
  }

 private:
  size_t take(std::span<const Step> steps) {
    const Step& step = steps.front();
    switch (step.action) {
      case Action::open_output: return step.symbol == token::plot ? 1 : 0;
      case Action::element_target:
        subject_ = &vm_.quick.target;
        return expression_.close_array(Op::target, Op::target_2d) ? 1 : 0;
      case Action::variable_target: subject_ = &expression_.look_up(step, scope_).value; return 1;
      case Action::string_target: string_ = &expression_.look_up(step, scope_); return 1;
      default: return expression_.take(steps, scope_);
    }
  }

  bool finish(const Step& command) {
    switch (command.symbol) {
      case token::let: return string_ != nullptr ? let_string() : subject_ != nullptr && add(Op::let, 1);
      case token::if_: return condition();
      case token::for_: return for_loop();
      case token::next: return add(Op::next, 0);
      case token::go_to: return add(Op::go_to, 1);
      case token::go_sub: return add(Op::go_sub, 1);
      case token::return_: return add(Op::go_back, 0);
      case token::poke: return add(Op::poke, 2);
      case token::plot: return add(Op::plot, 2);
      default: return false;
    }
  }

  bool has_just(size_t count) const { return expression_.holds(count) && expression_.has(count); }

  bool add(Op op, size_t count) {
    if (!has_just(count)) return false;
    expression_.stack.apply(op, count).subject = subject_;
    return true;
  }

  bool let_string() {
    if (!expression_.holds(1) || !expression_.has(1, Type::string)) return false;
    Instruction& made = expression_.stack.apply(Op::let_string, 1);
    made.variable = string_;
    made.length = expression_.work_space;
    expression_.uses_work_space |= made.length != 0;
    made.symbol = expression_.uses_work_space ? 1 : 0;
    return true;
  }

  /// A comparison that comes last does the jump too.
  bool condition() {
    QuickStack& stack = expression_.stack;
    if (!has_just(1) || stack.from_top(0).source != Source::held) return add(Op::if_true, 1);
    Op& last = stack.instructions.back().op;
    if (last == Op::compare_strings) {
      last = Op::if_compare_strings;
      return true;
    }
    if (last < Op::compare || last >= Op::if_compare) return add(Op::if_true, 1);
    last = Op::if_compare + (last - Op::compare);
    return true;
  }

  bool for_loop() {
    if (!has_just(3)) return false;
    QuickStack& stack = expression_.stack;
    stack.spill(2);
    stack.spill(1);
    const Input first = stack.from_top(2).input;
    Instruction& made = stack.apply(Op::for_loop, 1);
    made.left = first;
    made.subject = subject_;
    return true;
  }

  Vm& vm_;
  const Scope& scope_;
  QuickExpression expression_;
  Cell subject_ = nullptr;
  machine::Variable* string_ = nullptr;  // that a LET replaces
};

/// Takes an item of PRINT, if the expression so far is just what it needs.
bool take_print_item(QuickExpression& expression, const Step& item) {
  const bool is_at = item.action == Action::position && item.symbol == token::at;
  if (!is_at && item.action != Action::print && item.action != Action::colour) return false;
  const size_t count = is_at ? 2 : 1;
  const Type type = item.action == Action::print ? item.type : Type::number;
  if (!expression.holds(count) || !expression.has(count, type)) return false;
  const Op op_for_value = type == Type::string ? Op::print_string : Op::print_number;
  const Op op_for_control = is_at ? Op::print_at : Op::print_colour;
  Instruction& made = expression.stack.apply(item.action == Action::print ? op_for_value : op_for_control, count);
  made.symbol = item.symbol;
  made.at = item.at;
  made.length = expression.work_space;
  return true;
}

QuickCode quick_value(Vm& vm, Code& code, const Scope& scope, std::span<const Step> steps) {
  size_t longest = 0, next = 0;
  QuickExpression trial(vm, code);
  const size_t constants = code.constants.size();
  for (size_t taken = 1; next < steps.size() && taken != 0;) {
    next += taken = trial.take(steps.subspan(next), scope);
    if (taken != 0 && trial.holds(1)) longest = next;
  }
  if (next < steps.size() && take_print_item(trial, steps[next])) return {next + 1, trial.finish(Op::keep_work_space)};
  code.constants.resize(constants);
  if (longest < 2) return {};  // a general instruction pushes a number or a variable just as fast

  QuickExpression expression(vm, code);
  for (next = 0; next < longest;) next += expression.take(steps.subspan(next), scope);
  expression.stack.apply(expression.has(1) ? Op::push : Op::push_string, 1).length = expression.work_space;
  return {longest, expression.finish(Op::keep_work_space)};
}

}  // namespace

QuickCode compile_quick(Vm& vm, Code& code, Text text, std::span<const Step> steps, Address parameters) {
  const Scope scope{text, parameters};
  if (steps.front().action != Action::statement) return quick_value(vm, code, scope, steps);
  const size_t constants = code.constants.size();
  QuickCode quick = QuickStatement(vm, code, scope).compile(steps);
  if (quick.steps == 0) code.constants.resize(constants);
  return quick;
}

}  // namespace fivebyte::vm
