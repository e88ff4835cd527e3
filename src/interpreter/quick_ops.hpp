// What each quick instruction does. Every one gives the instruction to run next.
#pragma once

#include "interpreter/operators.hpp"
#include "interpreter/vm.hpp"
#include "machine/graphics.hpp"
#include "machine/screen.hpp"
#include "machine/variables.hpp"

namespace fivebyte::interpreter {

/// It lives in registers, so all its functions are inlined into the loop that dispatches them.
class QuickOps {
 public:
  using Next = const Instruction*;
  using This = const Instruction&;

  explicit QuickOps(Vm& vm) : vm_(vm), m_(vm.m), fuel_(vm.fuel) {}

  void count_statements() { vm_.count_statements(fuel_); }

#define FIVEBYTE_OP FIVEBYTE_INLINE Next
  FIVEBYTE_OP add(This i) { return binary<sum>(i); }
  FIVEBYTE_OP subtract(This i) { return binary<difference>(i); }
  FIVEBYTE_OP multiply(This i) { return binary<product>(i); }
  FIVEBYTE_OP divide(This i) { return binary<quotient>(i); }
  FIVEBYTE_OP power(This i) { return binary<raised>(i); }
  FIVEBYTE_OP both(This i) { return binary<conjunction>(i); }
  FIVEBYTE_OP either(This i) { return binary<disjunction>(i); }
  FIVEBYTE_OP less_or_equal(This i) { return binary<related<Relation::less_or_equal>>(i); }
  FIVEBYTE_OP greater_or_equal(This i) { return binary<related<Relation::greater_or_equal>>(i); }
  FIVEBYTE_OP not_equal(This i) { return binary<related<Relation::not_equal>>(i); }
  FIVEBYTE_OP greater(This i) { return binary<related<Relation::greater>>(i); }
  FIVEBYTE_OP less(This i) { return binary<related<Relation::less>>(i); }
  FIVEBYTE_OP equal(This i) { return binary<related<Relation::equal>>(i); }

  FIVEBYTE_OP copy(This i) { return missing(i.left) ? i.fallback : give(i, {read(i.left)}); }
  FIVEBYTE_OP negate(This i) { return missing(i.left) ? i.fallback : give(i, {fivebyte::negate(read(i.left))}); }
  FIVEBYTE_OP logical_not(This i) {
    return missing(i.left) ? i.fallback : give(i, {fivebyte::logical_not(read(i.left))});
  }
  FIVEBYTE_OP integer_part(This i) {
    return missing(i.left) ? i.fallback : give(i, fivebyte::integer_part(read(i.left), m_.fixes));
  }
  FIVEBYTE_OP function(This i) { return missing(i.left) ? i.fallback : give(i, i.function(read(i.left), m_.fixes)); }

  FIVEBYTE_OP peek(This i) {
    const uint32_t at = whole(i.left);
    if (at >= machine::area::memory_size || (m_.watch.marks(at) & machine::mark::control) != 0) return i.fallback;
    if (at < machine::area::font && !m_.has_original_rom && !m_.has_told_of_rom) return i.fallback;
    return give(i, {Number::from_integer(m_.memory[at])});
  }

  FIVEBYTE_OP point(This i) {
    const uint32_t x = whole(i.left), y = whole(i.right);
    if (x >= machine::plot_width || y >= machine::plot_height) return i.fallback;
    return give(i, {Number::from_integer(machine::is_ink_at(m_.memory, x, y) ? 1 : 0)});
  }

  FIVEBYTE_OP attribute(This i) {
    const uint32_t row = whole(i.left), column = whole(i.right);
    if ((row | column) > 0xFF) return i.fallback;
    return give(i, {Number::from_integer(machine::attribute_at(m_.memory, row, column))});
  }

  FIVEBYTE_OP keep_seed(This i) {
    vm_.kept_seed = m_.memory[machine::sysvar::seed];
    return &i + 1;
  }
  FIVEBYTE_OP random(This i) { return give(i, {next_random(m_.memory)}); }

