// Prints the seconds that the ROM in FIVEBYTE_ROM takes, on libz80ex, over the listing on standard input.
#include <chrono>
#include <iostream>
#include <iterator>

#include "listing/listing.hpp"
#include "oracle/session.hpp"

namespace {

using namespace fivebyte;

double least_seconds(const oracle::Script& script, const Bytes& rom) {
  std::chrono::duration<double> least = std::chrono::hours(1);
  for (int tries = 0; tries < 3; ++tries) {
    const auto start = std::chrono::steady_clock::now();
    oracle::run_on_rom(script, rom);
    least = std::min<decltype(least)>(least, std::chrono::steady_clock::now() - start);
  }
  return least.count();
}

}  // namespace

int main() {
  const std::optional<Bytes> rom = oracle::original_rom();
  if (!rom) return std::cerr << "FIVEBYTE_ROM does not name a 16K ROM image\n", 2;
  const std::string listing(std::istreambuf_iterator<char>(std::cin), {});
  oracle::Script script{
      .program = listing::read_listing(listing).program, .statement_limit = 0, .commands = 1, .patience = UINT64_MAX};
  const double starting = least_seconds(script, *rom);
  script.statement_limit = UINT64_MAX;
  std::cout << least_seconds(script, *rom) - starting << '\n';
}
