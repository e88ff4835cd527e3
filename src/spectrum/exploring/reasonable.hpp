// Which answers a person who has read the screen might give.
#pragma once

#include <optional>
#include <string_view>

#include "machine/memory.hpp"

namespace fivebyte::spectrum::exploring {

struct Range {
  int least = 0, most = 0;
};

/// The numbers that the screen asks for: "1-5" or "1 to 5" in the prompt or just above it, or else a numbered menu.
std::optional<Range> range_on_screen(const machine::Memory& memory);

/// A whole number in the range, or from 1 to 1000 if there is none. Or other text, from one character to a row.
bool is_reasonable(std::string_view answer, std::optional<Range> range);

}  // namespace fivebyte::spectrum::exploring