  FIVEBYTE_OP element(This i) { return fetch(i, locate(i)); }
  FIVEBYTE_OP element_2d(This i) { return fetch(i, locate_2d(i)); }

  FIVEBYTE_OP push(This i) {
    if (missing(i.left) || machine::free_room(m_) < ample_room - allowance) return i.fallback;
    if (i.length != 0) machine::reserve(m_, i.length, 0);
    machine::put_back(m_, read(i.left));
    return &i + 1;
  }

  FIVEBYTE_OP let(This i) { return missing(i.left) ? i.fallback : assign(i, *i.result, {read(i.left)}); }
  FIVEBYTE_OP let_add(This i) { return let_binary<sum>(i); }
  FIVEBYTE_OP let_subtract(This i) { return let_binary<difference>(i); }
  FIVEBYTE_OP let_multiply(This i) { return let_binary<product>(i); }
  FIVEBYTE_OP let_divide(This i) { return let_binary<quotient>(i); }
  FIVEBYTE_OP let_element(This i) { return missing(i.result) ? i.fallback : assign(i, locate(i), {read(i.result)}); }
  FIVEBYTE_OP let_element_2d(This i) {
    return missing(i.result) ? i.fallback : assign(i, locate_2d(i), {read(i.result)});
  }

  FIVEBYTE_OP if_true(This i) { return missing(i.left) ? i.fallback : branch(i, {read(i.left)}); }
  FIVEBYTE_OP if_less_or_equal(This i) { return if_related<Relation::less_or_equal>(i); }
  FIVEBYTE_OP if_greater_or_equal(This i) { return if_related<Relation::greater_or_equal>(i); }
  FIVEBYTE_OP if_not_equal(This i) { return if_related<Relation::not_equal>(i); }
  FIVEBYTE_OP if_greater(This i) { return if_related<Relation::greater>(i); }
  FIVEBYTE_OP if_less(This i) { return if_related<Relation::less>(i); }
  FIVEBYTE_OP if_equal(This i) { return if_related<Relation::equal>(i); }

  FIVEBYTE_OP for_loop(This i) {
    uint8_t* const loop = *i.subject;
    if (!is_loop(loop) || missing(i.left) || missing(i.right) || missing(i.result)) return i.fallback;
    const Number value = read(i.left), limit = read(i.right), step = read(i.result);
    const Result is_skipped = has_passed_limit(value, limit, step, m_.fixes);
    if (!is_skipped || !is_skipped.value.is_zero()) return i.fallback;
    limit.to_bytes(loop + machine::loop::limit);
    step.to_bytes(loop + machine::loop::step);
    Memory::set_word_at(loop + machine::loop::line, i.line);
    loop[machine::loop::statement] = i.statement + 1;
    return assign(i, loop, {value});
  }

  FIVEBYTE_OP next(This i) {
    uint8_t* const loop = *i.subject;
    if (!is_loop(loop)) return i.fallback;
    const Number step = Number::from_bytes(loop + machine::loop::step);
    const Result value = sum(Number::from_bytes(loop), step, m_.fixes);
    if (!value) return i.fallback;
    const Result is_over =
        has_passed_limit(value.value, Number::from_bytes(loop + machine::loop::limit), step, m_.fixes);
    if (!is_over) return i.fallback;
    if (!is_over.value.is_zero()) return assign(i, loop, value);
    const LineNumber line = Memory::word_at(loop + machine::loop::line);
    if (!can_jump(i, jump_key(line, loop[machine::loop::statement]))) return i.fallback;
    store(loop, value.value);
    return jump(i, line);
  }

  FIVEBYTE_OP go_to(This i) {
    const uint32_t line = whole(i.left);
    return line <= last_target && can_jump(i, jump_key(line, 0)) ? jump(i, line) : i.fallback;
  }

  FIVEBYTE_OP go_sub(This i) {
    const uint32_t line = whole(i.left);
    if (line > last_target || !can_jump(i, jump_key(line, 0))) return i.fallback;
    if (m_.sp - m_.memory[machine::sysvar::worksp] <= ample_room + machine::return_point_size) return i.fallback;
    machine::push_return(m_, {i.line, static_cast<uint8_t>(i.statement + 1)});
    return jump(i, line);
  }

