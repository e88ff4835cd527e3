// The files that `run` writes when the program has stopped.
#pragma once

#include "cli/command.hpp"
#include "cli/json.hpp"
#include "cli/kept_outputs.hpp"
#include "spectrum/spectrum.hpp"

namespace fivebyte::cli {

struct RunFiles {
  std::optional<std::string> screenshot, ram, summary, save_to, printer, sound, snapshot;

  void add_options(Command& command);

  /// Throws if one cannot be written, or would destroy one of the `inputs`.
  void check(const std::vector<std::string>& inputs) const;

  void write(spectrum::Spectrum& spectrum, KeptOutputs& kept, const Json& summary_json) const;
};

}  // namespace fivebyte::cli
