#include <gtest/gtest.h>

#include "timing/recorded_programs.hpp"
#include "timing/watched_run.hpp"
#include "vm/timing/profiler.hpp"

namespace fivebyte::watched {
namespace {

using vm::timing::Profiler;

/// What the program prints under the Spectrum's own clock.
std::string clocked(const std::string& listing) {
  return WatchedRun(listing, {.clock = machine::Clock::spectrum, .is_timed = true}).printed;
}

Profiler profiled(const std::string& listing) {
  Profiler profiler;
  const WatchedRun run(listing, {.clock = machine::Clock::spectrum, .is_timed = true, .monitor = &profiler});
  return profiler;
}

TEST(Model, IsWithinTwoPercentOfTheRomAndOfAStopwatch) {
  const std::vector<Recorded> programs = recorded_programs();
  ASSERT_FALSE(programs.empty());
  for (const Recorded& program : programs) {
    const WatchedRun run(program.listing, {.is_timed = true});
    EXPECT_TRUE(run.outcome.is_success()) << program.name;
    EXPECT_NEAR(static_cast<double>(run.tstates()) / program.tstates, 1, 0.02) << program.name;
    const uint64_t stopwatch = run.tstates() + run.spectrum->machine().delay_tstates;
    EXPECT_NEAR(static_cast<double>(stopwatch) / program.stopwatch, 1, 0.02) << program.name;
  }
}

TEST(Model, LeavesTheMachineAsAnUntimedRunDoes) {
  for (const Recorded& program : recorded_programs()) {
    const WatchedRun timed(program.listing, {.is_timed = true}), untimed(program.listing, {});
    EXPECT_EQ(timed.printed, untimed.printed) << program.name;
    EXPECT_EQ(timed.spectrum->program().variables, untimed.spectrum->program().variables) << program.name;
  }
}

TEST(Model, CountsMachineCodeExactly) {
  const auto with_count = [](const std::string& count) {
    // LD B,count; DJNZ $; RET
    const std::string listing = "10 FOR a=4e4 TO 40004: READ b: POKE a,b: NEXT a: LET r=USR 4e4: DATA 6,";
    return WatchedRun(listing + count + ",16,254,201", {.is_timed = true}).tstates();
  };
  EXPECT_EQ(with_count("200") - with_count("100"), 100 * 13);
}

TEST(Model, LeavesOutBeepAndPause) {
  EXPECT_LT(WatchedRun("10 BEEP 5,0: PAUSE 500", {.is_timed = true}).tstates(), machine::tstates_a_second / 10);
}

TEST(SpectrumClock, CountsPause) {
  EXPECT_EQ(clocked("10 PAUSE 1: POKE 23672,0: PAUSE 100: PRINT PEEK 23672;"), "100");
}

TEST(SpectrumClock, CountsWork) {
  // The ROM takes 14.8 million T-states over the loop, by a stopwatch.
  EXPECT_NEAR(std::stoi(clocked("10 FOR i=1 TO 1000\n20 NEXT i\n30 PRINT PEEK 23672")), 212, 4);
}

TEST(SpectrumClock, CountsBeep) {
  EXPECT_NEAR(std::stoi(clocked("10 PAUSE 1: POKE 23672,0: BEEP 2,0: PRINT PEEK 23672")), 101, 1);
}

TEST(SpectrumClock, EndsALoopThatWatchesFrames) {
  EXPECT_EQ(clocked("10 IF PEEK 23672<50 THEN GO TO 10\n20 PRINT PEEK 23672;"), "50");
}

TEST(SpectrumClock, CanBeSetByPoke) {
  EXPECT_EQ(clocked("10 PAUSE 30: POKE 23672,250: PAUSE 10: PRINT PEEK 23673;\" \";PEEK 23672;"), "1 4");
}

TEST(Profiler, CountsRunsAndStatements) {
  const auto lines = profiled("10 LET a=0: FOR i=1 TO 5: LET a=a+i\n20 IF i>3 THEN LET a=0\n30 NEXT i").lines();
  EXPECT_EQ(lines.at(10).runs, 1);
  EXPECT_EQ(lines.at(10).statements, 7);
  EXPECT_EQ(lines.at(20).runs, 5);
  EXPECT_EQ(lines.at(20).statements, 7);
}

TEST(Profiler, BooksEveryTStateOnce) {
  for (const Recorded& program : recorded_programs()) {
    Profiler profiler;
    const WatchedRun run(program.listing, {.is_timed = true, .monitor = &profiler});
    uint64_t sum = 0;
    for (const auto& [place, site] : profiler.sites()) sum += site.own.time.total();
    EXPECT_EQ(sum, run.spectrum->machine().elapsed_tstates()) << program.name;
  }
}

TEST(Profiler, BooksASearchToTheLineThatSearches) {
  const auto far = profiled("10 LET b=1: LET a=1\n20 REM\n30 GO TO 50\n40 REM\n50 PRINT a").lines();
  const auto near = profiled("10 LET a=1: LET b=1\n30 GO TO 50\n50 PRINT a").lines();
  EXPECT_NEAR(far.at(30).time.line_search, 2 * near.at(30).time.line_search, 1);
  EXPECT_EQ(far.at(50).time.line_search, 0);
  EXPECT_GT(far.at(50).time.variable_search, 0);
  EXPECT_EQ(near.at(50).time.variable_search, 0);
}

TEST(Profiler, FollowsSubroutines) {
  const Profiler profiler = profiled("10 GO SUB 30: GO SUB 30: GO SUB 40: STOP\n30 GO SUB 40\n40 PAUSE 5: RETURN");
  const auto& sites = profiler.sites();
  EXPECT_EQ(sites.at({std::nullopt, 10}).calls.at(30).count, 2);
  EXPECT_EQ(sites.at({30, 40}).own.runs, 2);
  EXPECT_EQ(sites.at({40, 40}).own.runs, 3);
  const auto& outer = sites.at({30, 30});
  EXPECT_EQ(sites.at({std::nullopt, 10}).calls.at(30).time.total(),
            outer.own.time.total() + outer.calls.at(40).time.total() + sites.at({30, 40}).own.time.total());
}

TEST(Profiler, LeavesASubroutineAtClear) {
  EXPECT_TRUE(profiled("10 GO SUB 20\n20 CLEAR\n30 STOP").sites().contains({std::nullopt, 30}));
}

}  // namespace
}  // namespace fivebyte::watched
