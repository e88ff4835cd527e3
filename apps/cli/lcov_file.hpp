// `--lcov`, as `run` and `explore` share it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/command.hpp"
#include "cli/file_places.hpp"
#include "spectrum/exploring/coverage.hpp"

namespace fivebyte::cli {

struct LcovFile {
  std::optional<std::string> path;

  void add_option(Command& command);

  /// Throws if it could not be written, or would destroy one of the `inputs`.
  void check(const std::vector<std::string>& inputs) const;

  /// A listing's lines are those of its files. Anything else has only its BASIC line numbers to give.
  void write(const spectrum::exploring::Coverage& coverage, const std::string& program, const FilePlaces& places) const;
};

}  // namespace fivebyte::cli
