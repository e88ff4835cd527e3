// The BASIC prompt.
#pragma once

#include "spectrum/spectrum.hpp"

namespace fivebyte::prompt {

/// Obeys lines until standard input ends. Gives false if they came from a pipe or a file and one of them failed.
bool run_prompt(ByteView rom_image, const spectrum::Settings& settings);

}  // namespace fivebyte::prompt