  FIVEBYTE_OP go_back(This i) {
    const machine::ReturnPoint point = machine::top_return(m_);
    if (machine::is_end_marker(point) || !can_jump(i, jump_key(point.line, point.statement))) return i.fallback;
    machine::pop_return(m_);
    return jump(i, point.line);
  }

  FIVEBYTE_OP poke(This i) {
    const uint32_t at = whole(i.left), value = whole(i.right);
    if (at >= machine::area::memory_size || value > 0xFF || !machine::is_unwatched(m_, at)) return i.fallback;
    m_.memory.set(at, value);
    return pass(i);
  }

  FIVEBYTE_OP plot(This i) {
    const uint32_t x = whole(i.left), y = whole(i.right);
    if (x >= machine::plot_width || y >= machine::plot_height) return i.fallback;
    machine::begin_graphics(m_.memory);
    machine::plot_point(m_.memory, x, y);
    return pass(i);
  }

  FIVEBYTE_OP pass(This i) {
    --fuel_;
    return &i + 1;
  }

  /// Starts a statement of general instructions.
  FIVEBYTE_OP begin(This i) {
    locate_statement(m_.memory, i);
    return pass(i);
  }

  FIVEBYTE_OP next_line(This i) { return can_jump(i, line_key(i.next_line)) ? i.link : i.fallback; }
  FIVEBYTE_INLINE static Next rejoin(This i) { return i.fallback; }

 private:
  using Memory = machine::Memory;
  using Binary = Result (*)(Number, Number, Fixes);

  static constexpr uint32_t not_whole = UINT32_MAX;
  static constexpr uint32_t last_target = 0x3FFF;
  static constexpr int allowance = 100;  // `ample_room` counts TEST-ROOM's own, which `free_room` has taken off

  FIVEBYTE_INLINE static Result sum(Number a, Number b, Fixes fixes) { return fivebyte::add(a, b, fixes); }
  FIVEBYTE_INLINE static Result difference(Number a, Number b, Fixes fixes) { return fivebyte::subtract(a, b, fixes); }
  FIVEBYTE_INLINE static Result product(Number a, Number b, Fixes fixes) { return fivebyte::multiply(a, b, fixes); }
  FIVEBYTE_INLINE static Result quotient(Number a, Number b, Fixes fixes) { return fivebyte::divide(a, b, fixes); }
  FIVEBYTE_INLINE static Result raised(Number a, Number b, Fixes fixes) { return operate('^', a, b, fixes); }
  FIVEBYTE_INLINE static Result conjunction(Number a, Number b, Fixes /*fixes*/) { return {logical_and(a, b)}; }
  FIVEBYTE_INLINE static Result disjunction(Number a, Number b, Fixes /*fixes*/) { return {logical_or(a, b)}; }
  template <Relation relation>
  FIVEBYTE_INLINE static Result related(Number a, Number b, Fixes fixes) {
    return compare(relation, a, b, fixes);
  }

  FIVEBYTE_INLINE static bool missing(Cell cell) { return FIVEBYTE_RARELY(*cell == nullptr); }
  FIVEBYTE_INLINE static Number read(Cell cell) { return Number::from_bytes(*cell); }
  FIVEBYTE_INLINE static bool is_loop(const uint8_t* value) {
    return value != nullptr && (value[-1] & machine::loop::name_bit) != 0;
  }

  /// As an address, a subscript or a coordinate.
  FIVEBYTE_INLINE uint32_t whole(Cell cell) const {
    if (missing(cell)) return not_whole;
    const Number x = read(cell);
    if (x.is_small() && (x.body() & 0xFF) == 0) return x.body() >> 8 & 0xFFFF;
    return rounded(x, m_.fixes);
  }

  static uint32_t rounded(Number x, Fixes fixes) {
    const RoundedInteger integer = round_to_integer(x, fixes);
    return integer.negative || integer.overflow || integer.error != Error::none ? not_whole : integer.magnitude;
  }

