// Reads listings from standard input, each ended by a form feed, and prints a line of numbers for each.
//
//   timing_bill always|real  the T-states of the ROM in FIVEBYTE_ROM with that Display: working, held up by the
//   display,
//                            and in the interrupt and INKEY$'s scan
//   timing_bill items        the Layout at the end, then how often fivebyte bills each piece of work in costs.hpp
#include <iostream>

#include "machine/timekeeping.hpp"
#include "oracle/session.hpp"
#include "timing/watched_run.hpp"

namespace {

using namespace fivebyte;

void print_time_on_rom(const std::string& listing, oracle::Display display) {
  constexpr size_t answers = 300;
  static const std::optional<Bytes> rom = oracle::original_rom();
  if (!rom) throw std::runtime_error("FIVEBYTE_ROM must name the original 48K ROM");
  oracle::Script script{.program = watched::program_of(listing),
                        .keys = std::string(watched::scripted_keys),
                        .statement_limit = UINT64_MAX,
                        .commands = 1,
                        .display = display};
  for (size_t i = 0; i < answers; ++i)
    script.answers.append(watched::scripted_answers[i % watched::scripted_answers.size()]) += '\n';
  const oracle::Ending ending = oracle::run_on_rom(script, *rom).front();
  if (ending.stop != "report") throw std::runtime_error("the ROM does not finish this:\n" + listing);
  std::cout << ending.tstates << ' ' << ending.contention << ' ' << ending.scanning << '\n';
}

void print_items([[maybe_unused]] const std::string& listing) {
#ifdef FIVEBYTE_ITEMISED_WORK
  const watched::WatchedRun run(listing, {.is_timed = true});
  const machine::Machine& m = run.spectrum->machine();
  machine::Work all;
  for (size_t part = 0; part < machine::Bill::parts; ++part) all += m.paid.work(static_cast<machine::Part>(part));
  std::cout << static_cast<int>(machine::layout_of(m.memory));
  for (const uint64_t count : all.counts) std::cout << ' ' << count;
  std::cout << '\n';
#else
  throw std::runtime_error("only the build that the preset `fit` makes can count items");
#endif
}

}  // namespace

int main(int count, char** arguments) try {
  const std::string_view wanted = count == 2 ? arguments[1] : "";
  if (wanted != "items" && wanted != "always" && wanted != "real")
    throw std::runtime_error("the argument must be items, always or real");
  for (std::string listing; std::getline(std::cin, listing, '\f');) {
    if (wanted == "items") {
      print_items(listing);
    } else {
      print_time_on_rom(listing, wanted == "real" ? oracle::Display::real : oracle::Display::always);
    }
  }
} catch (const std::exception& error) {
  std::cerr << "timing_bill: " << error.what() << '\n';
  return 2;
}
