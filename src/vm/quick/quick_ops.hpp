// What each quick instruction does. Every one gives the instruction to run next.
#pragma once

#include "machine/arithmetic_work.hpp"
#include "machine/graphics.hpp"
#include "machine/output.hpp"
#include "machine/ports.hpp"
#include "machine/screen.hpp"
#include "machine/streams.hpp"
#include "machine/timekeeping.hpp"
#include "machine/variables.hpp"
#include "vm/operators.hpp"
#include "vm/pausing.hpp"
#include "vm/quick/quick_data.hpp"
#include "vm/step_operations.hpp"
#include "vm/timing/searching.hpp"
#include "vm/vm.hpp"
#include "z80/code_run.hpp"

namespace fivebyte::vm {

namespace work = machine::work;

/// It lives in registers, so all its functions are inlined into the loop that dispatches them.
/// With `is_timed`, each op bills just what the meters of general code would: see timing/meters.cpp.
template <bool is_timed>
class QuickOps {
 public:
  using Next = const Instruction*;
  using This = const Instruction&;

  explicit QuickOps(Vm& vm) : vm_(vm), m_(vm.m), fuel_(vm.stint.fuel) {}

  void count_statements() { vm_.count_statements(fuel_); }
  /// Tells the compiler that nothing is held, which frees the registers.
  void let_go() { held_ = {}; }

  /// Fetches the operands of an op, and runs it if they are there and well formed.
  template <Next (QuickOps::*op)(This, Value), Source source>
  Next with(This i) {
    Value x;
    return FIVEBYTE_MOSTLY(fetch<source>(i.left, x)) ? (this->*op)(i, x) : i.fallback;
  }

  template <Next (QuickOps::*op)(This, Value, Value), Source left, Source right>
  Next with(This i) {
    Value a, b;
    return FIVEBYTE_MOSTLY(fetch<left>(i.left, a) && fetch<right>(i.right, b)) ? (this->*op)(i, a, b) : i.fallback;
  }

  Next add(This i, Value a, Value b) {
    bill_for<work::sum>(a, b);
    return calculate<value::sum>(i, a, b);
  }
  Next subtract(This i, Value a, Value b) {
    bill_for<work::difference>(a, b);
    return calculate<value::difference>(i, a, b);
  }
  Next multiply(This i, Value a, Value b) {
    bill_for<work::product>(a, b);
    return calculate<value::product>(i, a, b);
  }

  Next both(This i, Value a, Value b) {
    bill(Cost::logic);
    return calculate<value::conjunction>(i, a, b);
  }
  Next either(This i, Value a, Value b) {
    bill(Cost::logic);
    return calculate<value::disjunction>(i, a, b);
  }
  Next power(This i, Value a, Value b) {
    bill_for<work::operation>(Operation::power, a, b, m_.fixes);
    return hold(i, operate('^', value::packed(a), value::packed(b), m_.fixes));
  }

  /// No other op needs the fixes: they give up on meeting -65536.
  Next divide(This i, Value a, Value b) {
    bill_for<work::quotient>(a, b);
    Arithmetic c({.division = m_.fixes.division});
    held_ = value::quotient(c, a, b);
    return go_on_if(i, !c.gave_up());
  }

  Next compare(This i, Value a, Value b) {
    bill_for<work::comparison>(a, b);
    Arithmetic c({});
    const int64_t order = value::order(c, a, b);
    return c.gave_up() ? i.fallback : hold(i, value::truth(value::is_among(i.symbol, order)));
  }

  Next load(This i, Value x) { return hold(i, x); }
  Next spill(This i, Value x) {
    *i.temporary = x;
    return &i + 1;
  }
  Next negate(This i, Value x) {
    bill_for<work::negation>(x);
    return hold(i, Arithmetic::negate(x));
  }
  Next absolute(This i, Value x) {
    bill_for<work::negation>(x);
    return hold(i, Arithmetic::abs(x));
  }
  Next logical_not(This i, Value x) {
    bill(Cost::logical_not);
    return hold(i, value::truth(x.is_zero()));
  }
  Next function(This i, Value x) {
    if constexpr (is_timed) bill_for<work::operation>(unary_operation(i.symbol), x, Value(), m_.fixes);
    return hold(i, i.function(value::packed(x), m_.fixes));
  }

