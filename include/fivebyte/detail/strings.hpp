// SPDX-License-Identifier: MIT
// The calculator's operations on strings, which lie in a host's memory.
#pragma once

#include <string_view>

#include "../rst28/host.hpp"

namespace fivebyte::detail {

inline constexpr rst28::Reply invalid_argument = {{}, 'A'}, out_of_range = {{}, 'B'}, out_of_memory = {{}, '4'};

inline uint8_t character_at(rst28::Host& host, rst28::String string, int index) {
  return host.peek(static_cast<uint16_t>(string.address + index));
}

// A new string, whose characters `source` gives by their index.
template <class Source>
rst28::Reply make_string(rst28::Host& host, size_t length, Source source) {
  const std::optional<uint16_t> address = length > 0xFFFF ? std::nullopt : host.reserve(static_cast<uint16_t>(length));
  if (!address) return out_of_memory;
  for (int i = 0; i < static_cast<int>(length); ++i) host.poke(static_cast<uint16_t>(*address + i), source(i));
  return {rst28::String{*address, static_cast<uint16_t>(length)}.to_number()};
}

inline rst28::Reply copy_string(rst28::Host& host, std::string_view text) {
  return make_string(host, text.size(), [text](int i) { return static_cast<uint8_t>(text[i]); });
}

// strs-add, 359Ch.
inline rst28::Reply join(rst28::Host& host, rst28::String a, rst28::String b) {
  return make_string(host, size_t{a.length} + b.length, [&](int i) {
    return i < a.length ? character_at(host, a, i) : character_at(host, b, i - a.length);
  });
}

struct StringOrder {
  int difference;
  int matched;  // how many characters the two begin with in common
};

inline StringOrder order_of(rst28::Host& host, rst28::String a, rst28::String b) {
  int i = 0;
  for (; i < a.length && i < b.length; ++i) {
    if (const int difference = character_at(host, a, i) - character_at(host, b, i)) return {difference, i};
  }
  return {a.length - b.length, i};
}

// usr-$, 34BCh: the address of a user-defined graphic, which may be named by its letter.
inline rst28::Reply graphic_address(rst28::Host& host, rst28::String name) {
  constexpr uint16_t udg_pointer = 0x5C7B;
  constexpr int first_graphic = 0x90, graphics = 21;
  if (name.length != 1) return invalid_argument;
  const uint8_t character = character_at(host, name, 0);
  const int index = character >= first_graphic ? character - first_graphic : (character | 0x20) - 'a';
  if (index < 0 || index >= graphics) return invalid_argument;
  const int base = host.peek(udg_pointer) | host.peek(udg_pointer + 1) << 8;
  return {Number::from_integer((base + 8 * index) & 0xFFFF)};
}

}  // namespace fivebyte::detail
