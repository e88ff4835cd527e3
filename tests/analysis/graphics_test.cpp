// Finding a listing's user-defined graphics, and drawing in them.
#include <gtest/gtest.h>

#include "analysis/graphics/drawing.hpp"

namespace fivebyte::analysis::graphics {
namespace {

/// Each graphic's letter and rows. A row in brackets has no origin, ? is unknown, and - is not set.
std::string graphics_in(const std::string& text) {
  const listing::Listing listing = listing::read_listing(text);
  const Graphics graphics = find_graphics(listing);
  std::string result;
  for (size_t index = 0; index < graphic_count; ++index) {
    if (line_that_sets(graphics[index]) == nullptr) continue;
    result += (result.empty() ? "" : "; ") + std::string(1, static_cast<char>('a' + index)) + ":";
    for (const PixelRow& row : graphics[index]) {
      const std::string value = row.value ? std::to_string(*row.value) : row.poked_in != nullptr ? "?" : "-";
      result += row.value && !row.origin ? " (" + value + ")" : " " + value;
    }
  }
  return result;
}

std::string drawn_in(const std::string& text, char letter, const Pixels& pixels) {
  const CheckedListing checked(text);
  const Drawn drawn = draw_graphic(checked, letter - 'a', pixels);
  return drawn.refusal.empty() ? apply_edits(checked.source().files().front(), drawn.edits) : drawn.refusal;
}

const std::string one_to_eight = " DATA 1,2,3,4,5,6,7,8";
const std::string load_a = R"( FOR i=0 TO 7: READ b: POKE USR "a"+i,b: NEXT i)";
constexpr Pixels counting = {1, 2, 3, 4, 5, 6, 7, 8};

TEST(Graphics, AreFoundWhateverLoopLoadsThem) {
  const std::string data = std::string("\n90") + one_to_eight + ",\"\"";
  for (const std::string loader : {
           R"(10 FOR i=0 TO 7: READ b: POKE USR "C"+i,b: NEXT i)",
           R"(10 FOR i=USR "c" TO USR "c"+7: READ b: POKE i,b: NEXT i)",
           R"(10 FOR i=65384 TO 65391: READ b: POKE i,b: NEXT i)",
           R"(10 FOR u=2 TO 2: FOR i=0 TO 7: READ b: POKE USR CHR$ (144+u)+i,b: NEXT i: NEXT u)",
           R"(10 LET u$="abc": FOR i=NOT PI TO VAL "7": READ b: POKE USR u$(3 TO )+i,b: NEXT i)",
           R"(10 LET u=PEEK 23675+256*PEEK 23676: FOR i=16 TO 23: READ b: POKE u+i,b: NEXT i)",
           "10 LET i=0\n20 READ b: POKE USR \"\\c\"+i,b: LET i=i+1: IF i<8 THEN GO TO 20",
           "10 READ u$: IF u$=\"\" THEN STOP\n20 FOR i=0 TO 7:READ b:POKE USR u$+i,b:NEXT i:GO TO 10\n30 DATA \"c\"",
       }) {
    EXPECT_EQ(graphics_in(loader + data), "c: 1 2 3 4 5 6 7 8") << loader;
  }
}

TEST(Graphics, TakeTheDataThatARunWouldRead) {
  const std::string other = " DATA 9,9";
  EXPECT_EQ(
      graphics_in("10 GO SUB 50: READ x,y: STOP\n20" + one_to_eight + "\n30" + other + "\n50" + load_a + ": RETURN"),
      "a: 1 2 3 4 5 6 7 8");
  EXPECT_EQ(graphics_in("10 FOR j=1 TO 2: READ x: NEXT j: FOR j=1 TO 0: READ x: NEXT j\n20" + other + "\n30" + load_a +
                        ":" + one_to_eight),
            "a: 1 2 3 4 5 6 7 8");
  EXPECT_EQ(graphics_in("10" + other + "\n20 IF INKEY$=\"g\" THEN GO SUB 50\n30 GO TO 20\n50 RESTORE 60:" + load_a +
                        "\n60" + one_to_eight),
            "a: 1 2 3 4 5 6 7 8");
}

TEST(Graphics, TellWhichRowsHaveANumberOfTheirOwn) {
  EXPECT_EQ(graphics_in(R"(10 LET n=3: READ x: POKE USR "a",BIN 101: POKE USR "a"+1,n: POKE USR "a"+2,x*2: )"
                        R"(POKE USR "a"+3,RND: FOR i=4 TO 5: POKE USR "a"+i,9: NEXT i: POKE USR "a"+6,x: DATA n+1)"),
            "a: 5 (3) (8) ? (9) (9) 4 -");
}

TEST(Graphics, ThatAreClearedFirstShowWhatIsSetAfterwards) {
  EXPECT_EQ(graphics_in(R"(10 FOR i=0 TO 7: POKE USR "a"+i,0: NEXT i: POKE USR "a"+1,24)"),
            "a: (0) 24 (0) (0) (0) (0) (0) (0)");
}

TEST(Graphics, AreFoundAfterLoopsThatNeverEnd) {
  EXPECT_EQ(graphics_in("10 FOR i=1 TO 2 STEP 0: NEXT i\n20 GO SUB 20\n30 LET a$=\"VAL a$\": LET a=VAL a$\n"
                        "40 LET a$=a$+a$: GO TO 40\n50" +
                        load_a + ":" + one_to_eight),
            "a: 1 2 3 4 5 6 7 8");
}

TEST(Drawing, ChangesOnlyTheRowsThatDifferAndKeepsTheirForm) {
  EXPECT_EQ(drawn_in("10" + load_a + "\n20 DATA BIN 1, bin 0, VAL \"3\",NOT PI, 5\n30 DATA 0\\{NUMBER 9},BIN,8: STOP",
                     'a', {129, 2, 3, 4, 5, 6, 7, 8}),
            "10" + load_a + "\n20 DATA BIN 10000001, bin 00000010, VAL \"3\",4, 5\n30 DATA 6,BIN 00000111,8: STOP");
}

TEST(Drawing, AddsALoaderThatLeavesOtherDataAloneAndThenExtendsIt) {
  const auto program = [](const std::string& count, const std::string& more) {
    return "1 REM title\n5 RESTORE 9000: FOR v=1 TO " + count +
           ": READ u$: FOR w=0 TO 7: READ z: POKE USR u$+w,z: NEXT w: NEXT v: RESTORE\n"
           "10 READ u: DATA 7\n9000 DATA \"d\",1,2,3,4,5,6,7,8" +
           more + "\n";
  };
  EXPECT_EQ(drawn_in("1 REM title\n10 READ u: DATA 7\n", 'd', counting), program("1", ""));
  EXPECT_EQ(drawn_in(program("1", ""), 'b', counting), program("2", "\n9010 DATA \"b\",1,2,3,4,5,6,7,8"));
}

TEST(Drawing, AddsToAnyKindOfListing) {
  for (const std::string text :
       {"", "10 REM", "@top:\nCLS\nGO TO @top", "#autostart 20\n10 STOP\n20 CLS", "10 CLS: \\\nCLS"}) {
    EXPECT_EQ(graphics_in(drawn_in(drawn_in(text, 'b', counting), 'a', counting)),
              "a: 1 2 3 4 5 6 7 8; b: 1 2 3 4 5 6 7 8")
        << text;
  }
  EXPECT_TRUE(
      drawn_in("#autostart 20\n10 STOP\n20 CLS", 'a', counting).starts_with("#autostart 15\n10 STOP\n15 RESTORE"));
}

TEST(Drawing, SaysWhyItCannot) {
  EXPECT_EQ(drawn_in("1 CLS", 'a', counting), "no line number is free before line 1; renumber first");
  EXPECT_EQ(drawn_in("9999 CLS", 'a', counting), "no line number is free after line 9999; renumber first");
  EXPECT_EQ(drawn_in(R"(10 FOR i=0 TO 7: POKE USR "a"+i,i: NEXT i)", 'a', counting),
            "row 1 has no number of its own: line 10 works it out");
  EXPECT_EQ(drawn_in(R"(10 POKE USR "a",0)", 'a', counting),
            "the program sets other rows of this graphic, but not row 2");
}

}  // namespace
}  // namespace fivebyte::analysis::graphics