  Next integer_part(This i, Value x) {
    bill_for<work::integer_part>(x, m_.fixes);
    if (value::is_small(x)) return hold(i, x);
    const int places = value::point - x.exponent();
    const int64_t floor = x.mantissa() >> std::clamp(places, 0, 32);
    if (FIVEBYTE_MOSTLY(places > 16 || (places == 16 && floor > 0))) return hold(i, value::small(floor));
    return hold(i, i.function(value::packed(x), m_.fixes));
  }

  Next peek(This i, Value address) {
    const uint32_t at = whole(address);
    if (at >= machine::area::memory_size || (m_.watch.marks(at) & machine::mark::control) != 0) return i.fallback;
    if (at < machine::area::font && !m_.has_original_rom && !m_.has_told_of_rom) return i.fallback;
    return hold(i, value::small(m_.memory[at]));
  }

  Next point(This i, Value across, Value up) {
    const uint32_t x = whole(across), y = whole(up);
    if (x >= machine::plot_width || y >= machine::plot_height) return i.fallback;
    return hold(i, value::truth(machine::is_ink_at(m_.memory, x, y)));
  }

  Next attribute(This i, Value down, Value across) {
    const uint32_t row = whole(down), column = whole(across);
    return (row | column) > 0xFF ? i.fallback : hold(i, value::small(machine::attribute_at(m_.memory, row, column)));
  }

  Next keep_counts(This i) {
    vm_.quick.kept_counts.keep(m_);
    return &i + 1;
  }
  Next keep_work_space(This i) {
    vm_.quick.kept_work_space.keep(m_.memory);
    return &i + 1;
  }
  Next clear_work_space(This i) {
    machine::clear_work_space(m_.memory);
    return keep_work_space(i);
  }

  Next key(This i) {
    if (FIVEBYTE_RARELY(!m_.keyboard.is_deserted())) return i.fallback;
    ++m_.keyboard.looks;
    return hold(i, value::of_string({}));
  }
  Next port(This i, Value address) {
    const uint32_t number = whole(address);
    if (number > 0xFFFF || !m_.keyboard.is_deserted()) return i.fallback;
    return hold(i, value::small(machine::read_port(m_, number, true)));
  }

  Next random(This i) { return hold(i, Result{next_random(m_.memory)}); }

  Next element(This i, Value subscript) { return hold_number_at(i, locate(i, subscript)); }
  Next element_2d(This i, Value row, Value column) { return hold_number_at(i, locate(i, row, column)); }
  Next target(This i, Value subscript) { return aim_at(i, locate(i, subscript)); }
  Next target_2d(This i, Value row, Value column) { return aim_at(i, locate(i, row, column)); }

  Next string(This i) { return go_on_if(i, strings(i).whole(held_)); }
  Next string_item(This i, Value subscript) {
    if (is_timed && strings(i).has_rows()) bill(Cost::row_chosen);
    return go_on_if(i, strings(i).item(held_, whole(subscript)));
  }
  Next string_rest(This i, Value first) { return go_on_if(i, strings(i).slice(held_, whole(first), 0, true)); }
  Next string_slice(This i, Value first, Value last) {
    return go_on_if(i, strings(i).slice(held_, whole(first), whole(last)));
  }
  Next string_character(This i, Value row, Value column) {
    return go_on_if(i, strings(i).character(held_, whole(row), whole(column)));
  }

  Next length(This i, Value string) { return hold(i, value::small(value::as_string(string).length)); }
  Next code(This i, Value given) {
    machine::String string = value::as_string(given);
    return hold(i, value::small(string.length == 0 ? 0 : m_.memory[string.start]));
  }
  Next compare_strings(This i, Value a, Value b) { return hold(i, value::truth(are_strings_related(i, a, b))); }
  Next if_compare_strings(This i, Value a, Value b) { return branch(i, are_strings_related(i, a, b)); }

