// The commands number, explain, rst28 and calc. What they work out is tested in tests/number.
#include "shell.hpp"

namespace fivebyte {
namespace {

using Calculator = Shell;

TEST_F(Calculator, NumberReadsBytesAsPeopleWriteThem) {
  for (const std::string bytes : {"7D4CCCCCCC", "7d 4c cc cc cc", "'$7D,$4C,$CC,$CC,$CC'", "125,76,204,204,204",
                                  "7Dh,4CH,0CCh,#cc,%11001100", "'DEFB $7D,$4C,$CC,$CC,$CC  ; 0.1'"})
    EXPECT_EQ(run("fivebyte number --defb " + bytes), "DEFB $7D,$4C,$CC,$CC,$CC  ; 0.1\n") << bytes;
  EXPECT_EQ(run("fivebyte number --defb 0,0,10,0,0 00,00,10,00,00"),
            "DEFB $00,$00,$0A,$00,$00  ; 10\nDEFB $00,$00,$10,$00,$00  ; 16\n");
  EXPECT_EQ(run("fivebyte number --defb 'db 00,00,10,00,00'"), "DEFB $00,$00,$0A,$00,$00  ; 10\n");
  for (const std::string bytes : {"1,2,3,4", "256,0,0,0,0", "1,2,3,4,5,"})
    EXPECT_TRUE(run("fivebyte number " + bytes).ends_with("exit 2")) << bytes;
}

TEST_F(Calculator, TenDigitsAreADecimalUnlessToldOtherwise) {
  EXPECT_TRUE(run("fivebyte number 8100000000").starts_with("ROM      A1 71 66 18 80  8100000000"));
  EXPECT_EQ(run("fivebyte number --from-bytes --defb 8100000000"), "DEFB $81,$00,$00,$00,$00  ; 1\n");
}

TEST_F(Calculator, AReportIsStatus1AndBadInputIs2) {
  for (const std::string words : {"number 1e39", "explain 1/0", "rst28 run -e 'stk-zero ln end-calc'"})
    EXPECT_TRUE(run("fivebyte " + words).ends_with("exit 1")) << words;
  for (const std::string words : {"number x", "explain 1+", "rst28 run -e nonesuch", "rst28 frob -e end-calc"})
    EXPECT_TRUE(run("fivebyte " + words).ends_with("exit 2")) << words;
}

TEST_F(Calculator, Rst28RunsTheFileThatItAssembled) {
  put("square.txt", "duplicate multiply end-calc\n");
  EXPECT_EQ(run("fivebyte rst28 assemble square.txt -o square.bin"), "");
  EXPECT_EQ(get("square.bin"), "\x31\x04\x38");
  EXPECT_TRUE(run("fivebyte rst28 run --binary square.bin --push -12").ends_with("end-calc          144\n"));
}

TEST_F(Calculator, FilesMayBeSavedAsOnOtherSystems) {
  put("mac.txt", "abs ; one\rend-calc\r");
  put("windows.txt", "\uFEFFabs\r\nend-calc\r\n\x1A");
  EXPECT_EQ(run("iconv -f utf-8 -t utf-16le windows.txt >wide.txt"), "");
  for (const std::string file : {"mac.txt", "windows.txt", "wide.txt"})
    EXPECT_EQ(run("fivebyte rst28 assemble -o - " + file), "\x2A\x38") << file;
  put("requests.txt", "\uFEFFparse 1\r\n");
  EXPECT_EQ(run("fivebyte calc <requests.txt"), "0000010000\n");
}

}  // namespace
}  // namespace fivebyte
