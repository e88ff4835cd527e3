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

/// What a run has printed, and its warnings.
struct Transcript {
  std::string output;
  std::vector<std::string> warnings;  // whole messages

  /// `file` is for messages.
  void add(const spectrum::Outputs& outputs, const std::string& file);
};

struct Finished : Transcript {
  spectrum::Outcome outcome;
  Bytes ram;
};

std::chrono::steady_clock::time_point deadline_after(std::chrono::milliseconds timeout);

/// Keys are struck at a live keyboard, and are otherwise added to its script.
void give_keys(spectrum::Spectrum& spectrum, const std::string& keys);

/// Starts the program, with the keys and lines that `options` has. `file` is for messages. Throws `UserError` if the
/// program does not fit.
void start(spectrum::Spectrum& spectrum, const formats::Loaded& loaded, const std::string& file,
           const RunOptions& options);

/// The same, and runs it to its end.
Finished run(const formats::Loaded& loaded, const std::string& file, Fixes fixes, const RunOptions& options);

}  // namespace fivebyte::c_api