  Next string_and(This i, Value given, Value condition) {
    machine::String string = value::as_string(given);
    if (condition.is_zero()) string.length = 0;
    return hold(i, value::of_string(string));
  }

  Next character(This i, Value x) {
    const uint32_t byte = whole(x);
    if (byte > 0xFF || !has_work_space_for(1)) return i.fallback;
    const Address at = machine::reserve(m_, 1, 0);
    m_.memory.set(at, byte);
    return hold(i, value::of_string({at, 1, static_cast<uint8_t>(byte)}));
  }

  Next join(This i, Value a, Value b) {
    machine::String left = value::as_string(a), right = value::as_string(b);
    if (!has_work_space_for(left.length + right.length)) return i.fallback;
    const uint16_t length = left.length + right.length;
    const Address at = machine::reserve(m_, length, 0);
    if constexpr (is_timed) m_.bill.add_block_move(at, left.start, left.length);
    if constexpr (is_timed) m_.bill.add_block_move(at, right.start, right.length);
    m_.memory.move(at, left.start, left.length);
    m_.memory.move(at + left.length, right.start, right.length);
    return hold(i, value::of_string({at, length, left.flags}));
  }

  Next let_string(This i, Value x) {
    machine::String string = value::as_string(x);
    if (i.symbol == 0) machine::clear_work_space(m_.memory);
    if (!quick_data::is_simple_string(i.variable->value) || !has_work_space_for(string.length)) return i.fallback;
    if (FIVEBYTE_RARELY(i.length != 0)) take_work_space(m_, i.length);
    bill(Cost::let_string);
    if constexpr (is_timed) m_.bill.add_block_move(m_.memory[machine::sysvar::e_line], string.start, string.length);
    return machine::replace_string(m_, *i.variable, string) ? pass(i) : i.fallback;
  }

  Next print_at(This i, Value down, Value across) {
    const uint32_t row = whole(down), column = whole(across);
    if ((row | column) > 0xFF) return i.fallback;
    return print_item(i, [&] { machine::print_position_control(m_, code::at, row, column); });
  }
  Next print_colour(This i, Value x) {
    const uint32_t colour = whole(x);
    if (colour > 0xFF) return i.fallback;
    return print_item(i, [&] { machine::print_colour(m_, code::ink + i.symbol - token::ink, colour); });
  }
  Next print_number(This i, Value x) {
    bill_for<work::writing>(value::packed(x), m_.fixes);
    return print_item(i, [&] { machine::print_number(m_, value::packed(x)); });
  }
  Next print_string(This i, Value x) {
    return print_item(i, [&] { machine::print(m_, value::as_string(x)); });
  }

  Next argument(This i, Value x) {
    value::write(*i.subject, x);
    return &i + 1;
  }
  Next push(This i, Value x) { return push_bytes(i, value::packed(x)); }
  Next push_string(This i, Value x) { return push_bytes(i, machine::as_number(value::as_string(x))); }

  Next let(This i, Value x) { return FIVEBYTE_RARELY(*i.subject == nullptr) ? i.fallback : assign(i, *i.subject, x); }
  Next if_true(This i, Value condition) { return branch(i, !condition.is_zero()); }

  Next if_compare(This i, Value a, Value b) {
    bill_for<work::comparison>(a, b);
    Arithmetic c({});
    const int64_t order = value::order(c, a, b);
    return c.gave_up() ? i.fallback : branch(i, value::is_among(i.symbol, order));
  }

