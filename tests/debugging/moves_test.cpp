#include <gmock/gmock.h>

#include "debugging/debugged.hpp"

namespace fivebyte::spectrum::debugging {
namespace {

using enum Rest::Reason;
using testing::ElementsAre;

constexpr std::string_view calls = R"(10 LET t=0
20 FOR i=1 TO 5: GO SUB 100: NEXT i
30 PRINT t: STOP
100 LET t=t+i: GO SUB 200
110 RETURN
200 PRINT AT i,3;i: RETURN)";

std::vector<std::string> places(Debugged& run, const std::vector<Move>& moves) {
  std::vector<std::string> met;
  met.reserve(moves.size());
  for (const Move move : moves) met.push_back(run.go(move));
  return met;
}

TEST(Moves, StepIntoOverAndOut) {
  Debugged run(calls);
  using Move::step, Move::over, Move::out, Move::back, Move::back_over, Move::back_out;
  EXPECT_THAT(places(run, {step, step, over, step, step, step, step, out, out}),
              ElementsAre("20:1", "20:2", "20:3", "20:2", "100:1", "100:2", "200:1", "110:1", "20:3"));
  EXPECT_THAT(places(run, {back, back, back_out, back_out, back_over, back_over, back_over, back, back}),
              ElementsAre("110:1", "200:2", "100:2", "20:2", "20:3", "20:2", "20:1", "10:1", "10:1"));
  EXPECT_EQ(run.reason(), oldest);
}

TEST(Moves, StepBackFromAReportLeadsToItsStatement) {
  Debugged run("10 LET a=0\n20 PRINT 1: PRINT 1/a");
  run.go(Move::run);
  EXPECT_EQ(describe(run.debugger.rest().outcome), "6 Number too big, 20:2");
  EXPECT_EQ(run.go(Move::back), "20:2");
  EXPECT_EQ(run.spectrum->spot(), Spot::before_statement);
  run.go(Move::run);
  EXPECT_EQ(describe(run.debugger.rest().outcome), "6 Number too big, 20:2");
}

TEST(Moves, AStepBackThatIsUnderWayIsFinishedBeforeTheNextMove) {
  Debugged run("10 CLS\n20 CLS\n30 CLS\n40 CLS\n50 CLS\n60 PRINT 1/0");
  run.go(Move::run);
  run.debugger.go(Move::back);
  EXPECT_EQ(run.go(Move::back), "50:1");
  run.debugger.go(Move::back);
  run.debugger.pause();
  EXPECT_EQ(run.spectrum->place().line, 40);
  run.debugger.go(Move::back);
  EXPECT_EQ(run.go(Move::step), "40:1");
}

TEST(Moves, WhatWasPrintedIsNotPrintedAgainOnTheWayBack) {
  Debugged run("10 PRINT 1\n20 PRINT 2\n30 PRINT 3");
  run.go(Move::run);
  EXPECT_EQ(printed(*run.spectrum), "1\n2\n3\n");
  run.go(Move::back);
  EXPECT_EQ(printed(*run.spectrum), "");
  EXPECT_EQ(screen_rows(*run.spectrum)[2], "");
}

TEST(Breakpoints, StopEitherWayWhenTheirConditionIsMet) {
  Debugged run(calls);
  run.debugger.set_breakpoints({{{20, 3}, "nosuch"}, {{200, 2}, "i=2 OR i=4"}});
  for (const auto& [move, i] : {std::pair(Move::run, "2"), {Move::run, "4"}, {Move::run_back, "2"}}) {
    EXPECT_EQ(run.go(move), "200:2");
    EXPECT_EQ(run.value("i"), i);
    EXPECT_EQ(run.debugger.rest().index, 1U);
  }
  EXPECT_EQ(run.go(Move::run_back), "10:1");
}

TEST(Breakpoints, StopAStepOver) {
  Debugged run(calls);
  run.debugger.set_breakpoints({{{200, 1}}});
  EXPECT_THAT(places(run, {Move::step, Move::step, Move::over}), ElementsAre("20:1", "20:2", "200:1"));
}

TEST(Breakpoints, CountEachHitOnceHoweverOftenItIsPassed) {
  Debugged run(calls);
  run.debugger.set_breakpoints({{.place = {100, 1}, .hits = {3, true}}});
  for (int pass = 0; pass < 2; ++pass) {
    run.go(Move::run);
    EXPECT_EQ(run.value("i"), "3");
    EXPECT_EQ(run.go(Move::run), "30:2");
    EXPECT_EQ(run.go(Move::run_back), "100:1");
    EXPECT_EQ(run.go(Move::run_back), "10:1");
  }
}

TEST(Breakpoints, HitCountsAreRead) {
  EXPECT_EQ(HitCount::from_text("5"), (HitCount{5, true}));
  EXPECT_EQ(HitCount::from_text(" >= 5"), (HitCount{5, false}));
  EXPECT_EQ(HitCount::from_text(">5"), (HitCount{6, false}));
  for (const char* const bad : {"0", "x", "<5", "=>5", ">", "99999999999"})
    EXPECT_FALSE(HitCount::from_text(bad)) << bad;
}

TEST(Breakpoints, LogWithoutStopping) {
  Debugged run(calls);
  run.debugger.set_breakpoints({{{110, 1}, "i>3", {}, "t={t} {z} {"}});
  EXPECT_EQ(run.go(Move::run), "30:2");
  EXPECT_THAT(run.debugger.take_log(), ElementsAre("t=10 <Variable not found> {", "t=15 <Variable not found> {"));
}

TEST(Watches, StopAfterAChangeAndGoingBackBeforeIt) {
  for (const char* const name : {"score", "a$", "b()", "b(2)", "PEEK 40000"}) {
    Debugged run(R"(10 LET score=1: LET a$="x": DIM b(3)
20 LET other=1: LET score=1
30 LET other=2: LET score=2: LET a$="y": LET b(2)=1: POKE 40000,1
40 LET other=3)");
    run.seek({.statements = 0});
    for (int steps = 0; steps < 3; ++steps) run.go(Move::step);
    run.debugger.set_watches({run.watched(name)});
    run.go(Move::run);
    const Rest forward = run.debugger.rest();
    EXPECT_EQ(forward.reason, change) << name;
    EXPECT_EQ(forward.changer.line, 30) << name;
    run.go(Move::run);
    EXPECT_EQ(run.go(Move::run_back), text_of(forward.changer)) << name;
  }
}

TEST(Watches, SeeTheLastStatementOfAll) {
  Debugged run("10 PRINT\n20 POKE 40001,1");
  run.debugger.set_watches({Watched::addresses(40000, 2)});
  run.go(Move::run);
  EXPECT_EQ(run.reason(), change);
  run.go(Move::run);
  EXPECT_EQ(run.reason(), ended);
}

TEST(LastChange, IsFoundFarBackEvenIfItWasUndone) {
  Debugged run("10 LET a=1: PRINT AT 20,30;\"x\"\n20 LET a=2: LET a=1: PLOT 255,0\n30 FOR i=1 TO 700: NEXT i", played);
  run.go(Move::run);
  EXPECT_EQ(run.last_change(Watched::cell(21, 31).value()), "20:3");  // NOLINT
  EXPECT_EQ(run.last_change(run.watched("a")), "20:2");
  EXPECT_EQ(run.last_change(Watched::cell(20, 30).value()), "10:2");  // NOLINT
  EXPECT_EQ(run.last_change(run.watched("b")), "10:2");
  EXPECT_EQ(run.reason(), no_change);
}

TEST(Changes, ASetVariableIsPartOfTheHistory) {
  Debugged run("10 PRINT #1;\"score\": LET a=1\n20 LET b=a*2\n30 STOP");
  run.go(Move::step);
  run.go(Move::step);
  const std::vector<std::string> screen = screen_rows(*run.spectrum);
  EXPECT_TRUE(run.assign("LET a=21").is_success());
  EXPECT_EQ(screen_rows(*run.spectrum), screen);
  EXPECT_EQ(run.assign("LET a=nosuch").report, Report::variable_not_found);
  EXPECT_EQ(run.go(Move::step), "30:1");
  EXPECT_EQ(run.go(Move::run_back), "10:1");
  run.go(Move::run);
  EXPECT_EQ(run.value("b"), "42");
}

TEST(Changes, AnEditedLineRunsWithTheVariablesAndGoSubsKept) {
  Debugged run(calls);
  run.debugger.set_breakpoints({{{100, 1}, "i=5"}});
  run.go(Move::run);
  EXPECT_TRUE(run.enter("5 REM this moves everything").is_success());
  EXPECT_TRUE(run.enter("100 LET t=t+1000").is_success());
  EXPECT_EQ(run.go(Move::run), "30:2");
  EXPECT_EQ(run.value("t"), "1010");
  const Bytes edited = run.spectrum->program().lines;
  run.seek({.statements = 3});
  EXPECT_EQ(run.spectrum->program().lines, tokenised(calls).lines);
  run.seek({.statements = run.debugger.history().newest().statements});
  EXPECT_EQ(run.spectrum->program().lines, edited);
}

TEST(Changes, DeletingTheLineThatIsNextGoesOnAtTheOneAfter) {
  Debugged run("10 PRINT 1: PRINT 2\n20 PRINT 3");
  run.go(Move::step);
  run.enter("10");
  EXPECT_EQ(run.settle(), "20:1");
}

TEST(Changes, AfterAReportTheStatementIsTriedAgain) {
  Debugged run("10 LET a=0: GO SUB 30: PRINT \"back\": STOP\n30 PRINT 6/a: RETURN");
  run.go(Move::run);
  EXPECT_EQ(run.command("PRINT nosuch"), "30:1");
  EXPECT_EQ(run.reason(), command_done);
  EXPECT_EQ(run.debugger.rest().outcome.report, Report::variable_not_found);
  EXPECT_EQ(run.command("LET a=2"), "30:1");
  run.command("CONTINUE");
  EXPECT_EQ(printed(*run.spectrum), "3\nback\n");
  EXPECT_FALSE(run.debugger.history().is_in_past());
}

TEST(Changes, ACommandThatRunsTheProgramMeetsItsBreakpoints) {
  Debugged run(calls);
  run.debugger.set_breakpoints({{{10, 1}}});
  EXPECT_EQ(run.command("RUN"), "10:1");
  EXPECT_EQ(run.reason(), breakpoint);
}

TEST(Changes, AnAnswerIsGivenAgainUnlessAnotherTakesItsPlace) {
  Debugged run("10 INPUT a\n20 LET b=a+1");
  run.go(Move::run);
  run.debugger.give(event::Answers{answer_line("4")});
  run.settle();
  run.go(Move::run_back);
  run.go(Move::run);
  EXPECT_EQ(run.value("b"), "5");
  run.go(Move::run_back);
  run.debugger.give(event::Answers{answer_line("9")});
  run.go(Move::run);
  EXPECT_EQ(run.value("b"), "10");
}

TEST(Changes, AKeyThatWasDownInThePastComesUpInANewFuture) {
  Debugged run("10 LET k=CODE INKEY$: GO TO 10", played);
  const auto steps = [&] {
    for (int count = 0; count < 100; ++count) run.go(Move::step);
  };
  run.debugger.give(event::KeyDown{'p'});
  steps();
  run.debugger.give(event::KeyUp{'p'});
  run.go(Move::back);
  run.assign("LET z=1");
  steps();
  EXPECT_EQ(run.value("k"), "0");
}

}  // namespace
}  // namespace fivebyte::spectrum::debugging
