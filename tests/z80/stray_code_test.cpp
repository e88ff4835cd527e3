// Programs that reach the machine in ways that their authors did not mean.
#include <gtest/gtest.h>

#include "oracle/session.hpp"
#include "spectrum/started.hpp"

namespace fivebyte::testing {
namespace {

TEST(StrayPrograms, VariablesMadeAfterASpareEndMarkerAreLost) {
  const auto ending_of = [](const char* listing) {
    Program program = spectrum::tokenised(listing);
    program.variables = {'A', 1, 0, 'x', 0x80};
    program.start = 10;
    spectrum::Spectrum spectrum(z80::default_rom());
    EXPECT_TRUE(spectrum.start(program));
    return rest_of_run(spectrum);
  };
  EXPECT_EQ(ending_of("10 PRINT a$: LET a$=\"y\": PRINT a$"), "x\n2 Variable not found, 10:3");
  EXPECT_EQ(ending_of("10 DIM b(2): PRINT b(1)"), "2 Variable not found, 10:2");
}

TEST(StrayPrograms, FlagsIsInLetterModeOnlyIfSomeoneCouldHaveTypedRun) {
  const char* const listing = "10 LET f=PEEK 23611: PRINT f";
  EXPECT_EQ(rest_of_run(*spectrum::started(listing)), "192\n0 OK, 10:2");
  EXPECT_EQ(rest_of_run(*spectrum::started(listing, {.has_live_keyboard = true})), "204\n0 OK, 10:2");
}

TEST(StrayPrograms, APokeOverItsOwnReturnAddressGoesWhereTheRomsDoes) {
  const std::optional<Bytes> original = oracle::original_rom();
  if (!original) GTEST_SKIP() << "FIVEBYTE_ROM does not name the original ROM";
  for (const std::string poke : {"65362,118", "65362,179", "65362,40", "65363,0"}) {
    const oracle::Script script{.program = spectrum::tokenised("10 POKE " + poke + ": LET a=1\n20 LET b=2"),
                                .commands = 1};
    EXPECT_EQ(difference(run_on_fivebyte(script, *original), run_on_rom(script, *original)), "") << poke;
  }
}

}  // namespace
}  // namespace fivebyte::testing