  /// The limit lies in the temporary after the first value's.
  Next for_loop(This i, Value first, Value step) {
    uint8_t* const loop = *i.subject;
    Arithmetic c({});
    Value limit = i.left.value[1];
    if (!is_loop(loop) || has_passed(c, first, limit, step) || c.gave_up()) return i.fallback;
    bill_for<work::loop_test>(first, limit, step);
    value::write(loop + machine::loop::limit, limit);
    value::write(loop + machine::loop::step, step);
    Memory::set_word_at(loop + machine::loop::line, i.line);
    loop[machine::loop::statement] = i.statement + 1;
    return assign(i, loop, first);
  }

  Next next(This i) {
    constexpr int step = machine::loop::step, limit = machine::loop::limit;
    uint8_t* const loop = *i.subject;
    if (FIVEBYTE_RARELY(!is_loop(loop))) return i.fallback;
    const uint32_t now = value::body_at(loop), by = value::body_at(loop + step), end = value::body_at(loop + limit);
    if (FIVEBYTE_RARELY((loop[0] | loop[step] | loop[limit]) != 0)) return next_in_general(i, loop);
    if (FIVEBYTE_RARELY(!value::is_natural(now | by | end | (now + by)))) return next_in_general(i, loop);
    bill(Cost::small_sum);
    bill_for<work::loop_test>(value::small((now + by) >> 8), value::small(end >> 8), value::small(by >> 8));
    return repeat_unless(now + by > end, i, loop, Number::from_parts(0, now + by));
  }

  Next go_to(This i, Value number) {
    const uint32_t line = whole(number);
    return FIVEBYTE_MOSTLY(line <= last_target) && can_jump(i, jump_key(line, 0)) ? jump(i, line) : i.fallback;
  }

  Next go_sub(This i, Value number) {
    const uint32_t line = whole(number);
    if (line > last_target || !can_jump(i, jump_key(line, 0))) return i.fallback;
    if (m_.sp - m_.memory[machine::sysvar::worksp] <= ample_room + machine::return_point_size) return i.fallback;
    machine::push_return(m_, {i.line, static_cast<uint8_t>(i.statement + 1)});
    return jump(i, line);
  }

  Next go_back(This i) {
    machine::ReturnPoint point = machine::top_return(m_);
    if (machine::is_end_marker(point) || !can_jump(i, jump_key(point.line, point.statement))) return i.fallback;
    machine::pop_return(m_);
    return jump(i, point.line);
  }

  Next poke(This i, Value address, Value given) {
    const uint32_t at = whole(address), byte = whole(given);
    if (at >= machine::area::memory_size || byte > 0xFF || !machine::is_unwatched(m_, at)) return i.fallback;
    if (z80::holds_return_address(m_, at)) return i.fallback;
    m_.memory.set(at, byte);
    return pass(i);
  }

  Next plot(This i, Value across, Value up) {
    const uint32_t x = whole(across), y = whole(up);
    if (x >= machine::plot_width || y >= machine::plot_height) return i.fallback;
    machine::begin_graphics(m_.memory);
    machine::plot_point(m_.memory, x, y);
    return pass(i);
  }

  Next pass(This i) {
    --fuel_;
    let_go();
    return &i + 1;
  }

  /// Starts a statement of general instructions.
  Next begin(This i) {
    locate_statement(m_.memory, i);
    return pass(i);
  }

  Next open_print(This i) {
    return as_general(i, [&] { machine::begin_printing(m_, machine::stream::screen); });
  }

  Next end_statement(This i) {
    let_go();
    if (FIVEBYTE_RARELY(vm_.stint.patience <= 1 || !m_.memory[machine::flag::no_jump] || !may_carry_on(vm_)))
      return as_general(i, [&] { i.routine(vm_, i); });
    --vm_.stint.patience;
    return &i + 1;
  }

  Next next_line(This i) {
    let_go();
    return can_jump_to_next_line(i) ? i.link : i.fallback;
  }
  static Next rejoin(This i) { return i.fallback; }

  Next start(This i) {
    let_go();
    if constexpr (is_timed) {
      machine::pay(m_);
      if (FIVEBYTE_RARELY(is_time_up(m_))) return i.fallback;
      m_.bill.add(i.fare->fixed);
    }
    return &i + 1;
  }

