#include "machine/string_results.hpp"

#include <fivebyte/text.hpp>

#include "machine/editor.hpp"
#include "machine/screen.hpp"
#include "machine/streams.hpp"

namespace fivebyte::machine {

String push_screen_string(Machine& m, uint8_t row, uint8_t column, int depth) {
  const std::optional<uint8_t> shown = character_at(m.memory, row, column);
  const String found = shown ? one_character(m, shown, depth) : no_character_at(m.memory, row, column);
  push(m, found, depth);
  return found;
}

int printing_need(Number x) {
  if (x.is_zero()) return 17;
  const Number size = abs(x);
  if (size.is_small() && !size.is_zero()) return 28;
  if (size.exponent() < 0x7E) return 45;
  if (size.exponent() <= 0x80) return 38;
  return size.exponent() < 0x9C ? 28 : 33;
}

/// The ROM prints into the work space. Going back to the channel in use then loses its temporary colours.
void replace_number_by_text(Machine& m, int depth) {
  const Number x = top(m);
  const Address start = reserve(m, 1, depth);
  const Address channel = m.memory[sysvar::curchl];
  select_stream(m, stream::work_space);
  test_room(m, depth + pushed::str + printing_need(x) + (x.is_negative() ? 1 : 0));
  const Formatted text = format(pop(m), m.fixes);
  reserve(m, text.length, 0);
  std::memcpy(m.memory.data(start), text.characters.data(), text.length);
  m.memory.set(sysvar::k_cur, start + text.length);
  if (text.left_extra) put_back(m, text.extra);  // so "7"+STR$ .5 is "0.5"
  select_channel(m.memory, channel);
  push(m, String{start, text.length}, depth);
}

void replace_stream_by_key(Machine& m, int depth) {
  const uint8_t number = pop_byte(m, depth);
  if (number > stream::last) raise(Report::integer_out_of_range);
  const Address channel = m.memory[sysvar::curchl];
  select_stream(m, number);
  push(m, one_character(m, read_channel(m), depth + pushed::read_in), depth + pushed::read_in);
  select_channel(m.memory, channel);
}

}  // namespace fivebyte::machine
