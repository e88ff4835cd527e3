// The warnings of check, and renumbering.
#include <gtest/gtest.h>

#include "analysis/renumber.hpp"
#include "analysis/warnings.hpp"
#include "listing_helpers.hpp"

namespace fivebyte::listing {
namespace {

std::string findings(const std::string& text) {
  Listing listing = read_listing(text);
  analysis::add_warnings(listing);
  return summary(listing.diagnostics());
}

bool warns_of_rom_bug(const std::string& statements) {
  return findings("1 READ a$,n: " + statements).find("a ROM bug") != std::string::npos;
}

/// The new text, and then any complaints.
std::string renumbered(const std::string& text, const analysis::Renumbering& plan = {}) {
  Listing listing = read_listing(text);
  const std::string result = analysis::renumber(listing, plan);
  return result + summary(listing.diagnostics());
}

TEST(Check, ReportsEveryRefusedLine) {
  EXPECT_EQ(findings("10 LET a=\"x\"\n20 CLS\n30 PRINT 1e39\n40 PLAY \"c\""),
            "1:13: error: expected a number, not a string\n"
            "3:10: error: this number is out of the Spectrum's range\n"
            "4:4: error: PLAY is a command of the 128K Spectrum, which a 48K one refuses");
}

TEST(Check, SaysWhatOtherBasicsLeaveOut) {
  EXPECT_NE(findings("10 a=1").find("an assignment needs LET"), std::string::npos);
  EXPECT_NE(findings("10 IF 1 THEN 10").find("a jump needs GO TO"), std::string::npos);
}

TEST(Check, ReportsWhatAnExactListingMayHold) {
  const std::string text = "#fivebyte exact 1\n0 CLS\n10 CLS 1\n10000 CLS";
  EXPECT_EQ(complaints(text), "");
  EXPECT_EQ(findings(text),
            "2:1: note: line 0 runs, but cannot be typed or edited\n"
            "3:8: error: expected a colon or the end of the line\n"
            "4:1: error: line numbers go up to 9999");
}

TEST(Warnings, OfWhatIsNeverDefined) {
  EXPECT_EQ(findings("1 LET a=1: PRINT a$;a(1);b;b;FN a(): NEXT a"),
            "1:18: warning: the variable a$ is never set\n"
            "1:21: warning: the array a has no DIM\n"
            "1:26: warning: the variable b is never set\n"
            "1:33: warning: FN a has no DEF FN\n"
            "1:43: warning: NEXT a has no FOR");
  EXPECT_EQ(findings("1 LET n=n+1"), "1:9: warning: the variable n is never set, except from itself");
  EXPECT_EQ(findings("1 DEF FN f(x)=x: PRINT x"), "1:24: warning: the variable x is never set");
}

TEST(Warnings, NotOfWhatIsDefinedAnywhere) {
  EXPECT_EQ(findings("Var s: Num = 1\n"
                     "1 PRINT Hi Score;b;c$;d(1);e$(1);f(1);s;FN g$(1): NEXT i\n"
                     "2 READ hiscore: INPUT b;LINE c$: DIM d(1): DIM e$(2): LOAD \"\" DATA f()\n"
                     "3 DEF FN g$(x)=CHR$ x: FOR i=1 TO 2"),
            "");
  EXPECT_EQ(findings("1 MERGE \"\": PRINT a"), "");
}

TEST(Warnings, OfALineThatOverrunsTheProgram) {
  EXPECT_EQ(findings("#fivebyte exact 1\n#length 9\n10 CLS\n20 CLS"),
            "3:1: warning: line 10 gives its length as 9 bytes, and the program ends after 8");
  EXPECT_EQ(findings("#fivebyte exact 1\n#length 8\n10 CLS\n20 CLS"), "");
}

TEST(Warnings, AreNotBroughtOnByAFault) {
  EXPECT_EQ(findings("1 PRINT ROOM$: LET a=1: FOR i=1 TO 2\n2 PRINT a: NEXT i"),
            "1:13: error: expected a colon or the end of the line");
}

TEST(Warnings, OfSize) {
  EXPECT_EQ(findings("1 REM " + std::string(41'000, 'x')), "");
  EXPECT_EQ(findings("1 REM " + std::string(42'000, 'x')),
            "1:1: warning: the program is too big for 48K: it takes 42006 bytes, and 41470 can be loaded");
  EXPECT_EQ(findings("1 DIM a$(100,100)"), "");
  EXPECT_TRUE(findings("1 DIM a(100,100)").starts_with("1:7: warning: the array is too big for 48K"));
}

TEST(Warnings, OfScreenStringAfterAnotherValue) {
  EXPECT_TRUE(warns_of_rom_bug("IF a$=SCREEN$ (0,0) THEN STOP"));
  EXPECT_TRUE(warns_of_rom_bug("PRINT AT 1,CODE SCREEN$ (0,0)"));
  EXPECT_FALSE(warns_of_rom_bug("IF SCREEN$ (0,0)=a$ THEN LET a$=SCREEN$ (0,0)"));
  EXPECT_FALSE(warns_of_rom_bug("PRINT AT 1,2;a$(1);SCREEN$ (0,0);a$(CODE SCREEN$ (0,0))"));
}

TEST(Warnings, OfStrOfAFractionAfterAnotherValue) {
  EXPECT_TRUE(warns_of_rom_bug("PRINT \"2\"+STR$ .5"));
  EXPECT_TRUE(warns_of_rom_bug("PRINT a$+STR$ r: LET r=RND"));
  EXPECT_FALSE(warns_of_rom_bug("PRINT STR$ .5+a$;a$+STR$ n;a$+STR$ INT (RND*6)"));
}

TEST(Renumber, RewritesEveryKindOfReference) {
  EXPECT_EQ(renumbered("#autostart 2\n1 goto 2: GO SUB 3: RUN 1: RUN\n2 RESTORE 3: LIST #2,2: LLIST 1\n"
                       "3 SAVE \"1\" LINE 2: IF 1 THEN GO TO VAL \"3\"\n#var i: NumFOR = 1, 1, 1, 3, 2\n"),
            "#autostart 20\n10 goto 20: GO SUB 30: RUN 10: RUN\n20 RESTORE 30: LIST #2,20: LLIST 10\n"
            "30 SAVE \"1\" LINE 20: IF 1 THEN GO TO VAL \"30\"\n#var i: NumFOR = 1, 1, 1, 30, 2\n");
}

TEST(Renumber, KeepsCommentsAndLayout) {
  EXPECT_EQ(renumbered("# GO TO 5\r\n   5 PRINT  \"GO TO 5\":\\\r\n     GO TO  5\r\n\r\n1000 REM GO TO 5", {95, 5}),
            "# GO TO 5\r\n  95 PRINT  \"GO TO 5\":\\\r\n     GO TO  95\r\n\r\n 100 REM GO TO 5");
}

TEST(Renumber, AMissingTargetStillLeadsToTheSamePlace) {
  EXPECT_EQ(renumbered("1 GO TO 2: GO TO 0\n3 GO TO 4: GO TO 9999"), "10 GO TO 20: GO TO 0\n20 GO TO 21: GO TO 9999");
}

TEST(Renumber, WarnsOfComputedTargets) {
  EXPECT_EQ(renumbered("1 GO SUB 100+n\n"),
            "10 GO SUB 100+n\n1:3: warning: the line number is computed, so it is left as it is");
}

TEST(Renumber, APartOfTheProgram) {
  EXPECT_EQ(renumbered("1 GO TO 3\n2 CLS\n3 GO TO 1\n900 CLS", {100, 5, 2, 3}),
            "1 GO TO 105\n100 CLS\n105 GO TO 1\n900 CLS");
}

TEST(Renumber, RefusesWhatWouldBreakTheProgram) {
  EXPECT_EQ(renumbered("1 CLS\n2 CLS", {9999, 1}), "2:1: error: this line would be 10000, which is past 9999");
  EXPECT_EQ(renumbered("1 CLS\n2 CLS", {10, 10, 1, 1}), "2:1: error: this line would be 2, and the one before it 10");
  EXPECT_EQ(renumbered("@a: GO TO @a"),
            "1:5: error: this line is numbered automatically, so there is nothing to renumber");
}

}  // namespace
}  // namespace fivebyte::listing
