// The program that stands first on a tape, and loads the screen, the code and the program itself.
#pragma once

#include "language/tap.hpp"

namespace fivebyte::listing {

inline constexpr uint16_t screen_start = 16384;
inline constexpr size_t screen_length = 6912;

/// The loader for a program that has preloaded blocks.
Program make_loader(const Program& program);

/// The program's header and data, after its loader and its preloaded blocks if it has any.
language::Blocks whole_tape(const Program& program);

}  // namespace fivebyte::listing
