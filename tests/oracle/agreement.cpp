// Runs many random programs. All but `mutate` need FIVEBYTE_ROM.
//   agreement compare FIRST COUNT   compare each with the ROM, and print the differences
//   agreement record FIRST COUNT    print the ROM's answers, as tests/vm/recorded.txt has them
//   agreement show SEED 1           print a program, and how each of its commands ends
//   agreement mutate FIRST COUNT    run mutated programs, for the sanitizers to watch
#include <cstdio>
#include <cstdlib>
#include <string>

#include "listing/lister.hpp"
#include "oracle/random_programs.hpp"
#include "z80/default_rom.hpp"

namespace {

using namespace fivebyte;
using namespace fivebyte::oracle;

bool is_wild(const Session& session) { return session.back().stop == "wild"; }

int compare(uint32_t first, uint32_t count, const Bytes& rom) {
  unsigned differing = 0, cut_short = 0, commands = 0;
  for (uint32_t seed = first; seed < first + count; ++seed) {
    const Script script = random_script(seed);
    const Session wanted = run_on_rom(script, rom);
    std::string found = difference(run_on_fivebyte(script, rom), wanted);
    if (found.empty()) found = difference(run_on_fivebyte(script, rom, true), wanted);
    if (!found.empty()) std::printf("%u: %s\n", seed, found.c_str());
    differing += found.empty() ? 0 : 1;
    cut_short += is_wild(wanted) ? 1 : 0;
    commands += wanted.size() - (is_wild(wanted) ? 1 : 0);
  }
  std::printf("%u of %u programs agree, over %u commands; in %u the ROM's last command could not be compared\n",
              count - differing, count, commands, cut_short);
  return differing == 0 ? 0 : 1;
}

int record(uint32_t first, uint32_t count, const Bytes& rom) {
  for (uint32_t seed = first; seed < first + count; ++seed) {
    const Script script = random_script(seed);
    Session session = run_on_rom(script, rom);
    if (is_wild(session)) session.pop_back();
    std::printf("%u %zu %s\n", seed, session.size(), digest(session).c_str());
  }
  return 0;
}

int show(uint32_t seed, const Bytes& rom) {
  const Script script = random_script(seed);
  std::fputs(listing::readable_listing(script.program).c_str(), stdout);
  for (const Ending& ending : run_on_rom(script, rom)) std::printf("ROM: %s\n", parts_of(ending)[0].c_str());
  for (const Ending& ending : run_on_fivebyte(script, rom)) std::printf("fivebyte: %s\n", parts_of(ending)[0].c_str());
  return 0;
}

int mutate(uint32_t first, uint32_t count) {
  for (uint32_t seed = first; seed < first + count; ++seed) {
    std::printf("%u\r", seed);
    std::fflush(stdout);
    run_on_fivebyte(mutated_script(seed), z80::default_rom(), seed % 7 == 0);
  }
  std::printf("%u mutated programs have run\n", count);
  return 0;
}

}  // namespace

int main(int argc, char** argv) {
  const std::string job = argc == 4 ? argv[1] : "";
  const uint32_t first = argc == 4 ? std::strtoul(argv[2], nullptr, 10) : 0;
  const uint32_t count = argc == 4 ? std::strtoul(argv[3], nullptr, 10) : 0;
  if (job == "mutate") return mutate(first, count);
  const std::optional<Bytes> rom = original_rom();
  if (rom && job == "compare") return compare(first, count, *rom);
  if (rom && job == "record") return record(first, count, *rom);
  if (rom && job == "show") return show(first, *rom);
  std::fputs("usage: FIVEBYTE_ROM=48.rom agreement compare|record|show|mutate FIRST COUNT\n", stderr);
  return 2;
}
