#include "vm/timing/meters.hpp"

#include <fivebyte/functions.hpp>
#include <fivebyte/text.hpp>

#include "machine/arithmetic_work.hpp"
#include "machine/beeper.hpp"
#include "machine/run_variables.hpp"
#include "machine/screen.hpp"
#include "machine/variables.hpp"
#include "vm/operators.hpp"
#include "vm/step_operations.hpp"
#include "vm/timing/fixed_prices.hpp"
#include "vm/timing/searching.hpp"
#include "vm/vm.hpp"

namespace fivebyte::vm::timing {

using namespace machine;

namespace {

using This = const Instruction&;

FIVEBYTE_INLINE work::Operand stacked(const Vm& vm, int below = 0) {
  return work::operand(operand_of(vm.m.memory, below));
}
String stacked_string(const Vm& vm, int below = 0) { return as_string(operand_of(vm.m.memory, below)); }
void calculate(Vm& vm, const Work& work) { vm.m.bill.add(Part::other, work); }

void meter_name(Vm& vm, This i) {
  Machine& m = vm.m;
  if (is_in_function(m.memory) && bill_parameter_search(m.bill, m.memory, m.memory[sysvar::defadd], *i.variable))
    return;
  m.bill.add(Part::variable_search, passing_variables(m, *i.variable));
}

template <int count>
void meter_integers(Vm& vm, This /*i*/) {
  for (int below = 0; below < count; ++below) calculate(vm, work::rounding(stacked(vm, below), vm.m.fixes));
}

void meter_last_string_subscript(Vm& vm, This i) {
  meter_integers<1>(vm, i);
  if (vm.work.subscripts.back().state == Subscripts::in_array) vm.m.bill.add(Cost::row_chosen);
}

void meter_operator(Vm& vm, This i) {
  calculate(vm, work::operation(binary_operation(i.symbol), stacked(vm, 1), stacked(vm), vm.m.fixes));
}

void meter_function(Vm& vm, This i) {
  calculate(vm, work::operation(unary_operation(i.symbol), stacked(vm), {}, vm.m.fixes));
}

void meter_printed_number(Vm& vm, This /*i*/) { calculate(vm, work::writing(operand_of(vm.m.memory, 0), vm.m.fixes)); }

void meter_str(Vm& vm, This i) {
  meter_printed_number(vm, i);
  vm.m.bill.add(Cost::str_character, format(operand_of(vm.m.memory, 0), vm.m.fixes).length);
}

void meter_join(Vm& vm, This /*i*/) {
  for (const String part : {stacked_string(vm, 1), stacked_string(vm)})
    vm.m.bill.add_block_move(vm.m.memory[sysvar::stkbot], part.start, part.length);
}

void meter_string_comparison(Vm& vm, This /*i*/) {
  vm.m.bill.add(Cost::character_compared, common_length(vm.m.memory, stacked_string(vm, 1), stacked_string(vm)));
}

void meter_string_assignment(Vm& vm, This /*i*/) {
  Machine& m = vm.m;
  const String value = stacked_string(vm);
  if (m.memory[flag::new_variable] || m.memory[flag::whole_string]) {
    m.bill.add(Cost::let_string);
    return m.bill.add_block_move(m.memory[sysvar::e_line], value.start, value.length);
  }
  const Address padded = m.memory[sysvar::stkbot];
  const uint16_t room = m.memory[sysvar::strlen];
  m.bill.add(Cost::let_slice);
  m.bill.add(Cost::byte_padded, room);
  m.bill.add_block_move(padded, value.start, std::min(value.length, room));
  m.bill.add_block_move(m.memory[sysvar::dest], padded, room);
}

void meter_for_loop(Vm& vm, This /*i*/) { calculate(vm, work::loop_test(stacked(vm, 2), stacked(vm, 1), stacked(vm))); }

void meter_next(Vm& vm, This /*i*/) {
  const auto part = [&](int offset) { return vm.m.memory.number(vm.m.memory[sysvar::dest] + 1 + offset); };
  const work::Operand step = work::operand(part(loop::step));
  const work::Operand after = work::operand(add(part(0), part(loop::step), vm.m.fixes).value);
  calculate(vm, work::sum(work::operand(part(0)), step));
  calculate(vm, work::loop_test(after, work::operand(part(loop::limit)), step));
}

/// RESTORE and LIST.
void meter_line_search(Vm& vm, This i) {
  meter_integers<1>(vm, i);
  const LineNumber line = round_to_integer(operand_of(vm.m.memory, 0), vm.m.fixes).magnitude;
  vm.m.bill.add(Cost::line_passed, vm.searches.lines_before(line));
}

/// The sums that turn the pitch into a frequency. The rest hardly depend on the note.
void meter_beep(Vm& vm, This /*i*/) {
  constexpr Number slope = semitone_slope;
  const Fixes fixes = vm.m.fixes;
  const Number pitch = operand_of(vm.m.memory, 0), whole = integer_part(pitch, fixes).value;
  const Number fraction = subtract(pitch, whole, fixes).value, rise = multiply(fraction, slope).value;
  calculate(vm, work::integer_part(stacked(vm), fixes) + work::difference(stacked(vm), work::operand(whole)));
  calculate(vm, work::product(work::operand(fraction), work::operand(slope)) + work::sum(work::operand(rise), {1, 0}));
  calculate(vm, work::rounding(stacked(vm, 1), fixes) + work::product(stacked(vm, 1), work::operand(slope)));
}

/// Unless half the angle has a sine of zero, the first chord takes two more sines to aim than a circle's does.
void meter_arc(Vm& vm, This /*i*/) {
  using fivebyte::detail::half;
  const Number half_angle = multiply(operand_of(vm.m.memory, 0), half).value;
  calculate(vm, work::product(stacked(vm), work::operand(half)));
  calculate(vm, work::operation(Operation::sin, work::operand(half_angle), {}, vm.m.fixes));
  const bool is_curved = !sin(half_angle, vm.m.fixes).value.is_zero();
  if (is_curved && !(stacked(vm, 1).is_zero() && stacked(vm, 2).is_zero())) vm.m.bill.add(Cost::arc_curve);
}

void meter_screen_string(Vm& vm, This i) {
  meter_integers<2>(vm, i);
  const auto place = [&](int below) { return round_to_integer(operand_of(vm.m.memory, below), vm.m.fixes).magnitude; };
  bill_character_search(vm.m, place(1), place(0));
}

Routine meter_for_binary(const Step& step) {
  if (step.type == Type::number) return meter_operator;
  if (step.symbol == token::and_) return nullptr;
  return step.symbol == '+' ? meter_join : meter_string_comparison;
}

Routine meter_for_command(const Step& step) {
  switch (step.symbol) {
    case token::let: return step.type == Type::string ? meter_string_assignment : nullptr;
    case token::for_: return meter_for_loop;
    case token::next: return meter_next;
    case token::list:
    case token::llist:
    case token::restore: return meter_line_search;
    case token::beep: return meter_beep;
    default: return nullptr;
  }
}

Routine meter_of_its_own(const Step& step) {
  switch (step.action) {
    case Action::variable:
    case Action::variable_target:
    case Action::string_variable:
    case Action::string_target:
    case Action::open_array:
    case Action::dim_name: return meter_name;
    case Action::subscript:
      return step.type == Type::string && step.symbol == ')' ? meter_last_string_subscript : nullptr;
    case Action::binary: return meter_for_binary(step);
    case Action::function:
      return operation_of(step) ? meter_function : (step.symbol == token::str ? meter_str : nullptr);
    case Action::screen_function: return step.symbol == token::screen ? meter_screen_string : nullptr;
    case Action::print: return step.type == Type::number ? meter_printed_number : nullptr;
    case Action::command: return meter_for_command(step);
    case Action::arc: return meter_arc;
    default: return nullptr;
  }
}

}  // namespace

Routine meter_for(const Step& step) {
  if (const Routine meter = meter_of_its_own(step)) return meter;
  const int integers = integers_fetched(step);
  if (integers == 0) return nullptr;
  return integers == 1 ? meter_integers<1> : meter_integers<2>;
}

}  // namespace fivebyte::vm::timing
