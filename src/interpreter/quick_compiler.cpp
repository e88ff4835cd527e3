#include "interpreter/quick_compiler.hpp"

#include "interpreter/quick_expression.hpp"
#include "interpreter/vm.hpp"

namespace fivebyte::interpreter {
namespace {

/// The op that lies as far after `first_to` as `op` does after `first`, if `op` is no later than `last`.
std::optional<Op> counterpart(Op op, Op first, Op last, Op first_to) {
  if (op < first || op > last) return std::nullopt;
  return static_cast<Op>(static_cast<int>(op) - static_cast<int>(first) + static_cast<int>(first_to));
}

class QuickStatement {
 public:
  QuickStatement(Vm& vm, Code& code, const Scope& scope) : vm_(vm), scope_(scope), expression_(vm, code) {}

  QuickCode compile(std::span<const Step> steps) {
    const uint8_t keyword = steps.front().symbol;
    if (keyword == ':' || keyword == code::enter) return {};
    if (keyword == token::rem) return {1, {{Op::pass}}};
    size_t next = 1;
    for (size_t taken = 1; taken != 0; next += taken) taken = take(steps.subspan(next));
    const Step& last = steps[next];
    if (last.action == Action::end_statement && (keyword == token::data || keyword == token::def_fn))
      return {next + 1, {{Op::pass}}};
    if (last.action != Action::command || !finish(last)) return {};
    return {next + (keyword == token::if_ ? 1 : 2), std::move(expression_.instructions), expression_.uses_seed};
  }

 private:
  size_t take(std::span<const Step> steps) {
    const Step& step = steps.front();
    if (step.action == Action::open_output) return step.symbol == token::plot ? 1 : 0;
    if (step.action == Action::element_target) return (subscripts_ = expression_.close_array(subject_)) != 0 ? 1 : 0;
    if (step.action != Action::variable_target) return expression_.take(steps, scope_);
    subject_ = &variable_of(vm_, scope_.text, step).value;
    return 1;
  }

  bool finish(const Step& command) {
    switch (command.symbol) {
      case token::let:
        return subscripts_ == 0 ? let() : add(subscripts_ == 1 ? Op::let_element : Op::let_element_2d, 3);
      case token::if_: return condition();
      case token::for_: return add(Op::for_loop, 3);
      case token::next: return add(Op::next, 0);
      case token::go_to: return add(Op::go_to, 1);
      case token::go_sub: return add(Op::go_sub, 1);
      case token::return_: return add(Op::go_back, 0);
      case token::poke: return add(Op::poke, 2);
      case token::plot: return add(Op::plot, 2);
      default: return false;
    }
  }

  bool add(Op op, size_t count) {
    const bool lacks_right = op == Op::let_element;
    if (!expression_.holds(lacks_right ? count - 1 : count)) return false;
    Instruction made{.op = op, .subject = subject_};
    if (count == 3) made.result = expression_.pop().cell;
    if (count >= 2 && !lacks_right) made.right = expression_.pop().cell;
    if (count >= 1) made.left = expression_.pop().cell;
    expression_.instructions.push_back(made);
    return true;
  }

  /// Has the instruction that works out the last value finish the statement too, if there is such an op.
  bool fuse(Op first, Op last, Op first_fused, Op plain) {
    if (!expression_.holds(1)) return false;
    const Operand value = expression_.pop();
    Instruction* const maker = expression_.maker_of(value);
    const std::optional<Op> fused = maker != nullptr ? counterpart(maker->op, first, last, first_fused) : std::nullopt;
    if (fused) maker->op = *fused;
    if (!fused) expression_.instructions.push_back({.op = plain, .left = value.cell});
    expression_.instructions.back().result = subject_;
    return true;
  }

  bool let() { return subject_ != nullptr && fuse(Op::add, Op::divide, Op::let_add, Op::let); }
  bool condition() { return fuse(Op::less_or_equal, Op::equal, Op::if_less_or_equal, Op::if_true); }

  Vm& vm_;
  const Scope& scope_;
  QuickExpression expression_;
  Cell subject_ = nullptr;
  size_t subscripts_ = 0;
};

QuickCode quick_value(Vm& vm, Code& code, const Scope& scope, std::span<const Step> steps) {
  size_t longest = 0;
  QuickExpression trial(vm, code);
  const size_t constants = code.constants.size();
  for (size_t next = 0, taken = 1; next < steps.size() && taken != 0;) {
    next += taken = trial.take(steps.subspan(next), scope);
    if (taken != 0 && trial.holds(1)) longest = next;
  }
  code.constants.resize(constants);
  if (longest < 2) return {};  // a general instruction pushes a number or a variable just as fast

  QuickExpression expression(vm, code);
  for (size_t next = 0; next < longest;) next += expression.take(steps.subspan(next), scope);
  const auto work_space = static_cast<uint16_t>(expression.work_space);
  expression.instructions.push_back({.op = Op::push, .length = work_space, .left = expression.pop().cell});
  return {longest, std::move(expression.instructions), expression.uses_seed};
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

}  // namespace fivebyte::interpreter
