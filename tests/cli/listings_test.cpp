// The command line's frame, and check, list, tap, info and renumber.
#include "shell.hpp"

namespace fivebyte {
namespace {

class Commands : public Shell {
 protected:
  void SetUp() override {
    Shell::SetUp();
    put("hi.bas", "1 print \"hi\": goto 1\n");
    put("bad.bas", "10 PRINT a\n20 CLS 1\n");
  }
};

TEST_F(Commands, HelpAndVersion) {
  EXPECT_TRUE(run("fivebyte --version").starts_with("fivebyte 0."));
  for (const std::string name : {"", "check", "list", "tap", "info", "renumber"}) {
    EXPECT_EQ(run("fivebyte " + name + " --help >help && grep -c ^Examples: help"), "1\n") << name;
  }
}

TEST_F(Commands, BadUsageGivesStatus2) {
  EXPECT_EQ(run("fivebyte fly"), "fivebyte: error: unknown command 'fly'\nTry 'fivebyte --help'.\nexit 2");
  EXPECT_EQ(run("fivebyte list --fast hi.bas"),
            "fivebyte list: error: unknown option '--fast'\nTry 'fivebyte list --help'.\nexit 2");
  for (const std::string words :
       {"list", "list hi.bas hi.bas", "list hi.bas --fix none", "list hi.bas --dialect c", "tap hi.bas",
        "tap hi.bas -o a.mp3", "tap hi.bas -o a.tap --start 10000", "tap hi.bas -o a.tap --name elevenchars",
        "tap hi.bas -o a.tap --code hi.bas", "tap -o a.tap", "tap --code hi.bas@0 --start 1 -o a.tap",
        "renumber hi.bas --step 0"}) {
    EXPECT_TRUE(run("fivebyte " + words).ends_with("--help'.\nexit 2")) << words;
  }
}

TEST_F(Commands, AMissingFileIsNamedHarmlessly) {
  EXPECT_EQ(run("fivebyte list 'no\x1Bne'"), "no\uFFFDne: error: cannot read: No such file or directory\nexit 2");
}

TEST_F(Commands, CheckShowsEachFindingWithACaret) {
  EXPECT_EQ(run("fivebyte check hi.bas"), "");
  EXPECT_EQ(run("fivebyte check hi.bas bad.bas"),
            "bad.bas:1:10: warning: the variable a is never set\n  10 PRINT a\n           ^\n"
            "bad.bas:2:8: error: expected a colon or the end of the line\n  20 CLS 1\n         ^\nexit 1");
}

TEST_F(Commands, CheckFailsOnWarningsOnlyIfStrict) {
  EXPECT_EQ(run("echo 1 PRINT a | fivebyte check - >/dev/null"), "");
  EXPECT_EQ(run("echo 1 PRINT a | fivebyte check --strict - >/dev/null"), "exit 1");
}

TEST_F(Commands, CheckAsJsonGoesOnPastAnUnusableFile) {
  EXPECT_EQ(run("echo 1 CLS TO | fivebyte check --json none -"),
            R"([{"file":"none","line":null,"column":null,"length":null,"severity":"error",)"
            R"("message":"cannot read: No such file or directory","code":"unusable-file"},)"
            R"({"file":"<stdin>","line":1,"column":7,"length":2,"severity":"error",)"
            R"("message":"expected a colon or the end of the line","code":"syntax"}])"
            "\nexit 2");
}

TEST_F(Commands, CheckPlacesATapesFaultByItsLineNumber) {
  put("odd.bas", "#fivebyte exact 1\n500 CLS 1\n");
  EXPECT_TRUE(run("fivebyte tap odd.bas -o odd.tap && fivebyte check odd.tap").starts_with("odd.tap:500:9: error: "));
}

TEST_F(Commands, TapAddsBlocksInTheOrderGiven) {
  put("a.scr", std::string(6912, 'x'));
  put("b.bin", "abc");
  EXPECT_EQ(run("fivebyte tap hi.bas -o t.tzx --name £5 --start 1 --code b.bin@0x8000 --screen a.scr --code b.bin@65533"
                " && fivebyte info t.tzx | grep -v data:"),
            "Format: tzx\n"
            "  1  header: program \"£5\", 19 bytes, starts at line 1; checksum good\n"
            "  3  header: code \"b\", 3 bytes at 32768; checksum good\n"
            "  5  header: code \"a\", 6912 bytes at 16384; checksum good\n"
            "  7  header: code \"b\", 3 bytes at 65533; checksum good\n"
            "Program 1 \"£5\": 1 line in 19 bytes, 0 bytes of variables, starts at line 1\n");
  EXPECT_EQ(run("fivebyte tap hi.bas -o t.tap --screen b.bin"),
            "b.bin: error: a screen has 6912 bytes, and this has 3\nexit 2");
  EXPECT_EQ(run("fivebyte tap hi.bas -o t.tap --code b.bin@65534"),
            "b.bin: error: 3 bytes do not fit at address 65534\nexit 2");
}

TEST_F(Commands, TapNeedsNoProgramForCode) {
  put("b.bin", "abc");
  EXPECT_EQ(run("fivebyte tap --code b.bin@40000 -o - | fivebyte info - | grep header"),
            "  1  header: code \"b\", 3 bytes at 40000; checksum good\n");
}

TEST_F(Commands, TapConvertsAWholeTape) {
  EXPECT_EQ(run("fivebyte tap hi.bas -o a.tap --code hi.bas@0 && fivebyte tap a.tap -o a.tzx && fivebyte tap a.tzx -o "
                "- | cmp - a.tap"),
            "");
  EXPECT_EQ(run("fivebyte tap a.tap --start 5 -o - | fivebyte list - | head -n 1"), "#autostart 5\n");
  EXPECT_EQ(run("fivebyte tap a.tap -o a.WAV && head -c 4 a.WAV"), "RIFF");
}

TEST_F(Commands, OtherToolsAcceptTheTapes) {
  if (run("command -v tzxlist listbasic").find("exit") != std::string::npos)
    GTEST_SKIP() << "fuse-emulator-utils is not installed";
  EXPECT_EQ(run("fivebyte tap hi.bas -o a.tzx && tzxlist a.tzx | grep -c PASS"), "2\n");
  EXPECT_EQ(run("fivebyte tap hi.bas -o a.tap && listbasic a.tap | fivebyte list -"), "1 PRINT \"hi\": GO TO 1\n");
}

TEST_F(Commands, AFailureLeavesTheOldOutputAlone) {
  put("old.tap", "old");
  EXPECT_TRUE(run("fivebyte tap bad.bas -o old.tap").ends_with("exit 2"));
  EXPECT_EQ(run("trap '' XFSZ; ulimit -f 1; fivebyte tap hi.bas --format wav -o old.tap"),
            "old.tap: error: cannot write: File too large\nexit 2");
  EXPECT_EQ(run("cat old.tap; find . -name '.fivebyte*'"), "old");
  EXPECT_EQ(run("fivebyte list hi.bas -o ./hi.bas"),
            "./hi.bas: error: this is an input too, so it is not overwritten\nexit 2");
}

TEST_F(Commands, DevicesAndPipesAreWrittenInPlace) {
  const std::string listing = "1 PRINT \"hi\": GO TO 1\n";
  EXPECT_EQ(run("echo first; fivebyte list hi.bas -o /dev/stdout"), "first\n" + listing);
  EXPECT_EQ(run("mkfifo pipe; fivebyte list hi.bas -o pipe & timeout 20 cat pipe; wait; test -p pipe"), listing);
}

TEST_F(Commands, ListTakesAnyOrAllOfATapesPrograms) {
  run("fivebyte tap hi.bas -o - >two.tap; echo 2 CLS | fivebyte tap - -o - >>two.tap");
  EXPECT_EQ(run("fivebyte list two.tap"),
            "1 PRINT \"hi\": GO TO 1\ntwo.tap: note: the first of 2 programs; --program N or --all lists others\n");
  EXPECT_EQ(run("fivebyte list two.tap --program 2 --exact"), "#fivebyte exact 1\n#program \"program\"\n2 CLS\n");
  EXPECT_EQ(run("fivebyte list two.tap --all"),
            "# Program 1 of 2: \"hi\"\n1 PRINT \"hi\": GO TO 1\n\n# Program 2 of 2: \"program\"\n2 CLS\n");
  EXPECT_EQ(run("fivebyte list two.tap --program 3"),
            "two.tap: error: the last program on the tape is number 2\nexit 2");
}

TEST_F(Commands, InfoAsJson) {
  put("v.bas", "#program \\{27}c\n1 CLS\n#var a: NumArray(2) = 1, 0.5\n");
  EXPECT_EQ(run("fivebyte tap v.bas -o v.tap && fivebyte info --json v.tap"),
            R"({"file":"v.tap","format":"tap","blocks":[{"kind":"standard","flag":0,"length":17,"checksum":"good",)"
            R"("header":{"type":"program","name":"\\{27}c","length":22,"start":null}},)"
            R"({"kind":"standard","flag":255,"length":22,"checksum":"good"}],)"
            R"("programs":[{"name":"\\{27}c","start":null,"lines":1,"length":6,"variables_length":16,)"
            R"("variables":[{"name":"a","kind":"number array","dimensions":[2],"value":[1,0.5]}]}],"warnings":[]})"
            "\n");
}

TEST_F(Commands, RenumberInPlaceKeepsTheEncoding) {
  put("old.bas", "1 REM \xA3\r\n2 GO TO 1\r\n");
  run("fivebyte renumber old.bas --start 100 --step 5 -o old.bas");
  EXPECT_EQ(get("old.bas"), "100 REM \xA3\r\n105 GO TO 100\r\n");
}

TEST_F(Commands, RenumberDoesNotPutAListingInPlaceOfItsArchive) {
  run("tar cf both.tar hi.bas bad.bas; gzip <hi.bas >hi.bas.gz");
  for (const std::string name : {"both.tar", "hi.bas.gz"}) {
    const std::string before = get(name);
    EXPECT_EQ(run("f=" + name + "; fivebyte renumber $f -o ./$f"),
              "./" + name + ": error: this is an archive, so it is not overwritten; unpack it first\nexit 2");
    EXPECT_EQ(get(name), before);
  }
}

}  // namespace
}  // namespace fivebyte
