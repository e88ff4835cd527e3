#include "spectrum/audit.hpp"

#include <gtest/gtest.h>

#include "timing/watched_run.hpp"

namespace fivebyte::watched {
namespace {

using spectrum::RomBug;

/// A line for each finding of one bug.
std::string audited(RomBug bug, const std::string& listing, Fixes fixes = {}) {
  spectrum::Audit audit;
  const WatchedRun run(listing, {.fixes = fixes, .monitor = &audit});
  std::string text;
  for (const auto& [key, found] : audit.findings()) {
    if (key.second != bug) continue;
    text += (text.empty() ? "" : "\n") + std::to_string(key.first) + " x" + std::to_string(found.count) + ": " +
            found.expression + " gave " + found.gave + ", not " + found.mended;
  }
  return text;
}

TEST(Audit, CountsOnlyTheDivisionsThatLoseABit) {
  EXPECT_EQ(audited(RomBug::division, "10 LET a=1/2\n20 FOR i=1 TO 3: LET a=1/10: LET b=1/4: NEXT i"),
            "20 x3: 1/10 gave 0.1 [7D 4C CC CC CC], not 0.1 [7D 4C CC CC CD]");
}

TEST(Audit, FindsDivisionInALiteral) {
  const std::string found = "10 x1: .5 gave 0.5 [7F 7F FF FF FF], not 0.5 [80 00 00 00 00]";
  EXPECT_EQ(audited(RomBug::division, "10 LET a=.5"), found);
  EXPECT_EQ(audited(RomBug::division, "10 LET a=VAL \".5\""), found);
}

TEST(Audit, FindsMinus65536) {
  EXPECT_EQ(audited(RomBug::minus_65536, "10 LET a=INT -65536"),
            "10 x1: INT -65536 gave -1 [81 80 00 00 00], not -65536 [91 80 00 00 00]");
  EXPECT_EQ(audited(RomBug::minus_65536, "10 FOR i=-65535 TO -65535 STEP -1: IF i>-9 THEN STOP\n20 NEXT i"),
            "20 x1: -65535+(-1) gave -1E-38 [00 FF 00 00 00], not -65536 [91 80 00 00 00]");
}

TEST(Audit, IsSilentAboutABugThatIsMended) {
  EXPECT_EQ(audited(RomBug::division, "10 LET a=1/10+.5", {.division = true}), "");
  EXPECT_EQ(audited(RomBug::minus_65536, "10 LET a=INT -65536", {.minus_65536 = true}), "");
}

TEST(Audit, FindsAnOperandThatStrHides) {
  EXPECT_EQ(audited(RomBug::str_stack, "10 LET a$=\"a\"+STR$ (1/4)"),
            "10 x1: \"a\"+\"0.25\" after STR$ 0.25 gave \"0.25\", not \"a0.25\"");
  EXPECT_EQ(audited(RomBug::str_stack, "10 LET a=7*LEN STR$ (1/4)"),
            "10 x1: 7*4 after STR$ 0.25 gave 0 [00 00 00 00 00], not 28 [00 00 1C 00 00]");
}

TEST(Audit, FindsAnOperandThatScreenHides) {
  EXPECT_EQ(audited(RomBug::screen_stack, "10 PRINT \"ab\": LET a$=SCREEN$ (0,0)+SCREEN$ (0,1)"),
            "10 x1: \"a\"+\"b\" after SCREEN$ (0,1) gave \"bb\", not \"ab\"");
  EXPECT_EQ(audited(RomBug::screen_stack, "10 PRINT \"a\": LET a=\"x\"=SCREEN$ (0,0)"),
            "10 x1: \"x\"=\"a\" after SCREEN$ (0,0) gave 1 [00 00 01 00 00], not 0 [00 00 00 00 00]");
}

TEST(Audit, FindsAHiddenArgumentOfACommand) {
  EXPECT_EQ(audited(RomBug::str_stack, "10 POKE 40000,LEN STR$ (1/4)"),
            "10 x1: the argument 40000 after STR$ 0.25 gave 0 [00 00 00 00 00], not 40000 [00 00 40 9C 00]");
}

TEST(Audit, PassesOverAnExtraValueThatDoesNoHarm) {
  EXPECT_EQ(audited(RomBug::str_stack, "10 PRINT STR$ (1/4)+\"a\";1+2;\"\"+STR$ (1/4);\"a\"+STR$ 4"), "");
  EXPECT_EQ(audited(RomBug::str_stack, "10 INPUT (STR$ (1/4));a;(1+2)"), "");
  EXPECT_EQ(audited(RomBug::screen_stack, "10 PRINT \"a\": PRINT SCREEN$ (0,0)=\"x\";\"a\"=SCREEN$ (0,0)"), "");
}

}  // namespace
}  // namespace fivebyte::watched
