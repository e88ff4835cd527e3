// The debugger at a prompt that is piped to, and `run --trace` and `--variables`.
#include <gtest/gtest.h>

#include "cli/shell.hpp"

namespace fivebyte {
namespace {

class Debugging : public Shell {
 protected:
  void SetUp() override {
    Shell::SetUp();
    put("sums.bas", "10 LET t=0\n20 FOR i=1 TO 3: GO SUB 100: NEXT i\n30 PRINT t: STOP\n100 LET t=t+i: RETURN\n");
  }

  std::string typing(const std::string& lines) {
    put("typed", lines);
    return run("fivebyte prompt sums.bas <typed 2>&1");
  }
};

TEST_F(Debugging, StepsEitherWay) {
  EXPECT_EQ(typing(".step\n.s\n.s\n.over\n.back\n.back out\n.s\n.out\n.back go\n"),
            "10:1 LET t=0\n20:1 FOR i=1 TO 3\n20:2 GO SUB 100\n20:3 NEXT i\n100:2 RETURN\n20:2 GO SUB 100\n"
            "100:1 LET t=t+i\n20:3 NEXT i\nHistory goes back no further\n10:1 LET t=0\n");
}

TEST_F(Debugging, KeepsItsPlaceThroughCommandsAndEdits) {
  EXPECT_EQ(typing(".break 100 IF i=3\nRUN\nPRINT t\nLET t=10\n30 PRINT t*2: STOP\nCONTINUE\n"),
            "Breakpoint\n100:1 LET t=t+i\n3\n26\n9 STOP statement, 30:2\n");
}

TEST_F(Debugging, LogsWatchesAndClears) {
  EXPECT_EQ(typing(".log 100:2 t={t}\n.watch t>2\n.break 20:3 HIT >=9\n.break\nRUN\n.go\n.clear\n.go\n"),
            ".log 100:2 t={t}\n.break 20:3 HIT >=9\n.watch t>2\n10:1 changes t>2\n20:1 FOR i=1 TO 3\nt=1\nt=3\n"
            "100:1 changes t>2\n100:2 RETURN\n6\n9 STOP statement, 30:2\n");
}

TEST_F(Debugging, TheScreenGoesBack) {
  EXPECT_EQ(typing("RUN\n.when AT 0,0\n.screen\n.s\n.screen\n"),
            "6\n9 STOP statement, 30:2\n30:1 changes AT 0,0\n30:1 PRINT t\n6\n30:2 STOP\n6\n");
}

TEST_F(Debugging, RenumbersWithTheBreakpointsAndDeletes) {
  EXPECT_EQ(typing(".break 100\n.renumber 5,1\n.break\n.delete 7-\nSAVE \"out.bas\"\n"),
            ".break 8:1\n2 lines deleted\n");
  EXPECT_NE(get("out.bas").find("6 FOR i=1 TO 3: GO SUB 8: NEXT i\n"), std::string::npos) << get("out.bas");
}

TEST_F(Debugging, SaysWhatIsWrongWithACommand) {
  EXPECT_EQ(typing(".break 15\n.break 20:4\n.break 20 when\n.zap\n.delete\n.watch 1+\n"),
            "error: there is no statement 15:1\nerror: there is no statement 20:4\n"
            "error: expected HIT or IF after the line\nerror: there is no command .zap; .help lists them\n"
            "error: expected the lines to delete, such as 30-90, 500- or -20\n"
            "error: expected a variable, an expression, or AT and a row and column\nexit 1");
}

TEST_F(Debugging, AnOpenedFileCannotNameWhatIsSaved) {
  put("sums.bas", "#var a$: Str = \"sums.bas\"\n10 REM\n");
  typing("SAVE a$\n");
  EXPECT_EQ(get("sums.bas"), "#var a$: Str = \"sums.bas\"\n10 REM\n");
  EXPECT_FALSE(get("sums.bas.tap").empty());
}

TEST_F(Debugging, TraceShowsTheValuesAssignedInARange) {
  put("p.bas",
      "10 DIM a(2,3): DIM n$(2,2)\n20 LET a=1: LET a(2,a)=7: READ n$(2),b$: LET b$(1)=\"z\": FOR i=2 TO 2: NEXT i\n"
      "30 DATA \"hi\",\"yo\"\n");
  const std::string trace =
      "20:1 LET a=1\n    a = 1\n20:2 LET a(2,a)=7\n    a(2,1) = 7\n20:3 READ n$(2),b$\n    n$(2) = \"hi\"\n"
      "    b$ = \"yo\"\n20:4 LET b$(1)=\"z\"\n    b$ = \"zo\"\n20:5 FOR i=2 TO 2\n    i = 2\n20:6 NEXT i\n    i = 3\n"
      "0 OK, 30:1\n";
  EXPECT_EQ(run("fivebyte run --trace 20 p.bas"), trace);
  EXPECT_EQ(run("fivebyte run p.bas --trace=11-29"), trace);
}

TEST_F(Debugging, AFileAfterTraceIsStillTheProgram) {
  put("10-20", "10 LET a=1\n");
  EXPECT_EQ(run("fivebyte run --trace 10-20 --variables"), "a = 1 [00 00 01 00 00]\n10:1 LET a=1\n0 OK, 10:1\n");
}

TEST_F(Debugging, TheAdapterReadsNoFileFromStandardInput) {
  put("p.bas", "10 CLS\n");
  for (const std::string name : {"tape", "snapshot", "replay"}) {
    const std::string launch = R"({"command":"launch","arguments":{"program":"p.bas",")" + name + R"(":"-"}})";
    put("messages", "Content-Length: " + std::to_string(launch.size()) + "\r\n\r\n" + launch);
    EXPECT_NE(run("fivebyte dap <messages").find("so the " + name + " must be a file"), std::string::npos) << name;
  }
}

}  // namespace
}  // namespace fivebyte
