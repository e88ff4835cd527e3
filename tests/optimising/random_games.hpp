// Seeded listings that give every pass something to do, and many chances to be wrong.
#pragma once

#include <cstdint>
#include <string>

namespace fivebyte::spectrum::optimising {

std::string random_game(uint32_t seed);

}  // namespace fivebyte::spectrum::optimising
