// The quick ops that test, loop and jump.
#pragma once

#include "machine/variables.hpp"
#include "vm/quick/string_ops.hpp"
#include "vm/quick/variable_ops.hpp"

namespace fivebyte::vm::ops {

constexpr uint32_t last_target = 0x3FFF;

FIVEBYTE_OUTLINE bool relink(const Vm& vm, This i, JumpKey key) {
  i.link = vm.code.target(key);
  i.key = i.link != nullptr ? key : no_key;
  return i.link != nullptr;
}

/// These leave the target in the instruction's link.
inline bool can_jump(auto& q, This i, JumpKey key) {
  let_go(q);
  return FIVEBYTE_MOSTLY(q.fuel > 0) && (FIVEBYTE_MOSTLY(i.key == key) || relink(q.vm, i, key));
}

inline bool can_jump_to_next_line(auto& q, This i) {
  return FIVEBYTE_MOSTLY(q.fuel > 0) && (FIVEBYTE_MOSTLY(i.link != nullptr) || relink(q.vm, i, line_key(i.next_line)));
}

inline Next jump(auto& q, This i, LineNumber line) {
  q.m.memory.set(machine::sysvar::newppc, line);
  --q.fuel;
  return i.link;
}

inline Next branch(auto& q, This i, bool holds) {
  if (holds) return pass(q, i);
  let_go(q);
  if (!can_jump_to_next_line(q, i)) return i.fallback;
  --q.fuel;
  return i.link;
}

inline Next if_true(auto& q, This i, Value condition) { return branch(q, i, !condition.is_zero()); }

inline Next if_compare(auto& q, This i, Value a, Value b) {
  bill_for<work::comparison>(q, a, b);
  Arithmetic c({});
  const int64_t order = value::order(c, a, b);
  return c.gave_up() ? i.fallback : branch(q, i, value::is_among(i.symbol, order));
}

inline Next if_compare_strings(auto& q, This i, Value a, Value b) {
  return branch(q, i, are_strings_related(q, i, a, b));
}

inline bool is_loop(const uint8_t* value) {
  return FIVEBYTE_MOSTLY(value != nullptr) && FIVEBYTE_MOSTLY((value[-1] & machine::loop::name_bit) != 0);
}

/// NEXT-LOOP, 1DDAh.
inline bool has_passed(Arithmetic& c, Value now, Value limit, Value step) {
  return value::order(c, step.is_negative() ? limit : now, step.is_negative() ? now : limit) > 0;
}

/// The limit lies in the temporary after the first value's.
inline Next for_loop(auto& q, This i, Value first, Value step) {
  uint8_t* const loop = *i.subject;
  Arithmetic c({});
  Value limit = i.left.value[1];
  if (!is_loop(loop) || has_passed(c, first, limit, step) || c.gave_up()) return i.fallback;
  bill_for<work::loop_test>(q, first, limit, step);
  value::write(loop + machine::loop::limit, limit);
  value::write(loop + machine::loop::step, step);
  Memory::set_word_at(loop + machine::loop::line, i.line);
  loop[machine::loop::statement] = i.statement + 1;
  return assign(q, i, loop, first);
}

inline Next repeat_unless(auto& q, bool is_over, This i, uint8_t* loop, Number now) {
  const LineNumber line = Memory::word_at(loop + machine::loop::line);
  let_go(q);
  if (FIVEBYTE_MOSTLY(!is_over) && !can_jump(q, i, jump_key(line, loop[machine::loop::statement]))) return i.fallback;
  now.to_bytes(loop);
  note_assigned(q, loop);
  return FIVEBYTE_RARELY(is_over) ? pass(q, i) : jump(q, i, line);
}

inline Next next_in_general(auto& q, This i, uint8_t* loop) {
  Value now, step, limit;
  if (!value::read(loop, now) || !value::read(loop + machine::loop::step, step)) return i.fallback;
  if (!value::read(loop + machine::loop::limit, limit)) return i.fallback;
  Arithmetic c({});
  bill_for<work::sum>(q, now, step);
  now = value::sum(c, now, step);
  bill_for<work::loop_test>(q, now, limit, step);
  const bool is_over = has_passed(c, now, limit, step);
  return c.gave_up() ? i.fallback : repeat_unless(q, is_over, i, loop, value::packed(now));
}

inline Next next(auto& q, This i) {
  constexpr int step = machine::loop::step, limit = machine::loop::limit;
  uint8_t* const loop = *i.subject;
  if (FIVEBYTE_RARELY(!is_loop(loop))) return i.fallback;
  const uint32_t now = value::body_at(loop), by = value::body_at(loop + step), end = value::body_at(loop + limit);
  if (FIVEBYTE_RARELY((loop[0] | loop[step] | loop[limit]) != 0)) return next_in_general(q, i, loop);
  if (FIVEBYTE_RARELY(!value::is_natural(now | by | end | (now + by)))) return next_in_general(q, i, loop);
  bill(q, Cost::small_sum);
  bill_for<work::loop_test>(q, value::small((now + by) >> 8), value::small(end >> 8), value::small(by >> 8));
  return repeat_unless(q, now + by > end, i, loop, Number::from_parts(0, now + by));
}

inline Next go_to(auto& q, This i, Value number) {
  const uint32_t line = whole(q, number);
  return FIVEBYTE_MOSTLY(line <= last_target) && can_jump(q, i, jump_key(line, 0)) ? jump(q, i, line) : i.fallback;
}

inline Next go_sub(auto& q, This i, Value number) {
  const uint32_t line = whole(q, number);
  if (line > last_target || !can_jump(q, i, jump_key(line, 0))) return i.fallback;
  if (q.m.sp - q.m.memory[machine::sysvar::worksp] <= ample_room + machine::return_point_size) return i.fallback;
  machine::push_return(q.m, {i.line, static_cast<uint8_t>(i.statement + 1)});
  return jump(q, i, line);
}

inline Next go_back(auto& q, This i) {
  machine::ReturnPoint point = machine::top_return(q.m);
  if (machine::is_end_marker(point) || !can_jump(q, i, jump_key(point.line, point.statement))) return i.fallback;
  machine::pop_return(q.m);
  return jump(q, i, point.line);
}

inline Next next_line(auto& q, This i) {
  let_go(q);
  return can_jump_to_next_line(q, i) ? i.link : i.fallback;
}

}  // namespace fivebyte::vm::ops
