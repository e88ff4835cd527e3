// Seeded random programs of two kinds: ordinary ones, and hostile ones that go where those do not.
#pragma once

#include "oracle/session.hpp"

namespace fivebyte::oracle {

/// This seed and those above it give ordinary programs, most of which run to their end.
constexpr uint32_t first_ordinary_seed = 1'000'000;

/// A lower seed gives a hostile program: one that runs short of memory, has just enough or one byte less, rewrites
/// itself, uses streams and tape, fails in mid-statement, or has lines that the ROM would refuse.
Script random_script(uint32_t seed);

/// A hostile program with random bytes changed and random POKEs added. What it does is anyone's guess.
Script mutated_script(uint32_t seed);

}  // namespace fivebyte::oracle
