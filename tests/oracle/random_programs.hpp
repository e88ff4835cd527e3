// Seeded random programs that go where ordinary ones do not.
#pragma once

#include "oracle/session.hpp"

namespace fivebyte::oracle {

/// By the seed, one that runs short of memory, has just enough or one byte less, rewrites itself, uses streams and
/// tape, fails in mid-statement, or has lines that the ROM would refuse.
Script random_script(uint32_t seed);

/// The same with random bytes changed and random POKEs added. What it does is anyone's guess.
Script mutated_script(uint32_t seed);

}  // namespace fivebyte::oracle
