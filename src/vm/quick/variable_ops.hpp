// The quick ops that read and write numbers in variables, arguments and the calculator stack.
#pragma once

#include "vm/quick/quick_data.hpp"
#include "vm/quick/quick_state.hpp"

namespace fivebyte::vm::ops {

inline Next hold_number_at(auto& q, This i, const uint8_t* bytes) {
  return go_on_if(i, bytes != nullptr && value::read(bytes, q.held));
}

inline uint8_t* locate(auto& q, This i, Value subscript) {
  return quick_data::element(*i.subject, whole(q, subscript));
}

inline uint8_t* locate(auto& q, This i, Value row, Value column) {
  return quick_data::element(*i.subject, whole(q, row), whole(q, column));
}

inline Next aim_at(auto& q, This i, uint8_t* element) {
  q.vm.quick.target = element;
  return go_on_if(i, element != nullptr);
}

/// Programs read DEST to find where the last variable that they assigned to is.
inline void note_assigned(auto& q, const uint8_t* variable) {
  q.m.memory.set(machine::sysvar::dest, variable - 1 - q.m.memory.data(0));
}

inline Next assign(auto& q, This i, uint8_t* variable, Value x) {
  value::write(variable, x);
  note_assigned(q, variable);
  return pass(q, i);
}

inline Next element(auto& q, This i, Value subscript) { return hold_number_at(q, i, locate(q, i, subscript)); }

inline Next element_2d(auto& q, This i, Value row, Value column) {
  return hold_number_at(q, i, locate(q, i, row, column));
}

inline Next target(auto& q, This i, Value subscript) { return aim_at(q, i, locate(q, i, subscript)); }

inline Next target_2d(auto& q, This i, Value row, Value column) { return aim_at(q, i, locate(q, i, row, column)); }

inline Next argument(auto& /*q*/, This i, Value x) {
  value::write(*i.subject, x);
  return &i + 1;
}

inline Next let(auto& q, This i, Value x) {
  return FIVEBYTE_RARELY(*i.subject == nullptr) ? i.fallback : assign(q, i, *i.subject, x);
}

inline Next push_bytes(auto& q, This i, Number bytes) {
  if (!hand_over(q, i)) return i.fallback;
  machine::put_back(q.m, bytes);
  return &i + 1;
}

inline Next push(auto& q, This i, Value x) { return push_bytes(q, i, value::packed(x)); }

inline Next push_string(auto& q, This i, Value x) { return push_bytes(q, i, machine::as_number(value::as_string(x))); }

}  // namespace fivebyte::vm::ops