  FIVEBYTE_INLINE static Next give(This i, Result result) {
    if (FIVEBYTE_RARELY(!result)) return i.fallback;
    result.value.to_bytes(*i.result);
    return &i + 1;
  }

  /// Programs read DEST to find where the last variable that they assigned to is.
  FIVEBYTE_INLINE void store(uint8_t* variable, Number value) {
    value.to_bytes(variable);
    m_.memory.set(machine::sysvar::dest, variable - 1 - m_.memory.data(0));
  }

  FIVEBYTE_OP assign(This i, uint8_t* variable, Result result) {
    if (FIVEBYTE_RARELY(!result || variable == nullptr)) return i.fallback;
    store(variable, result.value);
    return pass(i);
  }

  template <Binary operation>
  FIVEBYTE_OP binary(This i) {
    return missing(i.left) || missing(i.right) ? i.fallback : give(i, operation(read(i.left), read(i.right), m_.fixes));
  }

  template <Binary operation>
  FIVEBYTE_OP let_binary(This i) {
    if (missing(i.left) || missing(i.right)) return i.fallback;
    return assign(i, *i.result, operation(read(i.left), read(i.right), m_.fixes));
  }

  template <Relation relation>
  FIVEBYTE_OP if_related(This i) {
    if (missing(i.left) || missing(i.right)) return i.fallback;
    return branch(i, compare(relation, read(i.left), read(i.right), m_.fixes));
  }

  FIVEBYTE_OP branch(This i, Result condition) {
    if (FIVEBYTE_RARELY(!condition)) return i.fallback;
    if (!condition.value.is_zero()) return pass(i);
    if (!can_jump(i, line_key(i.next_line))) return i.fallback;
    --fuel_;
    return i.link;
  }

  /// Leaves the target in the instruction's link.
  FIVEBYTE_INLINE bool can_jump(This i, JumpKey key) const {
    if (FIVEBYTE_RARELY(fuel_ <= 0)) return false;
    return !FIVEBYTE_RARELY(i.key != key) || relink(vm_, i, key);
  }

  static bool relink(const Vm& vm, This i, JumpKey key) {
    i.link = vm.code.target(key);
    i.key = i.link != nullptr ? key : no_key;
    return i.link != nullptr;
  }

  FIVEBYTE_OP jump(This i, LineNumber line) {
    m_.memory.set(machine::sysvar::newppc, line);
    --fuel_;
    return i.link;
  }

  // An array's cell points at its length, after which come its count of dimensions, their sizes, and its elements.
  static constexpr int dimensions_at = 2, sizes_at = 3;

  FIVEBYTE_INLINE uint8_t* locate(This i) const {
    uint8_t* const array = *i.subject;
    const uint32_t index = whole(i.left) - 1;
    if (FIVEBYTE_RARELY(array == nullptr || array[dimensions_at] != 1 || index >= Memory::word_at(array + sizes_at)))
      return nullptr;
    return array + sizes_at + 2 + index * machine::number_size;
  }

  FIVEBYTE_INLINE uint8_t* locate_2d(This i) const {
    uint8_t* const array = *i.subject;
    if (FIVEBYTE_RARELY(array == nullptr || array[dimensions_at] != 2)) return nullptr;
    const uint32_t row = whole(i.left) - 1, column = whole(i.right) - 1, width = Memory::word_at(array + sizes_at + 2);
    if (FIVEBYTE_RARELY(row >= Memory::word_at(array + sizes_at) || column >= width)) return nullptr;
    return array + sizes_at + 4 + (row * width + column) * machine::number_size;
  }

  FIVEBYTE_INLINE static Next fetch(This i, const uint8_t* element) {
    return element == nullptr ? i.fallback : give(i, {Number::from_bytes(element)});
  }
#undef FIVEBYTE_OP

  Vm& vm_;
  machine::Machine& m_;
  int fuel_;
};

}  // namespace fivebyte::interpreter
