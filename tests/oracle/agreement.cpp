// Runs many random programs. Seeds from 1000000 up give ordinary ones. The first three jobs need FIVEBYTE_ROM.
//   agreement record FIRST COUNT           print the ROM's answers, as tests/vm/recorded.txt has them
//   agreement compare FIRST COUNT [FILE]   print each difference from the ROM, and then a tally. The ROM is not asked
//                                          about a program that does what FILE, made by `record`, says
//   agreement show SEED 1                  print a program, and how each of its commands ends
//   agreement tapes FIRST COUNT FOLDER     write each program to FOLDER/SEED.tap
//   agreement mutate FIRST COUNT           run mutated programs, for the sanitizers to watch
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <map>

#include "language/byte_strings.hpp"
#include "language/tap.hpp"
#include "listing/lister.hpp"
#include "oracle/random_programs.hpp"
#include "oracle/recording.hpp"
#include "z80/default_rom.hpp"

namespace {

using namespace fivebyte;
using namespace fivebyte::oracle;

struct Tally {
  uint64_t agree = 0, cut_short = 0, not_compared = 0, differ = 0, statements = 0;

  /// Only a program that the ROM ran to its end is said to agree.
  void add_match(const Recording& recording, const Session& ours) {
    const uint64_t compared = recording.commands == 0 ? 0 : ours[recording.commands - 1].statements;
    statements += compared;
    if (compared == 0) {
      ++not_compared;
    } else {
      ++(recording.is_whole ? agree : cut_short);
    }
  }
};

std::map<uint32_t, Recording> read_recordings(const std::string& path) {
  std::map<uint32_t, Recording> recordings;
  std::ifstream file(path);
  for (Recording recording; file >> recording;) recordings[recording.seed] = recording;
  return recordings;
}

void compare_one(uint32_t seed, const Recording* recorded, const Bytes& rom, Tally& tally) {
  const Script script = random_script(seed);
  const Session quick = run_on_fivebyte(script, rom), careful = run_on_fivebyte(script, rom, true);
  if (recorded != nullptr && recorded->is_matched_by(quick) && recorded->is_matched_by(careful))
    return tally.add_match(*recorded, quick);
  const Session wanted = run_on_rom(script, rom);
  std::string found = difference(quick, wanted);
  if (found.empty()) found = difference(careful, wanted);
  if (found.empty()) return tally.add_match(record(seed, wanted), quick);
  std::cout << seed << ": " << found << '\n';
  ++tally.differ;
}

int compare(uint32_t first, uint32_t count, const std::string& recorded_path, const Bytes& rom) {
  const std::map<uint32_t, Recording> recordings = read_recordings(recorded_path);
  Tally tally;
  for (uint32_t seed = first; seed < first + count; ++seed)
    compare_one(seed, recordings.contains(seed) ? &recordings.at(seed) : nullptr, rom, tally);
  std::cout << "agree " << tally.agree << ", agree until the ROM crashes " << tally.cut_short << ", not compared "
            << tally.not_compared << ", differ " << tally.differ << ", statements compared " << tally.statements
            << '\n';
  return tally.differ == 0 ? 0 : 1;
}

int print_recordings(uint32_t first, uint32_t count, const Bytes& rom) {
  for (uint32_t seed = first; seed < first + count; ++seed)
    std::cout << record(seed, run_on_rom(random_script(seed), rom)) << '\n';
  return 0;
}

int show(uint32_t seed, const Bytes& rom) {
  const Script script = random_script(seed);
  std::cout << listing::readable_listing(script.program);
  for (const Ending& ending : run_on_rom(script, rom)) std::cout << "ROM: " << parts_of(ending)[0] << '\n';
  for (const Ending& ending : run_on_fivebyte(script, rom)) std::cout << "fivebyte: " << parts_of(ending)[0] << '\n';
  return 0;
}

int write_tapes(uint32_t first, uint32_t count, const std::string& folder) {
  for (uint32_t seed = first; seed < first + count; ++seed) {
    std::ofstream file(folder + '/' + std::to_string(seed) + ".tap", std::ios::binary);
    file << as_text(language::write_tap(language::program_blocks(random_script(seed).program)));
    if (!file.flush()) {
      std::cerr << "agreement: cannot write in " << folder << '\n';
      return 2;
    }
  }
  return 0;
}

int mutate(uint32_t first, uint32_t count) {
  for (uint32_t seed = first; seed < first + count; ++seed) {
    std::cout << seed << '\r' << std::flush;
    run_on_fivebyte(mutated_script(seed), z80::default_rom(), seed % 7 == 0);
  }
  std::cout << count << " mutated programs have run\n";
  return 0;
}

}  // namespace

int main(int argc, char** argv) {
  const std::string job = argc >= 4 ? argv[1] : "", path = argc >= 5 ? argv[4] : "";
  const uint32_t first = argc >= 4 ? std::strtoul(argv[2], nullptr, 10) : 0;
  const uint32_t count = argc >= 4 ? std::strtoul(argv[3], nullptr, 10) : 0;
  if (job == "mutate") return mutate(first, count);
  if (job == "tapes" && !path.empty()) return write_tapes(first, count, path);
  const std::optional<Bytes> rom = original_rom();
  if (rom && job == "compare") return compare(first, count, path, *rom);
  if (rom && job == "record") return print_recordings(first, count, *rom);
  if (rom && job == "show") return show(first, *rom);
  std::cerr << "usage: FIVEBYTE_ROM=48.rom agreement compare|record|show|tapes|mutate FIRST COUNT [PATH]\n";
  return 2;
}
