#include "cli/shell.hpp"

namespace fivebyte {
namespace {

class Explore : public Shell {
 protected:
  void put_bat() const {
    put("bat.bas",
        "# a comment\n10 LET x=3\n20 IF INKEY$=\"p\" THEN LET x=x+1\n30 PRINT AT 21,x;\"=\": GO TO 20\n40 CLS\n");
  }
};

TEST_F(Explore, AFindingNamesItsPlaceAndItsReplayLeadsThere) {
  put_bat();
  const std::string said = run("fivebyte explore bat.bas --statements 50000");
  EXPECT_TRUE(said.starts_with(
      "bat.bas:4: error: B Integer out of range, 30:1\n  30 PRINT AT 21,x;\"=\": GO TO 20\n  x = 32\n"))
      << said;
  EXPECT_TRUE(said.ends_with("Reached 3 of 4 lines, and 5 of 6 statements.\nNever reached: 40\nexit 1")) << said;
  EXPECT_EQ(run("fivebyte run bat.bas --replay bat-faults/bat-30-1-B.replay >/dev/null"),
            "B Integer out of range, 30:1\nexit 1");
  EXPECT_EQ(get("bat-faults/bat-30-1-B.png").substr(1, 3), "PNG");
}

TEST_F(Explore, ThePromptGoesBackFromTheEndOfAReplay) {
  put_bat();
  put("r", "fivebyte replay 1\nhold p 5 seconds\n");
  EXPECT_EQ(run("printf '.when x\\nPRINT x\\n' | fivebyte prompt bat.bas --replay r"),
            "20:2 changes x\n20:2 LET x=x+1\n31\nB Integer out of range, 30:1\n");
}

TEST_F(Explore, ASeedAndABudgetGiveTheSameWithAnyNumberOfThreads) {
  put("p.bas", "10 RANDOMIZE: LET s=0\n20 IF INKEY$=\"r\" THEN LET s=s+INT (RND*3)\n30 BORDER s: GO TO 20\n");
  const auto with_jobs = [&](const std::string& jobs) {
    return run("fivebyte explore p.bas --statements 100000 --json --replays r --lcov c --jobs " + jobs +
               "; cat r/*.replay c");
  };
  const std::string alone = with_jobs("1");
  EXPECT_TRUE(alone.starts_with(R"({"version":1,"findings":[{"report":"K","line":30,"statement":1,)")) << alone;
  EXPECT_EQ(with_jobs("5"), alone);
}

TEST_F(Explore, ASoundProgramLeavesNoFolder) {
  put("p.bas", "10 PRINT 1\n");
  EXPECT_EQ(run("fivebyte explore p.bas >/dev/null && ls"), "p.bas\n");
}

TEST_F(Explore, AFolderThatCannotBeMadeIsToldBeforeTheSearch) {
  put_bat();
  EXPECT_TRUE(run("fivebyte explore bat.bas --seconds 1000 --replays bat.bas").ends_with("exit 2"));
}

TEST_F(Explore, ARunWritesLcovByTheLinesOfItsFiles) {
  put("p.bas", "10 FOR i=1 TO 3\n20 IF i=2 THEN GO SUB 100\n30 NEXT i: STOP\n#include \"more.bas\"\n");
  put("more.bas", "90 REM unused\n95 IF i THEN CLS\n100 RETURN\n");
  put("r", "fivebyte replay 1\n");
  run("fivebyte run p.bas --replay r --lcov c");
  EXPECT_EQ(
      get("c"),
      "TN:\nSF:more.bas\nBRDA:2,1,0,-\nBRDA:2,1,1,-\nBRF:2\nBRH:0\nDA:2,0\nDA:3,1\nLF:2\nLH:1\nend_of_record\n"
      "TN:\nSF:p.bas\nBRDA:2,1,0,1\nBRDA:2,1,1,2\nBRF:2\nBRH:2\nDA:1,1\nDA:2,3\nDA:3,3\nLF:3\nLH:3\nend_of_record\n");
}

}  // namespace
}  // namespace fivebyte