  Next charge(This i) {
    let_go();
    if constexpr (is_timed) {
      vm_.quick.kept_bill = m_.bill;
      m_.bill.add(i.fare->fixed);
      for (machine::Variable* const variable : i.fare->variables) {
        if (FIVEBYTE_RARELY(variable->value == nullptr)) return i.fallback;
        m_.bill.add(machine::Part::variable_search, timing::passing_variables(m_, *variable));
      }
    }
    return &i + 1;
  }

  Next arrive(This i) {
    if constexpr (is_timed) m_.bill.add(i.fare->fixed);
    return i.fallback;
  }

 private:
  using Memory = machine::Memory;
  using Cost = machine::Cost;

  static constexpr uint32_t last_target = 0x3FFF;
  static constexpr int allowance = 100;  // `ample_room` counts TEST-ROOM's own, which `free_room` has taken off

  void bill(Cost cost, uint64_t count = 1) {
    if constexpr (is_timed) m_.bill.add(cost, count);
  }

  /// Bills what a function of arithmetic_work.hpp gives.
  template <auto work_for, class... Operands>
  void bill_for(Operands... operands) {
    if constexpr (is_timed) m_.bill.add(machine::Part::other, work_for(operands...));
  }

  /// Rounds a subscript, an address or a coordinate.
  uint32_t whole(Value x) {
    bill_for<work::rounding>(x, m_.fixes);
    return value::whole(x);
  }

  template <Source source>
  bool fetch(Input from, Value& to) const {
    if constexpr (source == Source::cell) return FIVEBYTE_MOSTLY(*from.cell != nullptr) && value::read(*from.cell, to);
    to = source == Source::held ? held_ : *from.value;
    return true;
  }

  static Next go_on_if(This i, bool is_well) { return FIVEBYTE_MOSTLY(is_well) ? &i + 1 : i.fallback; }
  Next hold(This i, Value x) {
    held_ = x;
    return &i + 1;
  }
  Next hold(This i, Result result) { return go_on_if(i, value::unpack(result.value, held_) && result); }
  Next hold_number_at(This i, const uint8_t* bytes) {
    return go_on_if(i, bytes != nullptr && value::read(bytes, held_));
  }

  template <Value (*operation)(Arithmetic&, Value, Value)>
  Next calculate(This i, Value a, Value b) {
    Arithmetic c({});
    held_ = operation(c, a, b);
    return go_on_if(i, !c.gave_up());
  }

  uint8_t* locate(This i, Value subscript) { return quick_data::element(*i.subject, whole(subscript)); }
  uint8_t* locate(This i, Value row, Value column) {
    return quick_data::element(*i.subject, whole(row), whole(column));
  }
  Next aim_at(This i, uint8_t* element) {
    vm_.quick.target = element;
    return go_on_if(i, element != nullptr);
  }
  quick_data::Strings strings(This i) const { return {m_.memory, *i.subject}; }

  bool are_strings_related(This i, Value a, Value b) {
    if constexpr (is_timed)
      bill(Cost::character_compared, common_length(m_.memory, value::as_string(a), value::as_string(b)));
    return value::is_among(i.symbol, order_of(m_.memory, value::as_string(a), value::as_string(b)));
  }

  /// Making room under a calculator stack that is not empty would move it, and that could not be undone.
  bool has_work_space_for(int count) const {
    return FIVEBYTE_MOSTLY(m_.memory[machine::sysvar::stkbot] == m_.memory[machine::sysvar::stkend] &&
                           machine::free_room(m_) - count >= ample_room);
  }

  /// Readies the machine for general code to use an expression's value, if it may. After a USR, the numbers that were
  /// copied from the text may no longer be those in it.
  bool hand_over(This i) {
    let_go();
    if (FIVEBYTE_RARELY(machine::free_room(m_) < ample_room - allowance || m_.watch.disturbance() != 0)) return false;
    if (FIVEBYTE_RARELY(i.length != 0)) take_work_space(m_, i.length);
    return true;
  }
  FIVEBYTE_OUTLINE static void take_work_space(machine::Machine& m, uint16_t count) { machine::reserve(m, count, 0); }

