// What the quick ops share. An op is a function that gives the instruction to run next: see op_list.inc.
#pragma once

#include "machine/arithmetic_work.hpp"
#include "machine/stack.hpp"
#include "vm/vm.hpp"

namespace fivebyte::vm::ops {

namespace work = machine::work;
using machine::Cost;
using machine::Memory;
using Next = const Instruction*;
using This = const Instruction&;

/// What quick code keeps in registers. For that to be so, every function that takes it is inlined into the loop that
/// dispatches them. If it keeps time, each op bills just what general code would: see timing/meters.cpp.
template <bool keeps_time>
struct QuickState {
  static constexpr bool is_timed = keeps_time;

  explicit QuickState(Vm& running) : vm(running), m(running.m), fuel(running.stint.fuel) {}

  Vm& vm;
  machine::Machine& m;
  int fuel;
  Value held;  // the last result
};

template <class StateReference>
constexpr bool is_timed = std::remove_reference_t<StateReference>::is_timed;

inline void count_statements(auto& q) { q.vm.count_statements(q.fuel); }

/// Tells the compiler that nothing is held, which frees the registers.
inline void let_go(auto& q) { q.held = {}; }

inline void bill(auto& q, Cost cost, uint64_t count = 1) {
  if constexpr (is_timed<decltype(q)>) q.m.bill.add(cost, count);
}

/// Bills what a function of arithmetic_work.hpp gives.
template <auto work_for, class... Operands>
inline void bill_for(auto& q, Operands... operands) {
  if constexpr (is_timed<decltype(q)>) q.m.bill.add(machine::Part::other, work_for(operands...));
}

/// Rounds a subscript, an address or a coordinate.
inline uint32_t whole(auto& q, Value x) {
  bill_for<work::rounding>(q, x, q.m.fixes);
  return value::whole(x);
}

template <Source source>
inline bool fetch(auto& q, Input from, Value& to) {
  if constexpr (source == Source::cell) return FIVEBYTE_MOSTLY(*from.cell != nullptr) && value::read(*from.cell, to);
  to = source == Source::held ? q.held : *from.value;
  return true;
}

inline Next go_on_if(This i, bool is_well) { return FIVEBYTE_MOSTLY(is_well) ? &i + 1 : i.fallback; }

inline Next hold(auto& q, This i, Value x) {
  q.held = x;
  return &i + 1;
}

inline Next hold(auto& q, This i, Result result) { return go_on_if(i, value::unpack(result.value, q.held) && result); }

inline Next pass(auto& q, This i) {
  --q.fuel;
  let_go(q);
  return &i + 1;
}

inline bool has_ample_room_for(auto& q, int count) {
  return FIVEBYTE_MOSTLY(machine::free_room(q.m) - count >= ample_room);
}

/// Making room under a calculator stack that is not empty would move it, and that could not be undone.
inline bool has_work_space_for(auto& q, int count) {
  return FIVEBYTE_MOSTLY(q.m.memory[machine::sysvar::stkbot] == q.m.memory[machine::sysvar::stkend]) &&
         has_ample_room_for(q, count);
}

FIVEBYTE_OUTLINE void take_work_space(machine::Machine& m, uint16_t count) { machine::reserve(m, count, 0); }

/// Readies the machine for general code to use an expression's value, if it may. After a USR, the numbers that were
/// copied from the text may no longer be those in it.
inline bool hand_over(auto& q, This i) {
  constexpr int allowance = 100;  // `ample_room` counts TEST-ROOM's own, which `free_room` has taken off
  let_go(q);
  if (FIVEBYTE_RARELY(machine::free_room(q.m) < ample_room - allowance || q.m.watch.disturbance() != 0)) return false;
  if (FIVEBYTE_RARELY(i.length != 0)) take_work_space(q.m, i.length);
  return true;
}

/// For work that may give a report, or pause.
template <class Action>
inline Next as_general(auto& q, This i, Action action) {
  let_go(q);
  count_statements(q);
  q.vm.next = &i + 1;
  action();
  return q.vm.next;
}

/// Fetches the operand of an op, and runs it if that is there and well formed.
template <auto op, Source source>
inline Next with(auto& q, This i) {
  Value x;
  return FIVEBYTE_MOSTLY(fetch<source>(q, i.left, x)) ? op(q, i, x) : i.fallback;
}

template <auto op, Source left, Source right>
inline Next with(auto& q, This i) {
  Value a, b;
  return FIVEBYTE_MOSTLY(fetch<left>(q, i.left, a) && fetch<right>(q, i.right, b)) ? op(q, i, a, b) : i.fallback;
}

}  // namespace fivebyte::vm::ops
