#include "vm/quick/quick_expression.hpp"

#include <algorithm>

#include "language/scanner.hpp"
#include "machine/arithmetic_work.hpp"
#include "machine/variables.hpp"
#include "vm/operators.hpp"
#include "vm/pausing.hpp"
#include "vm/step_operations.hpp"
#include "vm/timing/fixed_prices.hpp"
#include "vm/timing/searching.hpp"
#include "vm/vm.hpp"

namespace fivebyte::vm {

using namespace machine;

namespace {

// With the stack's capacity, these keep what the ROM would ask of TEST-ROOM below `ample_room`.
constexpr uint32_t most_depth = 100;
constexpr int most_work_space = 120;

constexpr int most_inlined_steps = 400;

Number constant_in(const Operand& operand) { return value::packed(*operand.input.value); }

Op binary_op(uint8_t symbol) {
  switch (symbol) {
    case '+': return Op::add;
    case '-': return Op::subtract;
    case '*': return Op::multiply;
    case '/': return Op::divide;
    case '^': return Op::power;
    case token::and_: return Op::both;
    case token::or_: return Op::either;
    default: return Op::compare;
  }
}

Op function_op(uint8_t symbol) {
  switch (symbol) {
    case '-': return Op::negate;
    case token::abs: return Op::absolute;
    case token::not_: return Op::logical_not;
    case token::int_: return Op::integer_part;
    default: return Op::function;
  }
}

}  // namespace

QuickExpression::QuickExpression(Vm& vm, Code& code) : stack(vm.quick.temporaries), vm_(vm), code_(code) {}

size_t QuickExpression::take(std::span<const Step> steps, const Scope& scope) {
  const Step& step = steps.front();
  if (scope.depth + step.depth > most_depth || stack.size() == QuickStack::capacity) return 0;
  const bool is_literal_argument = step.action == Action::string && steps.size() > 1 &&
                                   steps[1].action == Action::function && steps[1].type == Type::string;
  if (is_literal_argument) return function_of_literal(step, steps[1].symbol, scope) ? 2 : 0;
  return take_one(step, scope) ? 1 : 0;
}

bool QuickExpression::take_one(const Step& step, const Scope& scope) {
  const bool is_numeric = step.type == Type::number;
  switch (step.action) {
    case Action::number: return number(step, scope);
    case Action::string: return string_literal(step, scope);
    case Action::variable: return variable(step, scope);
    case Action::string_variable: return string_variable(step, scope);
    case Action::constant: return constant(step.symbol);
    case Action::function: return has(1, step.type) && function(step.symbol);
    case Action::binary: return is_numeric ? has(2) && binary(step.symbol) : string_operator(step.symbol);
    case Action::screen_function:
      if (step.symbol == token::screen) return screen_string(step, scope);
      return compute(step.symbol == token::attr ? Op::attribute : Op::point, 2);
    case Action::open_array:
      brackets_.push_back({Bracket::array, stack.size(), &look_up(step, scope).value});
      return true;
    case Action::omitted: return string_subscript(step);
    case Action::subscript:
      if (!is_numeric) return has(1) && string_subscript(step);
      return is_within(Bracket::array) && has(1) && (step.symbol == ',' || step.symbol == ')');
    case Action::element: return element();
    case Action::open_call: return is_numeric && open_call(step, scope);
    case Action::argument: return is_numeric && is_within(Bracket::call) && has(1) && argument(step);
    case Action::call: return is_within(Bracket::call) && call(step, scope);
    default: return false;
  }
}

bool QuickExpression::has(size_t count, Type type) const {
  if (stack.size() < count + (brackets_.empty() ? 0 : brackets_.back().base)) return false;
  for (size_t depth = 0; depth < count; ++depth)
    if (stack.from_top(depth).type != type) return false;
  return true;
}

Variable& QuickExpression::look_up(const Step& step, const Scope& scope) {
  Variable& named = variable_of(vm_, scope.text, step);
  if (!vm_.m.is_timed) return named;
  if (scope.parameters == 0 || !timing::bill_parameter_search(fare_.fixed, vm_.m.memory, scope.parameters, named))
    fare_.variables.push_back(&named);
  return named;
}

std::vector<Instruction> QuickExpression::finish(Op for_work_space) {
  std::vector<Instruction>& made = stack.instructions;
  if (vm_.m.is_timed) made.insert(made.begin(), {.op = Op::charge, .fare = code_.keep(std::move(fare_))});
  if (moves_counts_) made.insert(made.begin(), {Op::keep_counts});
  if (uses_work_space) made.insert(made.begin(), {for_work_space});
  return std::move(made);
}

bool QuickExpression::compute(Op op, size_t count, Type given) {
  if (!has(count, given)) return false;
  stack.compute(op, count);
  return true;
}

bool QuickExpression::push_constant(Value value, Type type) {
  stack.push({Source::value, {.value = code_.constant(value)}, type, true});
  return true;
}

bool QuickExpression::push_constant(Result result, size_t in_place_of) {
  Value value;
  if (!result || !value::unpack(result.value, value)) return false;
  stack.drop(in_place_of);
  return push_constant(value);
}

/// Puts the result of an operation in place of its `count` operands, which are constants.
bool QuickExpression::fold(Result result, Operation operation, size_t count) {
  const Value first = *stack.from_top(count - 1).input.value, last = *stack.from_top(0).input.value;
  if (!push_constant(result, count)) return false;
  if (vm_.m.is_timed) fare_.fixed.add(Part::other, machine::work::operation(operation, first, last, vm_.m.fixes));
  return true;
}

bool QuickExpression::number(const Step& step, const Scope& scope) {
  const bool is_in_memory = scope.text.is_watched && step.length != 0;
  const Cell cell = number_of(vm_, code_, scope.text, step);
  if ((is_in_memory && scope.text.is_changing) || !push_constant({Number::from_bytes(*cell)}, 0)) {
    stack.push({Source::cell, {cell}});
  } else if (is_in_memory) {
    vm_.m.watch.add(step.start + step.length - number_size, step.start + step.length - 1, mark::compiled);
  }
  return true;
}

bool QuickExpression::variable(const Step& step, const Scope& scope) {
  Variable& named = look_up(step, scope);
  const bool may_be_parameter = scope.parameters != 0 && step.length == 1;
  const auto argument = may_be_parameter ? find_argument(vm_.m.memory, scope.parameters, named.letter) : std::nullopt;
  stack.push({Source::cell, {argument ? code_.number_at(vm_.m.memory.data(*argument)) : &named.value}});
  return true;
}

bool QuickExpression::constant(uint8_t symbol) {
  if (symbol == token::pi) return push_constant({pi}, 0);
  if (symbol == token::inkey) return look_at_keys(Op::key, 0, Type::string);
  if (symbol != token::rnd) return false;
  moves_counts_ = true;
  return compute(Op::random, 0);
}

/// A look at a live keyboard cannot be undone.
bool QuickExpression::look_at_keys(Op op, size_t count, Type result) {
  if (vm_.m.keyboard.is_live || !has(count)) return false;
  moves_counts_ = true;
  stack.compute(op, count, result);
  return true;
}

bool QuickExpression::function(uint8_t symbol) {
  if (symbol == token::peek) return compute(Op::peek, 1);
  if (symbol == token::in) return look_at_keys(Op::port, 1, Type::number);
  if (symbol == token::chr) return make_string(Op::character, 1, Type::number);
  if (symbol == token::len || symbol == token::code)
    return compute(symbol == token::len ? Op::length : Op::code, 1, Type::string);
  const Function pure = pure_function(symbol);
  if (pure == nullptr || !has(1)) return false;
  const Operand operand = stack.from_top(0);
  if (operand.is_constant && fold(pure(constant_in(operand), vm_.m.fixes), unary_operation(symbol), 1)) return true;
  Instruction& made = stack.compute(function_op(symbol), 1);
  made.function = pure;
  made.symbol = symbol;
  return true;
}

bool QuickExpression::binary(uint8_t symbol) {
  const Operand left = stack.from_top(1), right = stack.from_top(0);
  if (left.is_constant && right.is_constant)
    if (fold(operate(symbol, constant_in(left), constant_in(right), vm_.m.fixes), binary_operation(symbol), 2))
      return true;
  // A divisor is put in full form once, and not every time, unless the ROM's time for doing so is wanted.
  if (symbol == '/' && right.is_constant && !vm_.m.is_timed) push_constant({restack(constant_in(right))}, 1);
  if (binary_op(symbol) != Op::compare) return compute(binary_op(symbol), 2);
  const Relation relation = relation_of(symbol);
  stack.compute(Op::compare, 2, Type::number, fivebyte::detail::exchanges(relation)).symbol =
      value::signs_for(relation);
  return true;
}

bool QuickExpression::close_array(Op one, Op two) {
  if (!is_within(Bracket::array) || count_within() == 0 || count_within() > 2) return false;
  stack.apply(count_within() == 1 ? one : two, count_within()).subject = brackets_.back().variable;
  brackets_.pop_back();
  return true;
}

bool QuickExpression::element() {
  if (!close_array(Op::element, Op::element_2d)) return false;
  stack.push({});
  return true;
}

bool QuickExpression::string_literal(const Step& step, const Scope& scope) {
  if (!scope.text.is_watched || step.symbol == '"') return false;
  const String literal{static_cast<Address>(step.start), static_cast<uint16_t>(step.length), vm_.m.memory[step.at]};
  return push_constant(value::of_string(literal), Type::string);
}

bool QuickExpression::string_variable(const Step& step, const Scope& scope) {
  Variable& named = look_up(step, scope);
  if (scope.parameters != 0 && find_argument(vm_.m.memory, scope.parameters, named.letter)) return false;
  brackets_.push_back({Bracket::string, stack.size(), &named.value});
  return step.symbol == '(' || close_string(Op::string, 0);
}

/// Takes a$(x), a$(x,y) and a$(x TO y), where either bound may be left out.
bool QuickExpression::string_subscript(const Step& step) {
  const bool is_omitted = step.action == Action::omitted;
  if (is_within(Bracket::slice))
    return step.symbol == ')' && (is_omitted ? close_string(Op::string_rest, 1) : close_string(Op::string_slice, 2));
  if (!is_within(Bracket::string)) return false;
  if (step.symbol == token::to) {
    if (is_omitted) push_constant(value::small(1));
    brackets_.back().kind = Bracket::slice;
    return count_within() == 1;
  }
  if (is_omitted || step.symbol != ')') return !is_omitted && step.symbol == ',';
  return count_within() == 1 ? close_string(Op::string_item, 1) : close_string(Op::string_character, 2);
}

bool QuickExpression::close_string(Op op, size_t count) {
  if (count_within() != count) return false;
  stack.compute(op, count, Type::string).subject = brackets_.back().variable;
  brackets_.pop_back();
  return true;
}

bool QuickExpression::string_operator(uint8_t symbol) {
  if (symbol == '+') return make_string(Op::join, 2, Type::string);
  if (symbol != token::and_) return has(2, Type::string) && compare_strings(symbol);
  const size_t base = brackets_.empty() ? 0 : brackets_.back().base;
  if (stack.size() < base + 2 || !has(1) || stack.from_top(1).type != Type::string) return false;
  stack.compute(Op::string_and, 2, Type::string);
  return true;
}

bool QuickExpression::make_string(Op op, size_t count, Type given) {
  if (work_space != 0 || !has(count, given)) return false;
  uses_work_space = true;
  stack.compute(op, count, Type::string);
  return true;
}

/// The ROM leaves a spare copy of the result, which takes the place of any operand that is waiting. So none may be.
bool QuickExpression::screen_string(const Step& step, const Scope& scope) {
  if (!holds(2) || !scope.text.is_watched || !make_string(Op::screen_string, 2, Type::number)) return false;
  stack.instructions.back().symbol = language::Scanner(scope.text.bytes, step.at).next();
  return true;
}

/// The op wants a constant on its left, so one on the right changes sides.
bool QuickExpression::compare_strings(uint8_t symbol) {
  if (binary_op(symbol) != Op::compare) return false;
  const uint8_t signs = value::signs_of_strings(relation_of(symbol));
  const bool changes_sides = stack.from_top(0).is_constant && stack.from_top(1).source == Source::held;
  if (changes_sides) stack.exchange();
  stack.compute(Op::compare_strings, 2).symbol = changes_sides ? value::mirrored(signs) : signs;
  return true;
}

/// Programs save memory with VAL "10" and CODE "d".
bool QuickExpression::function_of_literal(const Step& literal, uint8_t symbol, const Scope& scope) {
  const ByteView text = scope.text.bytes.subspan(literal.start, literal.length);
  if (std::find(text.begin(), text.end(), '"') != text.end()) return false;
  const bool is_folded = (symbol == token::val && value_of_literal(text)) ||
                         (symbol == token::code && push_constant(value::small(text.empty() ? 0 : text[0]))) ||
                         (symbol == token::len && push_constant(value::small(literal.length)));
  if (is_folded && scope.text.is_watched)
    vm_.m.watch.add(literal.start, literal.start + literal.length, mark::compiled);
  return is_folded;
}

bool QuickExpression::value_of_literal(ByteView typed) {
  const std::optional<Number> value = plain_number(typed, vm_.m.fixes);
  work_space += static_cast<int>(typed.size() + 1 + language::hidden_number_size);
  if (value && vm_.m.is_timed) fare_.fixed.add(timing::price_typed_expression(typed, vm_.m.fixes));
  return value && !uses_work_space && work_space <= most_work_space && push_constant({*value}, 0);
}

bool QuickExpression::open_call(const Step& step, const Scope& scope) {
  const std::optional<Found> definition = vm_.searches.definition(scope.text.bytes[step.start], false);
  if (!definition || (vm_.m.memory[definition->at] == ')') != (step.symbol == ')')) return false;
  fare_.fixed.add(Part::line_search, definition->work);
  brackets_.push_back({Bracket::call, stack.size(), nullptr, definition->at, definition->at});
  return true;
}

bool QuickExpression::argument(const Step& step) {
  Memory& memory = vm_.m.memory;
  const Parameter parameter = parameter_at(memory, brackets_.back().next_parameter);
  if (parameter.is_string || step.symbol != parameter.separator()) return false;
  if (!Memory::is_ram(parameter.argument, number_size)) return false;
  brackets_.back().next_parameter = parameter.next;
  vm_.m.watch.add_argument(parameter.argument);
  stack.apply(Op::argument, 1).subject = code_.number_at(memory.data(parameter.argument));
  return true;
}

/// The body is compiled in place of the call. Any change to its text then drops all code.
bool QuickExpression::call(const Step& step, const Scope& scope) {
  const Bracket opened = brackets_.back();
  const language::Parse body = parse_function_body(vm_.m.memory, opened.next_parameter);
  inlined_steps_ += static_cast<int>(body.steps.size());
  if (body.fault || body.reach >= vm_.m.memory[sysvar::vars] || inlined_steps_ > most_inlined_steps) return false;
  if (calls_other_text(body.steps)) return false;
  const Scope inner{{vm_.m.memory.all(), true}, opened.parameters, scope.depth + step.depth};
  for (std::span<const Step> rest = body.steps; !rest.empty();) {
    const size_t taken = take(rest, inner);
    if (taken == 0) return false;
    rest = rest.subspan(taken);
  }
  if (!has(1)) return false;
  brackets_.pop_back();
  vm_.m.watch.add(opened.parameters, body.reach, mark::jumped);
  vm_.code.note_inlined_function();
  if (vm_.m.is_timed)
    fare_.fixed.add(
        timing::price_expression({inner.text.bytes, false, vm_.m.fixes}, body.steps, opened.next_parameter, body.end));
  // A bare parameter must not change if the function is called again.
  return stack.from_top(0).source != Source::cell || compute(Op::load, 1);
}

}  // namespace fivebyte::vm
