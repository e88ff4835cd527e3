// The functions that make a string in the work space. For `depth`, see depths.hpp.
#pragma once

#include <optional>

#include "machine/stack.hpp"

namespace fivebyte::machine {

/// The empty string if there is no character.
FIVEBYTE_INLINE String one_character(Machine& m, std::optional<uint8_t> character, int depth) {
  if (!character) return {};
  const Address at = reserve(m, 1, depth);
  m.memory.set(at, *character);
  return {at, 1, *character};
}

/// Pushes what SCREEN$ gives, and gives it too. The ROM's caller pushes it again. S-SCRN$-S, 2535h.
String push_screen_string(Machine& m, uint8_t row, uint8_t column, int depth);

/// The most that PRINT-FP, 2DE3h, asks of TEST-ROOM, beyond its own depth.
int printing_need(Number x);

/// STR$ of the last value on the stack. str$, 361Fh.
void replace_number_by_text(Machine& m, int depth);

/// INKEY$# of it. read-in, 3645h.
void replace_stream_by_key(Machine& m, int depth);

}  // namespace fivebyte::machine
