// The quick ops that come before and after a statement, to count it, time it, or let it be undone.
#pragma once

#include "machine/timekeeping.hpp"
#include "vm/pausing.hpp"
#include "vm/quick/quick_state.hpp"
#include "vm/timing/searching.hpp"

namespace fivebyte::vm::ops {

/// Starts a statement of general instructions.
inline Next begin(auto& q, This i) {
  locate_statement(q.m.memory, i);
  return pass(q, i);
}

inline Next end_statement(auto& q, This i) {
  let_go(q);
  if (FIVEBYTE_RARELY(q.vm.stint.patience <= 1 || !q.m.memory[machine::flag::no_jump] || !may_carry_on(q.vm)))
    return as_general(q, i, [&] { i.routine(q.vm, i); });
  --q.vm.stint.patience;
  return &i + 1;
}

inline Next keep_counts(auto& q, This i) {
  q.vm.quick.kept_counts.keep(q.m);
  return &i + 1;
}

inline Next keep_work_space(auto& q, This i) {
  q.vm.quick.kept_work_space.keep(q.m.memory);
  return &i + 1;
}

inline Next clear_work_space(auto& q, This i) {
  machine::clear_work_space(q.m.memory);
  return keep_work_space(q, i);
}

inline Next rejoin(auto& /*q*/, This i) { return i.fallback; }

inline Next start(auto& q, This i) {
  let_go(q);
  if constexpr (is_timed<decltype(q)>) {
    machine::pay(q.m);
    if (FIVEBYTE_RARELY(is_time_up(q.m))) return i.fallback;
    q.m.bill.add(i.fare->fixed);
  }
  return &i + 1;
}

inline Next charge(auto& q, This i) {
  let_go(q);
  if constexpr (is_timed<decltype(q)>) {
    q.vm.quick.kept_bill = q.m.bill;
    q.m.bill.add(i.fare->fixed);
    for (machine::Variable* const variable : i.fare->variables) {
      if (FIVEBYTE_RARELY(variable->value == nullptr)) return i.fallback;
      q.m.bill.add(machine::Part::variable_search, timing::passing_variables(q.m, *variable));
    }
  }
  return &i + 1;
}

inline Next arrive(auto& q, This i) {
  if constexpr (is_timed<decltype(q)>) q.m.bill.add(i.fare->fixed);
  return i.fallback;
}

}  // namespace fivebyte::vm::ops