  Next push_bytes(This i, Number bytes) {
    if (!hand_over(i)) return i.fallback;
    machine::put_back(m_, bytes);
    return &i + 1;
  }

  /// For work that may give a report, or pause.
  template <class Action>
  Next as_general(This i, Action action) {
    let_go();
    count_statements();
    vm_.next = &i + 1;
    action();
    return vm_.next;
  }

  template <class Action>
  Next print_item(This i, Action action) {
    return hand_over(i) ? as_general(i, action) : i.fallback;
  }

  /// Programs read DEST to find where the last variable that they assigned to is.
  void note_assigned(const uint8_t* variable) {
    m_.memory.set(machine::sysvar::dest, variable - 1 - m_.memory.data(0));
  }

  Next assign(This i, uint8_t* variable, Value x) {
    value::write(variable, x);
    note_assigned(variable);
    return pass(i);
  }

  static bool is_loop(const uint8_t* value) {
    return FIVEBYTE_MOSTLY(value != nullptr) && FIVEBYTE_MOSTLY((value[-1] & machine::loop::name_bit) != 0);
  }

  /// NEXT-LOOP, 1DDAh.
  static bool has_passed(Arithmetic& c, Value now, Value limit, Value step) {
    return value::order(c, step.is_negative() ? limit : now, step.is_negative() ? now : limit) > 0;
  }

  Next next_in_general(This i, uint8_t* loop) {
    Value now, step, limit;
    if (!value::read(loop, now) || !value::read(loop + machine::loop::step, step)) return i.fallback;
    if (!value::read(loop + machine::loop::limit, limit)) return i.fallback;
    Arithmetic c({});
    bill_for<work::sum>(now, step);
    now = value::sum(c, now, step);
    bill_for<work::loop_test>(now, limit, step);
    const bool is_over = has_passed(c, now, limit, step);
    return c.gave_up() ? i.fallback : repeat_unless(is_over, i, loop, value::packed(now));
  }

  Next repeat_unless(bool is_over, This i, uint8_t* loop, Number now) {
    const LineNumber line = Memory::word_at(loop + machine::loop::line);
    let_go();
    if (FIVEBYTE_MOSTLY(!is_over) && !can_jump(i, jump_key(line, loop[machine::loop::statement]))) return i.fallback;
    now.to_bytes(loop);
    note_assigned(loop);
    return FIVEBYTE_RARELY(is_over) ? pass(i) : jump(i, line);
  }

  Next branch(This i, bool holds) {
    if (holds) return pass(i);
    let_go();
    if (!can_jump_to_next_line(i)) return i.fallback;
    --fuel_;
    return i.link;
  }

  /// These leave the target in the instruction's link.
  bool can_jump(This i, JumpKey key) {
    let_go();
    return FIVEBYTE_MOSTLY(fuel_ > 0) && (FIVEBYTE_MOSTLY(i.key == key) || relink(vm_, i, key));
  }
  bool can_jump_to_next_line(This i) const {
    return FIVEBYTE_MOSTLY(fuel_ > 0) && (FIVEBYTE_MOSTLY(i.link != nullptr) || relink(vm_, i, line_key(i.next_line)));
  }

  FIVEBYTE_OUTLINE static bool relink(const Vm& vm, This i, JumpKey key) {
    i.link = vm.code.target(key);
    i.key = i.link != nullptr ? key : no_key;
    return i.link != nullptr;
  }

  Next jump(This i, LineNumber line) {
    m_.memory.set(machine::sysvar::newppc, line);
    --fuel_;
    return i.link;
  }

  Vm& vm_;
  machine::Machine& m_;
  int fuel_;
  Value held_;  // the last result
};

}  // namespace fivebyte::vm
