// What optimising has done, for people and for programs. docs/optimising.md describes both.
#pragma once

#include <functional>

#include "spectrum/optimising/optimiser.hpp"

namespace fivebyte::spectrum::optimising {

std::string as_text(const Optimised& optimised);

/// The new program, with any saved variables that it still has.
std::string as_listing(const Optimised& optimised);

/// Where a line of the old program stands in a listing.
struct PlaceInFile {
  std::string file;
  uint32_t line = 0;  // from 1
};

using PlaceFinder = std::function<std::optional<PlaceInFile>(LineNumber)>;

/// One object, on one line.
std::string as_json(const Optimised& optimised, const PlaceFinder& find_place = {});

}  // namespace fivebyte::spectrum::optimising
