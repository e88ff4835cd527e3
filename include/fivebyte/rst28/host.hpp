// SPDX-License-Identifier: MIT
// What the calculator needs of a Spectrum for strings, PEEK, IN and USR.
#pragma once

#include <optional>

#include "../number.hpp"

namespace fivebyte::rst28 {

// A string on the calculator's stack: five bytes like any number, of which the first is a flag that is ignored here.
struct String {
  uint16_t address = 0;
  uint16_t length = 0;

  static constexpr String from_number(Number x) {
    return {static_cast<uint16_t>(x.body()), static_cast<uint16_t>(x.body() >> 16)};
  }
  constexpr Number to_number() const { return Number::from_parts(0, uint32_t{length} << 16 | address); }
};

// A value, or the character of the report that is given in its place, such as '6' or 'B'.
struct Reply {
  Number value;
  char report = 0;
};

class Host {
 public:
  virtual ~Host() = default;

  virtual uint8_t peek(uint16_t address) = 0;
  virtual void poke(uint16_t address, uint8_t byte) = 0;
  // The address of room for a new string, or nothing if there is none. BC-SPACES, 0030h.
  virtual std::optional<uint16_t> reserve(uint16_t length) = 0;

  // A host need not offer these. Nothing means that it does not, and stops the machine.
  virtual std::optional<uint8_t> in(uint16_t /*port*/) { return {}; }
  virtual std::optional<Reply> usr(uint16_t /*address*/) { return {}; }
  // VAL, or VAL$ if a string is wanted.
  virtual std::optional<Reply> evaluate(String /*expression*/, bool /*wants_string*/) { return {}; }
  // INKEY$#, for a stream from 0 to 15. The value is a String.
  virtual std::optional<Reply> read_key(uint8_t /*stream*/) { return {}; }
};

}  // namespace fivebyte::rst28
