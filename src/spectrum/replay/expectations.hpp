// Holding a run against what a replay expects. Each gives the difference, or nothing if there is none.
#pragma once

#include <optional>
#include <string>

#include "spectrum/replay/replay.hpp"

namespace fivebyte::spectrum {

std::optional<std::string> difference_from(const Spectrum& spectrum, const cue::ExpectScreen& expected);
std::optional<std::string> difference_from(const Spectrum& spectrum, const cue::ExpectTrue& expected);
std::optional<std::string> difference_from(const Spectrum& spectrum, const cue::ExpectReport& expected);

}  // namespace fivebyte::spectrum
