// The quick ops for memory, the screen and the keyboard.
#pragma once

#include "machine/graphics.hpp"
#include "machine/output.hpp"
#include "machine/ports.hpp"
#include "machine/screen.hpp"
#include "machine/streams.hpp"
#include "vm/quick/quick_state.hpp"
#include "z80/code_run.hpp"

namespace fivebyte::vm::ops {

inline Next peek(auto& q, This i, Value address) {
  const uint32_t at = whole(q, address);
  if (at >= machine::area::memory_size || (q.m.watch.marks(at) & machine::mark::control) != 0) return i.fallback;
  if (at < machine::area::font && !q.m.has_original_rom && !q.m.has_told_of_rom) return i.fallback;
  return hold(q, i, value::small(q.m.memory[at]));
}

inline Next poke(auto& q, This i, Value address, Value given) {
  const uint32_t at = whole(q, address), byte = whole(q, given);
  if (at >= machine::area::memory_size || byte > 0xFF || !machine::is_unwatched(q.m, at)) return i.fallback;
  if (z80::holds_return_address(q.m, at)) return i.fallback;
  q.m.memory.set(at, byte);
  return pass(q, i);
}

inline Next point(auto& q, This i, Value across, Value up) {
  const uint32_t x = whole(q, across), y = whole(q, up);
  if (x >= machine::plot_width || y >= machine::plot_height) return i.fallback;
  return hold(q, i, value::truth(machine::is_ink_at(q.m.memory, x, y)));
}

inline Next attribute(auto& q, This i, Value down, Value across) {
  const uint32_t row = whole(q, down), column = whole(q, across);
  return (row | column) > 0xFF ? i.fallback : hold(q, i, value::small(machine::attribute_at(q.m.memory, row, column)));
}

inline Next plot(auto& q, This i, Value across, Value up) {
  const uint32_t x = whole(q, across), y = whole(q, up);
  if (x >= machine::plot_width || y >= machine::plot_height) return i.fallback;
  machine::begin_graphics(q.m.memory);
  machine::plot_point(q.m.memory, x, y);
  return pass(q, i);
}

inline Next key(auto& q, This i) {
  if (FIVEBYTE_RARELY(!q.m.keyboard.is_deserted())) return i.fallback;
  ++q.m.keyboard.looks;
  return hold(q, i, value::of_string({}));
}

inline Next port(auto& q, This i, Value address) {
  const uint32_t number = whole(q, address);
  if (number > 0xFFFF || !q.m.keyboard.is_deserted()) return i.fallback;
  return hold(q, i, value::small(machine::read_port(q.m, number, true)));
}

template <class Action>
inline Next print_item(auto& q, This i, Action action) {
  return hand_over(q, i) ? as_general(q, i, action) : i.fallback;
}

inline Next open_print(auto& q, This i) {
  return as_general(q, i, [&] { machine::begin_printing(q.m, machine::stream::screen); });
}

inline Next print_at(auto& q, This i, Value down, Value across) {
  const uint32_t row = whole(q, down), column = whole(q, across);
  if ((row | column) > 0xFF) return i.fallback;
  return print_item(q, i, [&] { machine::print_at(q.m, row, column); });
}

inline Next print_colour(auto& q, This i, Value x) {
  const uint32_t colour = whole(q, x);
  if (colour > 0xFF) return i.fallback;
  return print_item(q, i, [&] { machine::print_colour(q.m, code::ink + i.symbol - token::ink, colour); });
}

inline Next print_number(auto& q, This i, Value x) {
  bill_for<work::writing>(q, value::packed(x), q.m.fixes);
  return print_item(q, i, [&] { machine::print_number(q.m, value::packed(x)); });
}

inline Next print_string(auto& q, This i, Value x) {
  return print_item(q, i, [&] { machine::print(q.m, value::as_string(x)); });
}

}  // namespace fivebyte::vm::ops
