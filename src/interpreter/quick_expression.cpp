#include "interpreter/quick_expression.hpp"

#include <algorithm>

#include "interpreter/operators.hpp"
#include "interpreter/vm.hpp"
#include "machine/variables.hpp"

namespace fivebyte::interpreter {

using namespace machine;

namespace {

// With the temporaries, these keep what the ROM would ask of TEST-ROOM below `ample_room`.
constexpr uint32_t most_depth = 100;
constexpr int most_work_space = 120;

constexpr int most_inlined_steps = 400;

Number value_in(Operand operand) { return Number::from_bytes(*operand.cell); }

Op binary_op(uint8_t symbol) {
  switch (symbol) {
    case '+': return Op::add;
    case '-': return Op::subtract;
    case '*': return Op::multiply;
    case '/': return Op::divide;
    case '^': return Op::power;
    case token::and_: return Op::both;
    case token::or_: return Op::either;
    default: return static_cast<Op>(static_cast<int>(Op::less_or_equal) + static_cast<int>(relation_of(symbol)));
  }
}

}  // namespace

size_t QuickExpression::take(std::span<const Step> steps, const Scope& scope) {
  const Step& step = steps.front();
  if (scope.depth + step.depth > most_depth || operands_.size() == vm_.temporaries.size()) return 0;
  if (step.action != Action::string) return take_one(step, scope) ? 1 : 0;
  const bool is_argument = steps.size() > 1 && steps[1].action == Action::function && steps[1].type == Type::string;
  return is_argument && function_of_literal(step, steps[1].symbol, scope) ? 2 : 0;
}

bool QuickExpression::take_one(const Step& step, const Scope& scope) {
  if (step.type != Type::number) return false;
  switch (step.action) {
    case Action::number:
      operands_.push_back({number_of(vm_, code_, scope.text, step), !scope.text.is_watched || step.length == 0});
      return true;
    case Action::variable: return variable(step, scope);
    case Action::constant: return constant(step.symbol);
    case Action::function: return has(1) && function(step.symbol);
    case Action::binary: return has(2) && binary(step.symbol);
    case Action::screen_function:
      return has(2) && step.symbol != token::screen &&
             compute(step.symbol == token::attr ? Op::attribute : Op::point, 2);
    case Action::open_array:
      brackets_.push_back({operands_.size(), &variable_of(vm_, scope.text, step).value});
      return true;
    case Action::subscript: return !brackets_.empty() && has(1) && (step.symbol == ',' || step.symbol == ')');
    case Action::element: return element();
    case Action::open_call: return open_call(step, scope);
    case Action::argument: return !brackets_.empty() && has(1) && argument(step);
    case Action::call: return !brackets_.empty() && call(step, scope);
    default: return false;
  }
}

Operand QuickExpression::pop() {
  const Operand top = operands_.back();
  operands_.pop_back();
  return top;
}

Instruction* QuickExpression::maker_of(Operand operand) {
  return !instructions.empty() && instructions.back().result == operand.cell ? &instructions.back() : nullptr;
}

bool QuickExpression::push_constant(Number value) {
  operands_.push_back({code_.constant(value), true});
  return true;
}

/// Each place on the stack has its own temporary.
bool QuickExpression::compute(Op op, size_t count, Function function) {
  Instruction made{op};
  if (count == 2) made.right = pop().cell;
  if (count >= 1) made.left = pop().cell;
  made.result = &vm_.temporaries[operands_.size()].value;
  made.function = function;
  operands_.push_back({made.result});
  instructions.push_back(made);
  return true;
}

bool QuickExpression::variable(const Step& step, const Scope& scope) {
  Variable& named = variable_of(vm_, scope.text, step);
  const bool may_be_parameter = scope.parameters != 0 && step.length == 1;
  const auto argument = may_be_parameter ? find_argument(vm_.m.memory, scope.parameters, named.letter) : std::nullopt;
  operands_.push_back({argument ? code_.number_at(vm_.m.memory.data(*argument)) : &named.value});
  return true;
}

bool QuickExpression::constant(uint8_t symbol) {
  if (symbol == token::pi) return push_constant(pi);
  if (symbol != token::rnd) return false;
  if (!uses_seed) instructions.insert(instructions.begin(), {Op::keep_seed});
  uses_seed = true;
  return compute(Op::random, 0);
}

bool QuickExpression::function(uint8_t symbol) {
  if (symbol == token::peek) return compute(Op::peek, 1);
  const Function pure = pure_function(symbol);
  if (pure == nullptr) return false;
  if (operands_.back().is_constant)
    if (const Result folded = pure(value_in(operands_.back()), vm_.m.fixes)) return pop(), push_constant(folded.value);
  if (symbol == '-') return compute(Op::negate, 1);
  if (symbol == token::not_) return compute(Op::logical_not, 1);
  return symbol == token::int_ ? compute(Op::integer_part, 1) : compute(Op::function, 1, pure);
}

bool QuickExpression::binary(uint8_t symbol) {
  const Operand left = operands_.end()[-2], right = operands_.back();
  if (left.is_constant && right.is_constant)
    if (const Result folded = operate(symbol, value_in(left), value_in(right), vm_.m.fixes))
      return pop(), pop(), push_constant(folded.value);
  return compute(binary_op(symbol), 2);
}

size_t QuickExpression::close_array(Cell& array) {
  if (brackets_.empty()) return 0;
  const size_t count = operands_.size() - brackets_.back().base;
  array = brackets_.back().array;
  brackets_.pop_back();
  return count <= 2 ? count : 0;
}

bool QuickExpression::element() {
  Cell array = nullptr;
  const size_t count = close_array(array);
  if (count == 0) return false;
  compute(count == 1 ? Op::element : Op::element_2d, count);
  instructions.back().subject = array;
  return true;
}

/// Programs save memory with VAL "10" and CODE "d".
bool QuickExpression::function_of_literal(const Step& literal, uint8_t symbol, const Scope& scope) {
  const ByteView text = scope.text.bytes.subspan(literal.start, literal.length);
  if (std::find(text.begin(), text.end(), '"') != text.end()) return false;
  const bool is_folded = (symbol == token::val && value_of_literal(text)) ||
                         (symbol == token::code && push_constant(Number::from_integer(text.empty() ? 0 : text[0]))) ||
                         (symbol == token::len && push_constant(Number::from_integer(literal.length)));
  if (is_folded && scope.text.is_watched)
    vm_.m.watch.add(literal.start, literal.start + literal.length, mark::compiled);
  return is_folded;
}

bool QuickExpression::value_of_literal(ByteView typed) {
  const std::optional<Number> value = plain_number(typed, vm_.m.fixes);
  work_space += static_cast<int>(typed.size() + 1 + language::hidden_number_size);
  return value && work_space <= most_work_space && push_constant(*value);
}

bool QuickExpression::open_call(const Step& step, const Scope& scope) {
  const std::optional<Found> definition = vm_.searches.definition(scope.text.bytes[step.start], false);
  if (!definition || (vm_.m.memory[definition->at] == ')') != (step.symbol == ')')) return false;
  brackets_.push_back({operands_.size(), nullptr, definition->at, definition->at});
  return true;
}

bool QuickExpression::argument(const Step& step) {
  Memory& memory = vm_.m.memory;
  const Parameter parameter = parameter_at(memory, brackets_.back().next_parameter);
  if (parameter.is_string || step.symbol != (parameter.is_last ? ')' : ',')) return false;
  if (!Memory::is_ram(parameter.argument, number_size)) return false;
  brackets_.back().next_parameter = parameter.next;
  const Operand value = pop();
  const Cell slot = code_.number_at(memory.data(parameter.argument));
  if (Instruction* const maker = maker_of(value)) {
    maker->result = slot;
  } else {
    instructions.push_back({.op = Op::copy, .left = value.cell, .result = slot});
  }
  return true;
}

/// The body is compiled in place of the call. Any change to its text then drops all code.
bool QuickExpression::call(const Step& step, const Scope& scope) {
  const Bracket opened = brackets_.back();
  const language::Parse body = parse_function_body(vm_.m.memory, opened.next_parameter);
  inlined_steps_ += static_cast<int>(body.steps.size());
  if (body.fault || body.reach >= vm_.m.memory[sysvar::vars] || inlined_steps_ > most_inlined_steps) return false;
  const Scope inner{{vm_.m.memory.all(), true}, opened.parameters, scope.depth + step.depth};
  for (std::span<const Step> rest = body.steps; !rest.empty();) {
    const size_t taken = take(rest, inner);
    if (taken == 0) return false;
    rest = rest.subspan(taken);
  }
  brackets_.pop_back();
  vm_.m.watch.add(opened.parameters, body.reach, mark::jumped);
  vm_.code.note_inlined_function();
  // A bare parameter must not change if the function is called again.
  return maker_of(operands_.back()) != nullptr || compute(Op::copy, 1);
}

}  // namespace fivebyte::interpreter
