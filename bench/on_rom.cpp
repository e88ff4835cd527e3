// Times the ROM in FIVEBYTE_ROM, on libz80ex. It prints the processor's seconds, and the T-states, that a program
// takes. Usage: rom_bench < LISTING, or rom_bench TAPE KEYS ANSWERS STATEMENTS
#include <ctime>
#include <fstream>
#include <iostream>
#include <iterator>

#include "formats/load.hpp"
#include "oracle/session.hpp"

namespace {

using namespace fivebyte;

struct Taken {
  double seconds = 1e9;
  uint64_t tstates = 0;
};

Taken least_time(const oracle::Script& script, const Bytes& rom) {
  Taken least;
  for (int tries = 0; tries < 3; ++tries) {
    const std::clock_t start = std::clock();
    least.tstates = oracle::run_on_rom(script, rom).back().tstates;
    least.seconds = std::min(least.seconds, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
  }
  return least;
}

formats::Loaded load_from(std::istream& stream, const std::string& name) {
  return formats::load_bytes(Bytes(std::istreambuf_iterator<char>(stream), {}), name);
}

oracle::Script script_for(int count, char** words) {
  if (count < 5) return {.program = load_from(std::cin, "workload.bas").program, .statement_limit = UINT64_MAX};
  std::ifstream file(words[1], std::ios::binary);
  const formats::Loaded tape = load_from(file, words[1]);
  return {tape.program,
          {tape.following_blocks.begin(), tape.following_blocks.end()},
          words[2],
          words[3],
          std::stoull(words[4])};
}

}  // namespace

int main(int count, char** words) try {
  const std::optional<Bytes> rom = oracle::original_rom();
  if (!rom) throw std::runtime_error("FIVEBYTE_ROM does not name a 16K ROM image");
  oracle::Script script = script_for(count, words);
  script.commands = 1;
  script.patience = UINT64_MAX;
  const Taken whole = least_time(script, *rom);
  script.statement_limit = 0;
  const Taken starting = least_time(script, *rom);
  std::cout << whole.seconds - starting.seconds << ' ' << whole.tstates - starting.tstates << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
