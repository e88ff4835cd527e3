// The random programs of tests/oracle.
#include <gtest/gtest.h>

#include <fstream>

#include "oracle/random_programs.hpp"
#include "oracle/recording.hpp"
#include "z80/default_rom.hpp"

namespace fivebyte::oracle {
namespace {

void expect_recorded_answers(bool is_careful) {
  std::ifstream recorded(FIVEBYTE_SOURCE_DIR "/tests/vm/recorded.txt");
  int count = 0;
  for (Recording wanted; recorded >> wanted; ++count) {
    ASSERT_GT(wanted.commands, 0) << wanted.seed << " compares nothing";
    const Session session = run_on_fivebyte(random_script(wanted.seed), z80::default_rom(), is_careful);
    EXPECT_TRUE(wanted.is_matched_by(session)) << "see: agreement compare " << wanted.seed << " 1";
  }
  EXPECT_TRUE(recorded.eof());
  EXPECT_GT(count, 0);
}

TEST(RandomPrograms, GiveTheRecordedAnswersInQuickCode) { expect_recorded_answers(false); }
TEST(RandomPrograms, GiveTheRecordedAnswersInCarefulCode) { expect_recorded_answers(true); }

TEST(RandomPrograms, AgreeWithTheRom) {
  const std::optional<Bytes> rom = original_rom();
  if (!rom) GTEST_SKIP() << "FIVEBYTE_ROM does not name the ROM";
  for (uint32_t seed = 1000; seed < 1200; ++seed) {
    const Script script = random_script(seed);
    EXPECT_EQ(difference(run_on_fivebyte(script, *rom), run_on_rom(script, *rom)), "") << seed;
  }
}

TEST(MutatedPrograms, StopWithinTheirLimit) {
  for (uint32_t seed = 0; seed < 200; ++seed) {
    const Script script = mutated_script(seed);
    for (const Ending& ending : run_on_fivebyte(script, z80::default_rom()))
      EXPECT_LE(ending.statements, script.statement_limit) << seed;
  }
}

}  // namespace
}  // namespace fivebyte::oracle
