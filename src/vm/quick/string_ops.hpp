// The quick ops for strings.
#pragma once

#include "machine/screen.hpp"
#include "machine/string_results.hpp"
#include "machine/variables.hpp"
#include "vm/operators.hpp"
#include "vm/quick/quick_data.hpp"
#include "vm/quick/quick_state.hpp"

namespace fivebyte::vm::ops {

inline quick_data::Strings strings(auto& q, This i) { return {q.m.memory, *i.subject}; }

inline bool are_strings_related(auto& q, This i, Value a, Value b) {
  if constexpr (is_timed<decltype(q)>)
    bill(q, Cost::character_compared, common_length(q.m.memory, value::as_string(a), value::as_string(b)));
  return value::is_among(i.symbol, order_of(q.m.memory, value::as_string(a), value::as_string(b)));
}

inline Next string(auto& q, This i) { return go_on_if(i, strings(q, i).whole(q.held)); }

inline Next string_item(auto& q, This i, Value subscript) {
  if (is_timed<decltype(q)> && strings(q, i).has_rows()) bill(q, Cost::row_chosen);
  return go_on_if(i, strings(q, i).item(q.held, whole(q, subscript)));
}

inline Next string_rest(auto& q, This i, Value first) {
  return go_on_if(i, strings(q, i).slice(q.held, whole(q, first), 0, true));
}

inline Next string_slice(auto& q, This i, Value first, Value last) {
  return go_on_if(i, strings(q, i).slice(q.held, whole(q, first), whole(q, last)));
}

inline Next string_character(auto& q, This i, Value row, Value column) {
  return go_on_if(i, strings(q, i).character(q.held, whole(q, row), whole(q, column)));
}

inline Next length(auto& q, This i, Value string) { return hold(q, i, value::small(value::as_string(string).length)); }

inline Next code(auto& q, This i, Value given) {
  machine::String string = value::as_string(given);
  return hold(q, i, value::small(string.length == 0 ? 0 : q.m.memory[string.start]));
}

inline Next compare_strings(auto& q, This i, Value a, Value b) {
  return hold(q, i, value::truth(are_strings_related(q, i, a, b)));
}

inline Next string_and(auto& q, This i, Value given, Value condition) {
  machine::String string = value::as_string(given);
  if (condition.is_zero()) string.length = 0;
  return hold(q, i, value::of_string(string));
}

inline Next character(auto& q, This i, Value x) {
  const uint32_t byte = whole(q, x);
  if (byte > 0xFF || !has_work_space_for(q, 1)) return i.fallback;
  const Address at = machine::reserve(q.m, 1, 0);
  q.m.memory.set(at, byte);
  return hold(q, i, value::of_string({at, 1, static_cast<uint8_t>(byte)}));
}

inline Next screen_string(auto& q, This i, Value down, Value across) {
  const uint32_t row = whole(q, down), column = whole(q, across);
  if ((row | column) > 0xFF || !has_work_space_for(q, 1)) return i.fallback;
  if constexpr (is_timed<decltype(q)>) machine::bill_character_search(q.m, row, column);
  const machine::String found = machine::push_screen_string(q.m, row, column, 0);
  return hold(q, i, value::of_string({found.start, found.length, i.symbol}));
}

inline Next join(auto& q, This i, Value a, Value b) {
  machine::String left = value::as_string(a), right = value::as_string(b);
  if (!has_work_space_for(q, left.length + right.length)) return i.fallback;
  const uint16_t length = left.length + right.length;
  const Address at = machine::reserve(q.m, length, 0);
  if constexpr (is_timed<decltype(q)>) q.m.bill.add_block_move(at, left.start, left.length);
  if constexpr (is_timed<decltype(q)>) q.m.bill.add_block_move(at, right.start, right.length);
  q.m.memory.move(at, left.start, left.length);
  q.m.memory.move(at + left.length, right.start, right.length);
  return hold(q, i, value::of_string({at, length, left.flags}));
}

inline Next let_string(auto& q, This i, Value x) {
  machine::String string = value::as_string(x);
  if (i.symbol == 0) machine::clear_work_space(q.m.memory);
  if (!quick_data::is_simple_string(i.variable->value) || !has_ample_room_for(q, string.length)) return i.fallback;
  if (FIVEBYTE_RARELY(i.length != 0)) take_work_space(q.m, i.length);
  bill(q, Cost::let_string);
  if constexpr (is_timed<decltype(q)>)
    q.m.bill.add_block_move(q.m.memory[machine::sysvar::e_line], string.start, string.length);
  return machine::replace_string(q.m, *i.variable, string) ? pass(q, i) : i.fallback;
}

}  // namespace fivebyte::vm::ops
