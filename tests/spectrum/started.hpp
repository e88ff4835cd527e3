// A Spectrum that has been given a listing to run.
#pragma once

#include <memory>
#include <stdexcept>
#include <string>

#include "listing/listing.hpp"
#include "spectrum/inspection.hpp"
#include "spectrum/run_text.hpp"
#include "spectrum/unattended.hpp"
#include "z80/default_rom.hpp"

namespace fivebyte::spectrum {

inline Program tokenised(std::string_view text) {
  const listing::Listing read = listing::read_listing(text);
  if (language::has_errors(read.diagnostics())) throw std::runtime_error(read.diagnostics().front().message);
  return read.program;
}

inline std::unique_ptr<Spectrum> started(std::string_view text, const Settings& settings = {}) {
  auto spectrum = std::make_unique<Spectrum>(z80::default_rom(), settings);
  if (!spectrum->start(tokenised(text))) throw std::runtime_error("the program does not fit");
  return spectrum;
}

/// Goes on through breathers.
inline Pause next_pause(Spectrum& spectrum, Budget budget = {}) {
  for (;;)
    if (const Pause pause = spectrum.advance(budget); pause.reason != Pause::Reason::breather) return pause;
}

inline std::string printed(Spectrum& spectrum) {
  std::string text;
  append_utf8(text, spectrum.take_outputs().screen_text);
  return text;
}

/// What the rest of the run prints, and then its report.
inline std::string rest_of_run(Spectrum& spectrum) {
  std::string text;
  const Outcome outcome = run_unattended(spectrum, [&](const Outputs& outputs) {
    append_utf8(text, outputs.screen_text);
    return true;
  });
  return text + describe(outcome);
}

/// As PRINT would show it, or the report.
inline std::string value_of(const Spectrum& spectrum, std::string_view expression) {
  const Evaluation value = look_at_text(spectrum, expression);
  return value.has_value() ? std::string(value.text.begin(), value.text.end()) : describe(value.outcome);
}

}  // namespace fivebyte::spectrum
