// Putting a program on a tape, and a tape in a file. Failures throw `UserError`, in which `name` is the place.
#pragma once

#include <string>
#include <string_view>

#include "language/tap.hpp"

namespace fivebyte::formats {

/// The program with any loader that it needs, and then `following`. Fails if it is too large for one block.
language::Blocks tape_of_program(const Program& program, const language::Blocks& following, const std::string& name);

/// `format` is "tap", "tzx" or "wav". Fails if a block is too long for it.
Bytes write_tape(const language::Blocks& blocks, std::string_view format, const std::string& name);

}  // namespace fivebyte::formats
