// The addresses that tell whether a PEEK or POKE depends on how the program is written.
#pragma once

namespace fivebyte::analysis::rewriting::memory {

constexpr int font = 15616, screen = 16384, system_variables = 23552, program = 23755, first_graphics = 65368;

// System variables of two bytes.
constexpr int chars = 23606, prog = 23635, seed = 23670, frames = 23672, udg = 23675, ramtop = 23730;

}  // namespace fivebyte::analysis::rewriting::memory
