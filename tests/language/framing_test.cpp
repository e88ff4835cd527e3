// Listings with more in the file than the program, or with their lines in pieces.
#include <gtest/gtest.h>

#include "listing/lister.hpp"
#include "listing_helpers.hpp"

namespace fivebyte::listing {
namespace {

/// As `fold` does it.
std::string cut_at(size_t width, std::string_view text, bool trims) {
  std::string cut;
  for (size_t at = 0; at < text.size();) {
    const size_t end = std::min(text.find('\n', at), at + width);
    std::string_view row = text.substr(at, end - at);
    if (trims) row = row.substr(0, row.find_last_not_of(' ') + 1);
    cut.append(row).append("\n");
    at = end + (text[end] == '\n' ? 1 : 0);
  }
  return cut;
}

/// `shift` moves every part of the long lines across the cut.
std::string awkward_listing(size_t shift) {
  const std::string name(shift + 1, 'q');
  return "  10 LET " + name +
         R"(=1270: IF 10<=20 THEN GO TO 30: DATA 110,220,330,1e10,40: PRINT #0;"a   10 CLS   b\a\{INK 2}\\";20)" +
         "\n  20 LET " + name +
         "=20: PRINT \"high score\": REM made in 1982 by 2 people, with 3 lives and no more to say" +
         "\n  30 GO TO 10\n";
}

TEST(CutLines, AreJoinedWhereverTheCutFalls) {
  for (const size_t width : {32, 64, 80}) {
    for (size_t shift = 0; shift < width; ++shift) {
      const std::string whole = awkward_listing(shift);
      for (const bool trims : {false, true}) {
        const std::string cut = cut_at(width, whole, trims);
        ASSERT_EQ(tokens(cut), tokens(whole)) << cut;
      }
    }
  }
}

TEST(CutLines, GetOneNote) {
  EXPECT_EQ(complaints("  10 DATA 110,220,330,440,550,12\n70\n  20 CLS"),
            "2:1: note: the listing is cut at 32 columns; rows like this are joined to the one above");
  EXPECT_EQ(tokens("10 DATA 11110,220,330,440,550,12\n70\n20 CLS"), "10 [DATA]11110,220,330,440,550,1270\n20 [CLS]");
}

TEST(CutLines, MayEndWithWhatLooksLikeALineNumber) {
  EXPECT_EQ(tokens(" 200 CLS\n 210 FOR a=1 TO 4: NEXT a: GO TO\n 200"),
            tokens("200 CLS\n210 FOR a=1 TO 4: NEXT a: GO TO 200"));
}

TEST(CutLines, MayHaveGainedBlanksAtTheirEnds) {
  EXPECT_EQ(tokens("10 DATA 11110,220,330,440,550,12  \n70 \n"), "10 [DATA]11110,220,330,440,550,1270");
}

TEST(CutLines, MayBeIndentedOrOfAnotherWidth) {
  EXPECT_EQ(tokens("    10 DATA 11110,220,330,440,550,12\n    70,1\n"), "10 [DATA]11110,220,330,440,550,1270,1");
  EXPECT_EQ(tokens(cut_at(42, awkward_listing(0), false)), tokens(awkward_listing(0)));
}

TEST(CutLines, MayCountAnEscapeAsTheOneCellThatItFills) {
  EXPECT_EQ(tokens("  10 PRINT \"\\a\\b\\{INK 2}345678901234567890\n12\""),
            tokens("10 PRINT \"\\a\\b\\{INK 2}34567890123456789012\""));
}

TEST(CutLines, HaveTheirFaultsPlacedInTheRightRow) {
  EXPECT_TRUE(complaints("  10 DATA 110,220,330,440,550,12\n70,)")
                  .ends_with("2:4: error: expected a number, a string, a variable or a function"));
}

TEST(CutLines, AreNotSeenInAListingThatOnlyHappensToFit) {
  const std::string full = "10 PRINT \"123456789012345678901\"\n";
  const std::string read = "10 [PRINT]\"123456789012345678901\"";
  EXPECT_EQ(tokens("10DATA 111110,220,330,440,550,12\n20:"), "10 [DATA]111110,220,330,440,550,12\n20 :");
  EXPECT_EQ(tokens(full + "20 :"), read + "\n20 :");
  EXPECT_EQ(tokens(full + "# a comment\nREM another\n20"), read);
  EXPECT_EQ(tokens("10 DATA 11110,220,330,440,550,1\\\n2"), "10 [DATA]11110,220,330,440,550,12");
  EXPECT_EQ(tokens("5 CLS\n10 DATA 11110,220,330,440,550,12\n5"), "10 [DATA]11110,220,330,440,550,12");
  EXPECT_EQ(tokens("@a:\n" + full + "CLS"), read + "\n20 [CLS]");
  EXPECT_TRUE(tokens(full + "CLS\n20 PRINT \"a line that is wider than 32 columns\"")
                  .starts_with("2:1: error: expected a line"));
}

TEST(Framing, ATitleIsLeftOut) {
  for (const std::string title :
       {"ROCK COUNTER", "DRAW POKER", "3D MAZE", "Café “Noir”\n=====\nby me, 1983", "Runner"}) {
    EXPECT_EQ(tokens(title + "\n\n10 CLS"), "10 [CLS]") << title;
    EXPECT_EQ(complaints(title + "\n\n10 CLS"),
              "1:1: note: the text above the first line is taken for a title, and left out");
  }
}

TEST(Framing, ASlipIsNoTitle) {
  for (const std::string slip : {"BORDER 0", "CLS", "PRINT \"a", "5 pirnt \"a\"", "5 ENDIF"}) {
    EXPECT_NE(tokens(slip + "\n10 CLS").find("error"), std::string::npos) << slip;
  }
}

TEST(Framing, UnnumberedRemsAreLeftOutOnlyAmongNumberedLines) {
  EXPECT_EQ(tokens("REM a\n10 CLS\n  rem é\n20 STOP"), "10 [CLS]\n20 [STOP]");
  EXPECT_EQ(tokens("REM a\nCLS"), "10 [REM]a\n20 [CLS]");
}

TEST(Framing, OnlyTheBasicWithinFencesIsRead) {
  EXPECT_EQ(tokens("# Demo\nType {a} this:\n```basic\n10 CLS\n```\nThen:\n```sh\nls\n```\n~~~\n20 STOP\n~~~\nBye"),
            "10 [CLS]\n20 [STOP]");
  EXPECT_EQ(tokens("```\n@a: GO TO @a\n```"), "10 [GO TO]10");
  EXPECT_EQ(tokens("10 CLS\n```"), "10 [CLS]");
}

TEST(Framing, WhatListShowsIsLeftOut) {
  EXPECT_EQ(tokens("  10>CLS\nscroll?\n  20 STOP\n\n0 OK, 0:1"), "10 [CLS]\n20 [STOP]");
  EXPECT_EQ(complaints("10>CLS"), "1:3: note: this is LIST's cursor, and is left out");
}

TEST(BareNumbers, DeleteTheirLines) {
  EXPECT_EQ(tokens("10 CLS\n20 STOP\n20\n30\n40\n40 NEW"), "10 [CLS]\n40 [NEW]");
  EXPECT_EQ(complaints("10 CLS\n20 STOP\n20\n30"),
            "3:1: note: a number alone deletes line 20, which is on line 2 of the file");
}

TEST(BareNumbers, AreEmptyLinesInTheExactFormat) {
  const Program program = read_listing("#fivebyte exact 1\n10 CLS\n20").program;
  EXPECT_EQ(tokens(exact_listing(program)), "10 [CLS]\n20 ");
  EXPECT_EQ(tokens(readable_listing(program, {})), "10 [CLS]\n20  ");
}

}  // namespace
}  // namespace fivebyte::listing
