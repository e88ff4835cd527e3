// A run whose input and output are all in memory.
#pragma once

#include <chrono>
#include <string>
#include <vector>

#include "formats/load.hpp"
#include "spectrum/spectrum.hpp"
#include "z80/default_rom.hpp"

namespace fivebyte::c_api {

struct RunOptions {
  Bytes rom{z80::default_rom().begin(), z80::default_rom().end()};
  std::string keys;
  std::string input;
  uint64_t max_statements = UINT64_MAX;
  std::chrono::milliseconds timeout{10'000};  // 0 is none
};

struct Finished {
  spectrum::Outcome outcome;
  std::string output;
  Bytes ram;
  std::vector<std::string> warnings;  // whole messages
};

/// `file` is for messages. Throws `UserError` if the program does not fit.
Finished run(const formats::Loaded& loaded, const std::string& file, Fixes fixes, const RunOptions& options);

}  // namespace fivebyte::c_api
