// A listing run under a monitor, with the keys and answers that fit/bill.cpp gives the ROM.
#pragma once

#include <array>
#include <stdexcept>
#include <string>

#include "listing/listing.hpp"
#include "spectrum/headless.hpp"
#include "spectrum/spectrum.hpp"
#include "z80/default_rom.hpp"
#include "z80/z80.hpp"

namespace fivebyte::watched {

constexpr std::string_view scripted_keys = "kkkkkkkkkkkkkkkkkkkk";
constexpr std::array<std::string_view, 3> scripted_answers = {"7", "1984", "0.5"};  // round and round

inline Program program_of(std::string_view listing, Fixes fixes = {}) {
  const listing::Listing read = listing::read_listing(listing, {fixes});
  for (const language::Diagnostic& diagnostic : read.diagnostics())
    if (diagnostic.severity == language::Severity::error) throw std::runtime_error(diagnostic.message);
  return read.program;
}

class WatchedRun : private spectrum::HeadlessHost {
 public:
  WatchedRun(std::string_view listing, spectrum::Settings settings) : processor_(z80::make_processor()) {
    keys = spectrum::KeyScript(Bytes(scripted_keys.begin(), scripted_keys.end()));
    settings.processor = processor_.get();
    machine::Host& host = *this;
    spectrum = std::make_unique<spectrum::Spectrum>(z80::default_rom(), host, settings);
    if (!spectrum->load(program_of(listing, settings.fixes))) throw std::runtime_error("the program does not fit");
    outcome = spectrum->run();
  }

  uint64_t tstates() const { return spectrum->machine().tstates; }

  std::unique_ptr<spectrum::Spectrum> spectrum;
  spectrum::Outcome outcome;
  std::string printed;

 private:
  std::optional<Bytes> next_answer(machine::Prompt /*prompt*/) override {
    const std::string_view answer = scripted_answers[answered_++ % scripted_answers.size()];
    return Bytes(answer.begin(), answer.end());
  }

  void print(machine::Device device, ByteView text) override {
    if (device != machine::Device::printer) printed.append(text.begin(), text.end());
  }

  std::unique_ptr<machine::Processor> processor_;
  size_t answered_ = 0;
};

}  // namespace fivebyte::watched
