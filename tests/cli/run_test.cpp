#include "cli/shell.hpp"

namespace fivebyte {
namespace {

class Running : public Shell {
 protected:
  std::string run_listing(const std::string& listing, const std::string& rest = "") {
    put("p.bas", listing);
    return run("FIVEBYTE_ROM= fivebyte run p.bas " + rest);
  }
};

TEST_F(Running, PrintsUtf8AndThenTheReport) {
  EXPECT_EQ(run_listing("10 PRINT \"£5 \\::\";1/4"), "£5 █0.25\n0 OK, 10:1\n");
}

TEST_F(Running, FailsOnAnyReportButOkAndStop) {
  EXPECT_EQ(run_listing("10 STOP"), "9 STOP statement, 10:1\n");
  EXPECT_EQ(run_listing("10 GO SUB 10"), "4 Out of memory, 10:1\nexit 1");
}

TEST_F(Running, GivesAQuestionMarkForAReportWithNoCharacter) {
  EXPECT_EQ(run_listing("10 POKE 23610,200", "--summary s.json; cat s.json"),
            R"({"stop":"report","report":"?","line":10,"statement":1,"statements":1})"
            "\n? Unknown report, 10:1\n");
}

TEST_F(Running, WritesASnapshotThatGoesOn) {
  const std::string listing = "10 LET a=6: IF a THEN INPUT b: PRINT a*b";
  for (const std::string name : {"s.z80", "s.szx"}) {
    run_listing(listing, "--snapshot " + name);
    EXPECT_EQ(run("echo 7 | FIVEBYTE_ROM= fivebyte run " + name), "42\n0 OK, 10:4\n");
  }
  EXPECT_EQ(run_listing(listing, "--snapshot s.sna"),
            "s.sna: error: a snapshot's name must end in .z80 or .szx\nexit 2");
}

TEST_F(Running, WritesItsFilesWithStandardErrorClosed) {
  EXPECT_EQ(run_listing("10 PRINT 1", "--ram r 2>&- && wc -c <r"), "1\n49152\n");
}

TEST_F(Running, TakesAnswersFromStandardInput) {
  put("answers", "1+\n6*7\n");
  EXPECT_EQ(run_listing("10 INPUT a: PRINT a: INPUT b", "<answers"),
            "42\n<stdin>:1: warning: a Spectrum would refuse this answer to INPUT, so the next line is taken\n"
            "Waiting for input that cannot come, 10:3\nexit 1");
}

TEST_F(Running, StopsAtTheLimitAndWritesItsFiles) {
  run_listing("10 POKE 16384,65\n20 GO TO 10", "--max-statements 5 --ram ram --summary s.json --screenshot s.png");
  EXPECT_EQ(get("s.json"), R"({"stop":"limit","line":20,"statement":1,"statements":5})"
                           "\n");
  EXPECT_EQ(get("ram").size(), 49152);
  EXPECT_EQ(get("ram")[0], 'A');
  EXPECT_TRUE(get("s.png").starts_with("\x89PNG"));
}

TEST_F(Running, TakesCtrlCForBreak) {
  put("p.bas", "10 PRINT \"ready\"\n20 GO TO 20");
  const std::string interrupt = "(read -r pid; read -r ready; kill -INT $pid; cat)";
  EXPECT_EQ(run("sh -c 'echo $$; exec fivebyte run p.bas --ram ram' | " + interrupt), "L BREAK into program, 20:1\n");
  EXPECT_EQ(get("ram").size(), 49152);
}

TEST_F(Running, TimesOutInMachineCode) {
  EXPECT_EQ(run_listing("10 POKE 40000,24: POKE 40001,254: RANDOMIZE USR 40000", "--timeout .2"),
            "Stopped, 10:3\nThe time ran out: --timeout is 0.2 s.\nexit 1");
}

TEST_F(Running, RandomizeDiffersUnlessTheClockIsFrozen) {
  put("p.bas", "10 RANDOMIZE : PRINT RND");
  const std::string count_results = "; done 2>/dev/null | sort -u | head -2 | wc -l";
  EXPECT_EQ(run("for i in 1 2 3 4; do fivebyte run p.bas" + count_results), "2\n");
  EXPECT_EQ(run("for i in 1 2 3 4; do fivebyte run p.bas --clock frozen" + count_results), "1\n");
}

TEST_F(Running, FramesFollowsRealTime) {
  EXPECT_EQ(run_listing("10 POKE 23672,0\n20 IF PEEK 23672<3 THEN GO TO 20", "--timeout 60"), "0 OK, 20:1\n");
}

TEST_F(Running, TracesEachStatement) {
  EXPECT_EQ(run_listing("10 LET a=1: IF a THEN STOP", "--trace"),
            "10:1 LET a=1\n10:2 IF a THEN\n10:3 STOP\n9 STOP statement, 10:3\n");
}

TEST_F(Running, SavesToOneTapeFromWhichAllLoadsAgain) {
  const std::string saver =
      "10 DIM a(2): LET a(2)=7: POKE 40000,9: SAVE \"p\" LINE 20: SAVE \"a\" DATA a(): SAVE \"c\"CODE 40000,1: STOP\n"
      "20 LOAD \"a\" DATA b(): LOAD \"\"CODE 50000: LET a$=STR$ b(2)+STR$ PEEK 50000: CLS : PRINT a$";
  EXPECT_EQ(run_listing(saver, "--save-to saved.tap"), "9 STOP statement, 10:7\n");
  EXPECT_EQ(run("fivebyte run saved.tap | tail -1"), "79\n0 OK, 20:5\n");
}

TEST_F(Running, NeverWritesOverItsInput) {
  EXPECT_TRUE(run_listing("10 SAVE \"p\"", "--save-to p.bas").ends_with("exit 2"));
  EXPECT_EQ(get("p.bas"), "10 SAVE \"p\"");
}

TEST_F(Running, KeepsWhatIsSentToThePrinter) {
  run_listing("10 LPRINT \"one\": LLIST", "--printer paper.txt");
  EXPECT_EQ(get("paper.txt"), "one\n  10 LPRINT \"one\": LLIST \n");
}

TEST_F(Running, SaysOnceThatTheRomIsNotTheOriginal) {
  EXPECT_EQ(run_listing("10 LET a=PEEK 1+PEEK 2", "2>&1 | grep -c 'not the original'"), "1\n");
}

TEST_F(Running, NamesAnotherDialect) {
  EXPECT_EQ(run_listing("10 POKE PEEK 23637+256*PEEK 23638+4,164\n20 PRINT \"cde\""),
            "C Nonsense in BASIC, 20:1\n"
            "This seems to be PLAY, a command of the 128K Spectrum, which a plain 48K Spectrum lacks.\nexit 1");
}

TEST_F(Running, GoesOnFromASnapshot) {
  run_listing("10 LET a=6: LET b=7\n20 PRINT a*b", "--max-statements 2 --ram ram");
  std::string ram = get("ram"), registers(27, '\0');
  registers.replace(23, 2, "\x00\xFF", 2);         // SP
  ram.replace(0xFF00 - 0x4000, 2, "\x3D\x1B", 2);  // where the ROM starts a statement
  put("p.sna", registers + ram);
  EXPECT_EQ(run("FIVEBYTE_ROM= fivebyte run p.sna"), "42\n0 OK, 20:1\n");
}

TEST_F(Running, RefusesWhatItCannotUse) {
  EXPECT_EQ(run("fivebyte run none.tap"), "none.tap: error: cannot read: No such file or directory\nexit 2");
  EXPECT_TRUE(run_listing("10 PRINT 1+").starts_with("p.bas:1:12: error: "));
  EXPECT_EQ(run_listing("10 STOP", "--rom p.bas"),
            "p.bas: error: a 48K Spectrum's ROM image has 16384 bytes, and this has 7\nexit 2");
}

TEST_F(Running, EvalGivesTheRomsAnswer) {
  EXPECT_EQ(run("fivebyte eval 1/2-.5"), "2.3283064E-10\n");
  EXPECT_EQ(run("fivebyte eval --bytes 1/10"), "7D 4C CC CC CC\n");
  EXPECT_EQ(run("fivebyte eval --bytes --fix division 1/10"), "7D 4C CC CC CD\n");
  EXPECT_EQ(run("fivebyte eval -65000-536"), "-1E-38\n");
  EXPECT_EQ(run("fivebyte eval 1/0"), "6 Number too big, 0:1\nexit 1");
}

}  // namespace
}  // namespace fivebyte
