// What `explore` prints.
#pragma once

#include <string>
#include <vector>

#include "cli/file_places.hpp"
#include "spectrum/exploring/explorer.hpp"

namespace fivebyte::cli {

struct FindingFiles {
  std::string replay, screenshot;
};

struct ExploreReport {
  const spectrum::exploring::Explorer& explorer;
  const std::string& program;
  const FilePlaces& places;
  uint64_t seed;
  std::vector<FindingFiles> files;  // for each finding

  std::string text() const;
  Json json() const;
};

/// The line that shows while it searches.
std::string progress_text(const spectrum::exploring::Progress& progress);

}  // namespace fivebyte::cli
