// A run's files are written whatever befalls it, and never over anything that matters.
#include <gmock/gmock.h>

#include "cli/shell.hpp"

namespace fivebyte {
namespace {

using testing::HasSubstr;

class Outputs : public Shell {
 protected:
  void SetUp() override {
    Shell::SetUp();
    put("once.bas", "10 PRINT 1");
    put("ever.bas", "10 PRINT 1: GO TO 10");
  }
};

TEST_F(Outputs, NeverReplaceTheRomImageOrStandardInput) {
  put("my.rom", std::string(16384, 'r'));
  EXPECT_THAT(run("FIVEBYTE_ROM=my.rom fivebyte run once.bas --ram ./my.rom"), HasSubstr("not overwritten"));
  EXPECT_THAT(run("FIVEBYTE_ROM=my.rom fivebyte list once.bas -o my.rom"), HasSubstr("not overwritten"));
  EXPECT_THAT(run("fivebyte run once.bas --ram my.rom <my.rom"), HasSubstr("this is standard input"));
  EXPECT_THAT(run("fivebyte tap - --format tap -o once.bas <once.bas"), HasSubstr("this is standard input"));
  EXPECT_EQ(get("my.rom") + get("once.bas"), std::string(16384, 'r') + "10 PRINT 1");
}

TEST_F(Outputs, CannotShareAFile) {
  EXPECT_THAT(run("fivebyte run once.bas --ram a --summary ./a"), HasSubstr("two outputs"));
  EXPECT_THAT(run("ln -s a b; fivebyte run once.bas --ram a --summary b"), HasSubstr("two outputs"));
  EXPECT_EQ(run("fivebyte run once.bas --ram /dev/null --summary /dev/null"), "1\n0 OK, 10:1\n");
}

TEST_F(Outputs, AreWrittenThoughStandardOutputFails) {
  EXPECT_EQ(run("fivebyte run ever.bas --summary a | head -1"), "1\n");
  run("fivebyte run ever.bas --trace --timing --summary b 2>&1 | head -1");
  EXPECT_THAT(run("fivebyte run ever.bas --summary c >/dev/full"), HasSubstr("cannot write to standard output"));
  for (const char* name : {"a", "b", "c"}) EXPECT_THAT(get(name), HasSubstr(R"("stop":"output")")) << name;
}

TEST_F(Outputs, TheTimeoutCoversReadingAndABlockedTrace) {
  EXPECT_EQ(run("mkfifo in; fivebyte run in --timeout .1"),
            "in: error: the time that --timeout allows ran out before the program was read\nexit 1");
  EXPECT_EQ(run("mkfifo err; fivebyte run ever.bas --trace --timeout .5 --summary a 2<>err >/dev/null"), "exit 1");
  EXPECT_THAT(get("a"), HasSubstr(R"("stop":"timeout")"));
}

TEST_F(Outputs, AScreenshotMayBeAScr) {
  run("fivebyte run once.bas --screenshot a.SCR --ram ram");
  EXPECT_TRUE(get("a.SCR") == get("ram").substr(0, 6912));
}

TEST_F(Outputs, ThePrintersPictureWarnsOfItsLimit) {
  put("long.bas", "10 FOR i=1 TO 2501: LPRINT: NEXT i");
  EXPECT_THAT(run("fivebyte run long.bas --printer a.png"), HasSubstr("first 20,000 rows"));
  EXPECT_EQ(run("fivebyte run long.bas --printer a.txt"), "0 OK, 10:3\n");
}

/// A .tzx file's turbo block, which holds `size` zeros and may be longer than any other kind.
std::string turbo_block(size_t size) {
  const std::string timings("\x78\x08\x9B\x02\xDF\x02\x90\x01\x20\x03\x97\x0C\x08\xE8\x03", 15);
  const std::string data = '\xFF' + std::string(size, '\0') + '\xFF';
  std::string block = '\x11' + timings;
  for (const int shift : {0, 8, 16}) block += static_cast<char>(data.size() >> shift);
  return block + data;
}

TEST_F(Outputs, ABlockThatIsTooLongForATapeIsRefused) {
  run("fivebyte tap once.bas -o once.tzx");
  put("long.tzx", get("once.tzx") + turbo_block(65534));
  for (const std::string command : {"tap", "extract --block 3", "optimise --statements 1000"}) {
    EXPECT_THAT(run("fivebyte " + command + " long.tzx -o a.tap"),
                HasSubstr("a.tap: error: a block has 65534 bytes, and one in a .tap file holds 65533\nexit 2"));
  }
  EXPECT_EQ(run("echo 'SAVE \"a.tzx\" CODE 0,65534' | fivebyte"),
            "a.tzx: error: a block has 65534 bytes, and one in a .tzx file holds 65533\nexit 1");
  EXPECT_EQ(run("test -e a.tap || test -e a.tzx"), "exit 1");

  put("longest.tzx", get("once.tzx") + turbo_block(65533));
  EXPECT_THAT(run("fivebyte extract longest.tzx --block 3 -o a.tap && fivebyte info a.tap"),
              HasSubstr("data: 65533 bytes; checksum good"));
}

TEST_F(Outputs, ACopiedTurboBlockIsSaidToLoseItsTimings) {
  run("fivebyte tap once.bas -o once.tzx");
  put("turbo.tzx", get("once.tzx") + turbo_block(100));
  for (const std::string command : {"tap", "optimise --statements 1000"})
    EXPECT_THAT(run("fivebyte " + command + " turbo.tzx -o a.tzx"), HasSubstr("with the ROM's timings")) << command;
}

}  // namespace
}  // namespace fivebyte
