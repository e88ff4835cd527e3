// A listing run under a monitor, with the keys and answers that fit/bill.cpp gives the ROM.
#pragma once

#include <array>
#include <stdexcept>
#include <string>

#include "listing/listing.hpp"
#include "spectrum/run_text.hpp"
#include "spectrum/spectrum.hpp"
#include "spectrum/unattended.hpp"
#include "z80/default_rom.hpp"

namespace fivebyte::watched {

constexpr std::string_view scripted_keys = "kkkkkkkkkkkkkkkkkkkk";
constexpr std::array<std::string_view, 3> scripted_answers = {"7", "1984", "0.5"};  // round and round

inline Program program_of(std::string_view listing, Fixes fixes = {}) {
  const listing::Listing read = listing::read_listing(listing, {fixes});
  for (const language::Diagnostic& diagnostic : read.diagnostics())
    if (diagnostic.severity == language::Severity::error) throw std::runtime_error(diagnostic.message);
  return read.program;
}

class WatchedRun {
 public:
  WatchedRun(std::string_view listing, const spectrum::Settings& settings)
      : spectrum(std::make_unique<spectrum::Spectrum>(z80::default_rom(), settings)) {
    constexpr int rounds_of_answers = 200;
    if (!spectrum->start(program_of(listing, settings.fixes))) throw std::runtime_error("the program does not fit");
    std::string answers;
    for (int round = 0; round < rounds_of_answers; ++round)
      for (const std::string_view answer : scripted_answers) answers.append(answer) += '\n';
    spectrum->give(spectrum::event::ScriptKeys{spectrum::script_keys(scripted_keys)});
    spectrum->give(spectrum::event::Answers{spectrum::answer_lines(answers)});
    outcome = run_unattended(*spectrum, [this](const spectrum::Outputs& outputs) {
      printed.append(outputs.screen_text.begin(), outputs.screen_text.end());
      return true;
    });
  }

  uint64_t tstates() const { return spectrum->machine().tstates; }

  std::unique_ptr<spectrum::Spectrum> spectrum;
  spectrum::Outcome outcome;
  std::string printed;
};

}  // namespace fivebyte::watched
