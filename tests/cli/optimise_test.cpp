#include <gtest/gtest.h>

#include "cli/shell.hpp"

namespace fivebyte {
namespace {

using OptimiseCommand = Shell;

TEST_F(OptimiseCommand, NeverWritesOverItsInput) {
  put("a.bas", "10 REM mine\n20 PRINT 1\n");
  EXPECT_EQ(run("ln -s a.bas b.bas; fivebyte optimise a.bas -o b.bas"),
            "b.bas: error: this is an input too, so it is not overwritten\nexit 2");
  EXPECT_EQ(get("a.bas"), "10 REM mine\n20 PRINT 1\n");
}

TEST_F(OptimiseCommand, KeepsATapesOtherBlocks) {
  put("a.bas", "10 REM gone\n20 PRINT 1\n");
  put("c.bin", "abc");
  run("fivebyte tap a.bas -o a.tap; fivebyte tap --code c.bin@40000 -o c.tap; cat c.tap a.tap c.tap > all.tap;"
      "fivebyte optimise a.tap -o alone.tap; fivebyte optimise all.tap -o out.tap");
  EXPECT_EQ(run("fivebyte list alone.tap"), "1 PRINT \"1\"\n");
  EXPECT_EQ(get("out.tap"), get("c.tap") + get("alone.tap") + get("c.tap"));
}

TEST_F(OptimiseCommand, SaysByHowMuchAContestIsMissed) {
  put("a.bas", "10 IF RND THEN PRINT \"abcdef\"\n20 CLS\n");
  EXPECT_EQ(
      run("fivebyte optimise a.bas --lines 1 --width 10 > out; echo $?; tail -1 out"),
      "1\nIt does not fit: 2 lines, the widest of 13 characters. That is 1 line too many, 3 characters too wide.\n");
}

TEST_F(OptimiseCommand, KeepsALineThatIsStartedByHand) {
  put("a.bas", "10 GO TO 10\n900 COPY\n");
  EXPECT_EQ(run("fivebyte optimise a.bas --for speed --keep 900 -o - 2>/dev/null"), "1 GO TO 1\n900 COPY\n");
}

TEST_F(OptimiseCommand, TakesAReplayForItsGuideAndGivesAdviceWithItsPlace) {
  put("a.bas",
      "# A comment\n10 INPUT a$: IF CODE a$+LEN a$*1000<>9122 THEN STOP\n20 FOR i=1 TO 99: LET a=i^2: NEXT i\n");
  const std::string advice = " --for speed --statements 1000 --json | grep -o '\"advice\":[^]]*' | grep -o 'line.*'";
  run("echo zzzzzzzzz | fivebyte run a.bas --record a.replay");
  EXPECT_EQ(run("fivebyte optimise a.bas --replay a.replay" + advice),
            "line\":20,\"file\":\"a.bas\",\"file_line\":3}\n");
  EXPECT_EQ(run("fivebyte optimise a.bas" + advice), "exit 1");
}

}  // namespace
}  // namespace fivebyte
