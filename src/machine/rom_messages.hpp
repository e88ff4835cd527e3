// What the ROM prints of its own accord, beside the reports.
#pragma once

#include <array>
#include <string_view>

namespace fivebyte::machine::message {

constexpr std::string_view scroll = "scroll?", start_tape = "Start tape, then press any key.";

/// In the order of a tape header's first byte.
constexpr std::array<std::string_view, 4> block_kinds = {
    "\rProgram: ", "\rNumber array: ", "\rCharacter array: ", "\rBytes: "};

}  // namespace fivebyte::machine::message
