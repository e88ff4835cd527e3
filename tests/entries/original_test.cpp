// Each entry point against the original ROM, or against what was recorded of it.
#include <gtest/gtest.h>

#include <fstream>
#include <iomanip>
#include <set>

#include "entries/trial.hpp"
#include "oracle/rom_image.hpp"
#include "z80/entries/entry_table.hpp"

namespace fivebyte::testing {
namespace {

using z80::entries::all_entries;
using z80::entries::Entry;

constexpr uint32_t recorded_cases = 8;
const char* const recorded_path = FIVEBYTE_SOURCE_DIR "/tests/entries/recorded.txt";

/// These are reached only on the way through others, or wait for the world. programs_test.cpp has the latter.
const std::set<Address> not_tried = {0x3365, 0x15FE, 0x15E1, 0x1B7D, 0x1B9E, 0x1F3A, 0x1F3D, 0x0556, 0x0562, 0x0802};

/// Sound and tape count as waiting, not as work.
const std::set<Address> not_timed = {0x03B5, 0x03F8, 0x04C2, 0x04C6};

Bytes original_rom() { return oracle::named_rom().value_or(Bytes{}); }

/// Saving takes the original two seconds.
uint32_t cases_for(const Entry& entry, uint32_t usual) { return entry.name == "SA-BYTES" ? 2 : usual; }

struct Record {
  uint32_t hash = 0;
  uint64_t tstates = 0;

  void add(const Aftermath& aftermath) {
    hash = digest(aftermath, hash);
    tstates += aftermath.tstates;
  }
};

template <class Call>
Record record_of(const Entry& entry, Call call) {
  Record record;
  for (uint32_t seed = 0; seed < cases_for(entry, recorded_cases); ++seed) {
    Situation s(entry.address, seed);
    give_arguments(s, entry.address);
    record.add(without(call(s), entry.may_differ));
  }
  return record;
}

/// The prices of BASIC's work are fitted to whole statements, and the table makes up the difference.
void expect_same_time(const Entry& entry, uint64_t ours, uint64_t original, uint32_t cases) {
  if (not_timed.contains(entry.address)) return;
  const double mean = static_cast<double>(original) / cases;
  EXPECT_NEAR(static_cast<double>(ours) / cases, mean, 0.15 * (mean + std::abs(entry.tstates)) + 60)
      << "T-states of " << entry.name << " " << std::hex << entry.address;
}

void compare_with_original(const Entry& entry, ByteView rom, uint32_t cases) {
  uint64_t our_time = 0, original_time = 0;
  for (uint32_t seed = 0; seed < cases; ++seed) {
    Situation s(entry.address, seed);
    give_arguments(s, entry.address);
    const Aftermath original = call_original(s, rom), ours = without(call_ours(s), entry.may_differ);
    ASSERT_EQ(differences(ours, original), "") << entry.name << " " << std::hex << entry.address << ", seed " << seed;
    our_time += ours.tstates;
    original_time += original.tstates;
  }
  expect_same_time(entry, our_time, original_time, cases);
}

TEST(Original, EveryEntryIsTriedOrListedAsNot) {
  for (const Entry& entry : all_entries()) {
    Situation s(entry.address, 0);
    EXPECT_NE(give_arguments(s, entry.address), not_tried.contains(entry.address)) << entry.name;
  }
}

TEST(Original, EntriesLeaveWhatItLeavesAndTakeItsTime) {
  const Bytes rom = original_rom();
  if (rom.empty()) GTEST_SKIP() << "FIVEBYTE_ROM is not set";
  const char* const asked = std::getenv("FIVEBYTE_CASES");
  const uint32_t cases = asked != nullptr ? std::stoul(asked) : 20;
  for (const Entry& entry : all_entries())
    if (!not_tried.contains(entry.address)) compare_with_original(entry, rom, cases_for(entry, cases));
}

TEST(Original, EntriesGiveItsRecordedAnswers) {
  std::ifstream file(recorded_path);
  file.ignore(std::numeric_limits<std::streamsize>::max(), '\n');
  for (const Entry& entry : all_entries()) {
    if (not_tried.contains(entry.address)) continue;
    Address address = 0;
    Record original;
    file >> std::hex >> address >> original.hash >> std::dec >> original.tstates;
    ASSERT_EQ(address, entry.address) << "recorded.txt is out of date";
    const Record ours = record_of(entry, call_ours);
    EXPECT_EQ(ours.hash, original.hash) << entry.name << " " << std::hex << address;
    expect_same_time(entry, ours.tstates, original.tstates, cases_for(entry, recorded_cases));
  }
}

/// Run it with FIVEBYTE_ROM and --gtest_also_run_disabled_tests when the table or the situations have changed.
TEST(Original, DISABLED_Record) {
  const Bytes rom = original_rom();
  ASSERT_FALSE(rom.empty());
  std::ofstream file(recorded_path);
  file << "# The original ROM's answers: an address, a hash of what its calls left, and their T-states.\n";
  for (const Entry& entry : all_entries()) {
    if (not_tried.contains(entry.address)) continue;
    const Record record = record_of(entry, [&](const Situation& s) { return call_original(s, rom); });
    file << std::hex << entry.address << " " << record.hash << " " << std::dec << record.tstates << "\n";
  }
}

}  // namespace
}  // namespace fivebyte::testing
