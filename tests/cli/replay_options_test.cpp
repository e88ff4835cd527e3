#include "cli/shell.hpp"

namespace fivebyte {
namespace {

class ReplayOptions : public Shell {};

TEST_F(ReplayOptions, ARecordedRunEndsTheSameWayAgain) {
  put("p.bas",
      "10 RANDOMIZE: INPUT a: PAUSE 0: LET t=PEEK 23672\n20 LET a=a+RND: IF PEEK 23672=t THEN GO TO 20\n30 PRINT "
      "a;INKEY$");
  const std::string first = run("echo 5 | fivebyte run p.bas --keys k --record r --ram 1.ram");
  EXPECT_TRUE(first.ends_with("k\n0 OK, 30:1\n")) << first;
  EXPECT_EQ(run("fivebyte run p.bas --replay r --ram 2.ram"), first);
  EXPECT_EQ(get("1.ram"), get("2.ram"));
}

TEST_F(ReplayOptions, ALimitAndATimeoutAreRecordedToo) {
  put("p.bas", "10 LET a=RND: GO TO 10");
  for (const std::string stop : {"--max-statements 77", "--timeout 0.05"}) {
    const std::string first = run("fivebyte run p.bas --record r --summary - " + stop);
    EXPECT_EQ(run("fivebyte run p.bas --replay r --summary -").substr(0, first.find('\n')),
              first.substr(0, first.find('\n')));
  }
}

TEST_F(ReplayOptions, AnExpectedReportIsNoFailureAndAnUnmetExpectationIs) {
  put("p.bas", "10 LET a=1: PRINT 1/0");
  put("met", "fivebyte replay 1\nexpect report 6\n");
  put("unmet", "fivebyte replay 1\nexpect report 6\nexpect a=2\n");
  EXPECT_EQ(run("fivebyte run p.bas --replay met"), "6 Number too big, 10:2\n");
  EXPECT_EQ(run("fivebyte run p.bas --replay unmet"),
            "6 Number too big, 10:2\nunmet:3: error: expected a=2, but a is 1\nexit 1");
}

TEST_F(ReplayOptions, OtherProgramTextWarnsAndGoesOn) {
  put("p.bas", "10 INPUT a: PRINT a");
  run("echo 5 | fivebyte run p.bas --record r");
  put("p.bas", "10 INPUT a: PRINT a*2");
  EXPECT_EQ(run("fivebyte run p.bas --replay r"),
            "10\nr: warning: this was recorded with other program text, so the run may go another way\n0 OK, 10:2\n");
  EXPECT_NE(run("fivebyte profile p.bas --replay r").find("PRINT a*2"), std::string::npos);
}

TEST_F(ReplayOptions, ARecordingNeverOverwritesAnInput) {
  put("p.bas", "10 STOP");
  put("r", "fivebyte replay 1\n");
  for (const std::string options : {"--record p.bas", "--replay r --record r", "--replay r --ram r"})
    EXPECT_TRUE(run("fivebyte run p.bas " + options).ends_with("exit 2")) << options;
  EXPECT_EQ(get("p.bas") + get("r"), "10 STOPfivebyte replay 1\n");
}

}  // namespace
}  // namespace fivebyte
