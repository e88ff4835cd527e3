#include "cli/shell.hpp"

namespace fivebyte {
namespace {

class TimingCommands : public Shell {
 protected:
  void SetUp() override {
    Shell::SetUp();
    put("a.bas", "10 FOR i=1 TO 9: GO SUB 100: NEXT i: PAUSE 50: STOP\n\n100 PRINT \"\\{27}\"\"\";SQR i: RETURN\n");
  }

  /// What Python makes of `expression`, with the JSON that `command` prints as j.
  std::string from_json(const std::string& command, const std::string& expression) const {
    return run(command + " 2>/dev/null | python3 -c 'import json, sys; j = json.load(sys.stdin); print(" + expression +
               ")'");
  }
};

TEST_F(TimingCommands, ProfileListsTheSlowestLinesFirst) {
  EXPECT_EQ(run("fivebyte profile a.bas | tail -n 3 | cut -c 1-26"),
            "  100         9         18\n   10         1         21\nStarting                  \n"
            "9 STOP statement, 10:5\n");
  EXPECT_EQ(run("fivebyte profile a.bas --top 1 2>&1 | grep -c '^ *1 more'"), "1\n");
}

TEST_F(TimingCommands, ProfileKeepsControlCodesFromTheTerminal) {
  EXPECT_EQ(run("fivebyte profile a.bas").find('\x1B'), std::string::npos);
}

TEST_F(TimingCommands, ProfileSaysWhenTheRunWasCutShort) {
  EXPECT_EQ(run("fivebyte profile a.bas --max-statements 5 2>&1 | grep -c 'to get this far'"), "1\n");
  EXPECT_EQ(run("fivebyte profile a.bas 2>&1 | grep -c 'to get this far'"), "0\nexit 1");
}

TEST_F(TimingCommands, ProfileAgreesWithTiming) {
  const std::string tstates = from_json("fivebyte profile a.bas --json", R"(j["tstates"])");
  EXPECT_GT(std::stoi(tstates), 1'000'000);
  run("fivebyte run a.bas --timing --summary run.json");
  EXPECT_EQ(from_json("cat run.json", R"(j["tstates"])"), tstates);
}

TEST_F(TimingCommands, ProfileGivesJson) {
  EXPECT_EQ(from_json("fivebyte profile a.bas --json",
                      R"(round(j["waiting_seconds"]), [(l["line"], l["runs"], l["text"][:9]) for l in j["lines"]])"),
            "1 [(10, 1, 'FOR i=1 T'), (100, 9, 'PRINT \"\"\"')]\n");
}

TEST_F(TimingCommands, CallgrindNamesTheFilesLinesOrElseTheTapes) {
  EXPECT_EQ(run("fivebyte profile a.bas --callgrind - 2>&1 | grep -A 1 ^cfn"), "cfn=GO SUB 100\ncalls=9 3\n");
  EXPECT_EQ(run("fivebyte tap a.bas -o a.tap && fivebyte profile a.tap --callgrind - 2>&1 | grep ^calls"),
            "calls=9 100\n");
}

TEST_F(TimingCommands, ProfileRefusesBeforeItRuns) {
  EXPECT_EQ(run("fivebyte profile a.bas --callgrind a.bas"),
            "a.bas: error: this is an input too, so it is not overwritten\nexit 2");
  EXPECT_TRUE(run("fivebyte profile a.bas --json --callgrind -").ends_with("exit 2"));
  EXPECT_TRUE(run("echo '10 PRINT (' | fivebyte profile - --callgrind out").starts_with("<stdin>:1:11: error:"));
  EXPECT_FALSE(std::filesystem::exists(path("out")));
}

TEST_F(TimingCommands, AuditIsInTheSummary) {
  run("echo '10 PRINT : PRINT 1/10' | fivebyte run - --audit --summary run.json");
  EXPECT_EQ(from_json("cat run.json", R"(*list(j["audit"][0].values())[:5])"), "10 division 1 2 1/10\n");
}

}  // namespace
}  // namespace fivebyte
