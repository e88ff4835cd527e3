#include <gmock/gmock.h>

#include "spectrum/started.hpp"

namespace fivebyte::spectrum {
namespace {

using enum Pause::Reason;
using machine::tstates_a_frame;

const Settings live{
    .clock = machine::Clock::spectrum, .has_live_keyboard = true, .manners = {.waits_at_prompts = true}};

Budget frames_on(const Spectrum& spectrum, uint64_t frames) {
  return {.tstates = spectrum.machine().elapsed_tstates() + frames * tstates_a_frame};
}

TEST(Advance, StopsExactlyAtABudgetOfStatements) {
  const auto spectrum = started("10 LET n=0\n20 LET n=n+1: GO TO 20");
  for (const uint64_t count : {0, 1, 2, 3, 1000, 1001, 100'001}) {
    EXPECT_EQ(next_pause(*spectrum, {count}).reason, budget);
    EXPECT_EQ(spectrum->machine().statements, count);
  }
  EXPECT_EQ(spectrum->place(), (StatementPlace{20, 1}));
  EXPECT_EQ(value_of(*spectrum, "n"), "50000");
}

TEST(Advance, StopsAtTheFirstStatementAfterABudgetOfTime) {
  const auto spectrum = started("10 LET a=1: GO TO 10", {.is_timed = true});
  EXPECT_EQ(next_pause(*spectrum, {.tstates = 1'000'000}).reason, budget);
  EXPECT_THAT(spectrum->machine().elapsed_tstates(), testing::AllOf(testing::Ge(1'000'000), testing::Lt(1'010'000)));
}

TEST(Advance, StopsAtABreakpointEachTimeRound) {
  const auto spectrum = started("10 FOR i=1 TO 3000\n20 IF i>2997 THEN PRINT i\n30 NEXT i");
  next_pause(*spectrum, {2000});  // so that quick code has linked the lines
  spectrum->set_breakpoints({{20, 2}});
  for (const char* const value : {"2998", "2999", "3000"}) {
    EXPECT_EQ(next_pause(*spectrum).reason, breakpoint);
    EXPECT_EQ(value_of(*spectrum, "i"), value);
  }
  EXPECT_EQ(rest_of_run(*spectrum), "2998\n2999\n3000\n0 OK, 30:1");
}

/// One statement that would take years: each function calls the next four times.
std::string tree_of_calls() {
  std::string listing = "1 PRINT FN a()\n2 DEF FN z()=1\n";
  for (char name = 'a'; name < 'z'; ++name) {
    const std::string call = std::string("FN ") + static_cast<char>(name + 1) + "()";
    listing += std::to_string(name) + " DEF FN " + name + "()=1";
    for (int count = 0; count < 4; ++count) listing += "*" + call;
    listing += '\n';
  }
  return listing;
}

TEST(Advance, NeverRunsForEver) {
  const std::array<std::string, 4> endless_programs = {
      "10 GO TO 10", "10 POKE 40000,24: POKE 40001,254: RANDOMIZE USR 40000",
      "10 POKE 40000,24: POKE 40001,254: POKE 23739,64: POKE 23740,156: PRINT 1", tree_of_calls()};
  for (const std::string& endless : endless_programs) {
    const auto spectrum = started(endless);
    EXPECT_EQ(spectrum->advance().reason, breather) << endless;
    EXPECT_EQ(spectrum->advance().reason, breather) << endless;
    spectrum->give(event::Break{});
    EXPECT_THAT(rest_of_run(*spectrum), testing::StartsWith("L BREAK into program")) << endless;
  }
}

TEST(Waits, InputWaitsForEachAnswer) {
  const auto spectrum = started("10 INPUT \"n?\";n;a$; LINE b$: PRINT n;a$;b$");
  for (const auto& [kind, answer] : {std::pair{Wait::number, "6*7"}, {Wait::string, "x"}, {Wait::line, "\"y"}}) {
    EXPECT_EQ(next_pause(*spectrum).wait, kind);
    EXPECT_EQ(next_pause(*spectrum).wait, kind);
    spectrum->give(event::Answers{answer_line(answer)});
  }
  EXPECT_EQ(rest_of_run(*spectrum), "n?\n42x\"y\n0 OK, 10:2");
}

/// A rerun has to go through every copy of the machine that the run holds.
TEST(Waits, RefusedAnswersLeaveNothingToRerun) {
  const auto spectrum = started("10 INPUT n: PRINT n");
  next_pause(*spectrum);
  const size_t held_at_first = spectrum->checkpoint().bytes();
  for (int count = 0; count < 50; ++count) {
    spectrum->give(event::Answers{answer_line(count % 2 == 0 ? "1+" : "\"text\"")});
    ASSERT_EQ(next_pause(*spectrum).wait, Wait::number);
    ASSERT_EQ(spectrum->take_outputs().notices.size(), 1);
  }
  EXPECT_EQ(spectrum->checkpoint().bytes(), held_at_first);
  spectrum->give(event::Answers{answer_line("7")});
  EXPECT_THAT(rest_of_run(*spectrum), testing::EndsWith("7\n0 OK, 10:2"));
}

TEST(Waits, AnAnswerMayNameAVariableThatLooksLikeAKeyword) {
  const auto spectrum = started("10 LET ln2=3: INPUT a,b: PRINT a;\" \";b");
  spectrum->give(event::Answers{answer_lines("ln2\nln1")});
  EXPECT_THAT(rest_of_run(*spectrum), testing::EndsWith("3 0\n0 OK, 10:3"));
}

TEST(Waits, ScrollWaitsInTheMiddleOfAString) {
  const auto spectrum = started("10 DIM a$(704): PRINT a$;\"end\"", live);
  EXPECT_EQ(next_pause(*spectrum).wait, Wait::prompt);
  EXPECT_EQ(screen_rows(*spectrum)[23], "scroll?");
  EXPECT_EQ(printed(*spectrum), std::string(704, ' '));
  spectrum->give(event::Tap{'y'});
  EXPECT_EQ(rest_of_run(*spectrum), "end\n0 OK, 10:2");
}

TEST(Waits, NoAtScrollGivesItsReport) {
  const auto spectrum = started("10 PRINT: GO TO 10", live);
  EXPECT_EQ(next_pause(*spectrum).wait, Wait::prompt);
  spectrum->give(event::Tap{'n'});
  EXPECT_THAT(rest_of_run(*spectrum), testing::EndsWith("D BREAK - CONT repeats, 10:1"));
}

TEST(Waits, TimePassesInPauseOnlyUnderABudget) {
  const auto spectrum = started("10 PAUSE 0: PRINT INKEY$;PEEK 23672", live);
  EXPECT_EQ(next_pause(*spectrum).wait, Wait::key);
  EXPECT_EQ(next_pause(*spectrum, {.tstates = uint64_t{50} * tstates_a_frame}).wait, Wait::key);
  spectrum->give(event::KeyDown{'q'});
  EXPECT_EQ(rest_of_run(*spectrum), "q50\n0 OK, 10:2");
}

TEST(Waits, BreakCutsANoteShortAndContinueGoesOnAfterIt) {
  const auto spectrum = started("10 BEEP 9,0: PRINT 1", live);
  EXPECT_EQ(next_pause(*spectrum, frames_on(*spectrum, 10)).wait, Wait::note);
  spectrum->give(event::Break{});
  EXPECT_EQ(rest_of_run(*spectrum), "L BREAK into program, 10:1");
  spectrum->give(event::Continue{});
  EXPECT_EQ(rest_of_run(*spectrum), "1\n0 OK, 10:2");
}

TEST(Waits, LoadWaitsForEachBlock) {
  const auto spectrum = started("10 LOAD \"\"CODE: PRINT PEEK 40001");
  for (const Bytes& block : language::code_blocks("x", 40000, Bytes{1, 2})) {
    EXPECT_EQ(next_pause(*spectrum).wait, Wait::tape_block);
    spectrum->give(event::TapeBlocks{{block}});
  }
  EXPECT_EQ(rest_of_run(*spectrum), "\nBytes: x         \n2\n0 OK, 10:2");
}

TEST(Checkpoints, GoOnInAnotherSpectrumWithOtherEvents) {
  const auto first = started("10 LET k=RND: INPUT n: PRINT n*2");
  next_pause(*first);
  const Checkpoint at_input = first->checkpoint();
  Spectrum second(z80::default_rom());
  for (const auto& [spectrum, answer, result] :
       {std::tuple{first.get(), "1", "2"}, {&second, "2", "4"}, {first.get(), "3", "6"}}) {
    spectrum->restore(at_input);
    spectrum->give(event::Answers{answer_line(answer)});
    EXPECT_EQ(rest_of_run(*spectrum), std::string(result) + "\n0 OK, 10:3");
  }
}

TEST(Checkpoints, UndoWhatAProgramHasPokedIntoItself) {
  const auto spectrum = started("10 PRINT CODE \"a\": POKE 23762,98: IF NOT PEEK 40000 THEN POKE 40000,1: GO TO 10");
  const Checkpoint at_start = spectrum->checkpoint();
  for (int round = 0; round < 2; ++round) {
    EXPECT_EQ(rest_of_run(*spectrum), "97\n98\n0 OK, 10:3");
    spectrum->restore(at_start);
  }
}

TEST(Checkpoints, LeaveCompiledCodeAloneWhileTheProgramIsTheSame) {
  const auto spectrum =
      started("10 DEF FN f(x)=x*1.5\n20 LET a$=\"\": FOR i=1 TO 999: LET a$=a$+\"x\": LET y=FN f(i): NEXT i");
  next_pause(*spectrum, {500});
  const Checkpoint earlier = spectrum->checkpoint();
  next_pause(*spectrum, {2500});
  spectrum->restore(earlier);
  EXPECT_EQ(spectrum->machine().watch.disturbance(), machine::mark::control);
}

}  // namespace
}  // namespace fivebyte::spectrum
