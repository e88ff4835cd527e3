// What it costs to copy a run and to go back to the copy, beside a plain copy of 48K.
#include <benchmark/benchmark.h>

#include <cstring>
#include <stdexcept>
#include <string>

#include "listing/listing.hpp"
#include "spectrum/spectrum.hpp"
#include "z80/default_rom.hpp"

namespace {

using namespace fivebyte;

/// A program that fills memory, all of which has been compiled, and which is now waiting in INPUT.
std::unique_ptr<spectrum::Spectrum> large_run() {
  std::string text = "1 LET a=0: DIM b(100)\n";
  for (int line = 2; line < 800; ++line) text += std::to_string(line) + " LET a=a+1: LET b(7)=a*2+b(8)\n";
  text += "800 INPUT c: GO TO 2\n";
  auto run = std::make_unique<spectrum::Spectrum>(z80::default_rom());
  if (!run->start(listing::read_listing(text).program)) throw std::runtime_error("the program does not fit");
  while (run->advance().reason == spectrum::Pause::Reason::breather) {
  }
  return run;
}

void checkpoint(benchmark::State& state) {
  const auto run = large_run();
  for ([[maybe_unused]] auto round : state) benchmark::DoNotOptimize(run->checkpoint());
}

void restore(benchmark::State& state) {
  const auto run = large_run();
  const spectrum::Checkpoint saved = run->checkpoint();
  for ([[maybe_unused]] auto round : state) run->restore(saved);
}

void copy_of_48k(benchmark::State& state) {
  Bytes from(machine::area::ram_size), to(from.size());
  for ([[maybe_unused]] auto round : state) benchmark::DoNotOptimize(std::memcpy(to.data(), from.data(), from.size()));
}

BENCHMARK(checkpoint);
BENCHMARK(restore);
BENCHMARK(copy_of_48k);

}  // namespace

BENCHMARK_MAIN();
