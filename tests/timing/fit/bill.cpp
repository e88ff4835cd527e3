// Reads listings from standard input, each ended by a form feed, and prints a line for each: the T-states that the ROM
// in FIVEBYTE_ROM takes to run it, then how much it does of each piece of work in costs.hpp.
#include <iostream>

#include "oracle/session.hpp"
#include "timing/watched_run.hpp"
#include "vm/timing/timer.hpp"

namespace {

using namespace fivebyte;

uint64_t time_on_rom(const std::string& listing, const Bytes& rom) {
  constexpr size_t answers = 300;
  oracle::Script script{.program = watched::program_of(listing),
                        .keys = std::string(watched::scripted_keys),
                        .statement_limit = UINT64_MAX,
                        .commands = 1};
  for (size_t i = 0; i < answers; ++i)
    script.answers.append(watched::scripted_answers[i % watched::scripted_answers.size()]) += '\n';
  const oracle::Ending ending = oracle::run_on_rom(script, rom).front();
  if (ending.stop != "report") throw std::runtime_error("the ROM does not finish this:\n" + listing);
  return ending.tstates;
}

struct BillReader : vm::Monitor {
  void on_timed(const vm::timing::Bill& kept) override { bill = &kept; }
  void on_step(machine::Machine& /*m*/, const language::Step& /*step*/, machine::Address /*origin*/) override {}

  const vm::timing::Bill* bill = nullptr;
};

}  // namespace

int main() try {
  const std::optional<Bytes> rom = oracle::original_rom();
  if (!rom) throw std::runtime_error("FIVEBYTE_ROM must name the original 48K ROM");
  for (std::string listing; std::getline(std::cin, listing, '\f');) {
    BillReader reader;
    const watched::WatchedRun run(listing, {.is_timed = true, .monitor = &reader});
    std::cout << time_on_rom(listing, *rom);
    for (const uint64_t count : reader.bill->counts()) std::cout << ' ' << count;
    std::cout << '\n';
  }
} catch (const std::exception& error) {
  std::cerr << "timing_bill: " << error.what() << '\n';
  return 2;
}
