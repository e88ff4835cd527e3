#include <gtest/gtest.h>

#include <fivebyte/fivebyte.hpp>

#include "optimising/rewritten.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

TEST(Spaces, KeepsOnlyTheBracketsThatMatter) {
  EXPECT_EQ(rewritten("1 PRINT (a*b)+(c), a-(b-c), (-a)^2, (NOT a)+1, SIN (a), (a$)(1)", {}),
            "1 PRINT a*b+c,a-(b-c),(-a)^2,(NOT a)+1,SIN a,(a$)(1)|");
  EXPECT_EQ(rewritten("1 INPUT (a);+b;AT 1,c;d", {}), "1 INPUT (a);(b);AT 1,c;d|");
}

TEST(Unreached, KeepsWhatIsSearchedForOrContinuedTo) {
  EXPECT_EQ(rewritten("1 READ n: FOR i=1 TO n: GO TO 4\n2 CLS: NEXT i: STOP\n3 BEEP 1,1\n4 GO TO 1\n5 CLS\n6 DATA 0",
                      {"unreached"}),
            "1 READ n: FOR i=1 TO n: GO TO 4|2 NEXT i: STOP|3 BEEP 1,1|4 GO TO 1|6 DATA 0|");
}

TEST(Saved, DropsOnlyWhatIsSetBeforeItIsRead) {
  EXPECT_EQ(rewritten("#autostart 1\n1 LET a=1: PRINT a,b\n#var a: Num = 5\n#var b: Num = 6", {"saved"}),
            "#autostart 1|1 LET a=1: PRINT a,b|#var b: Num = 6|");
}

TEST(Saved, LoopFollowsItsFor) {
  EXPECT_EQ(
      rewritten("#autostart 30\n10 CLS\n20 FOR i=1 TO 3\n30 NEXT i\n#var i: NumFOR = 1, 3, 1, 20, 2", {"renumber"}),
      "#autostart 3|1 CLS|2 FOR i=1 TO 3|3 NEXT i|#var i: NumFOR = 1, 3, 1, 2, 2|");
}

TEST(Fold, LeavesWhatWouldFailOrUpsetTheStack) {
  EXPECT_EQ(faster("1 PRINT 2*3+x, x+2+3, 1/0, x^2, VAL \"x+1\"", {"fold"}), "1 PRINT 6+x,x+2+3,1/0,x^2,x+1|");
  EXPECT_EQ(faster("1 LET a$=STR$ 12+STR$ .5", {"fold"}), "1 LET a$=\"12\"+STR$ .5|");
}

TEST(Fold, LeavesTheStrThatEndsATemporaryColour) {
  EXPECT_EQ(faster("1 PRINT INK 2;STR$ 5", {"fold"}), "1 PRINT INK 2;STR$ 5|");
}

TEST(Fold, GivesTheRomsOwnBytes) {
  const auto bytes_of = [](const std::string& text) {
    const auto spectrum = spectrum::started(text);
    spectrum::rest_of_run(*spectrum);
    return spectrum->program().variables;
  };
  const std::string text = "1 LET a=1/2-.5: LET b=2^3: LET c=10/2: LET d=-2*PI: LET e=INT -65536: LET f=SQR 4";
  std::string folded = faster(text, {"fold"});
  EXPECT_EQ(folded.find('^'), std::string::npos);
  folded.back() = '\n';
  EXPECT_EQ(bytes_of(folded), bytes_of(text));
}

TEST(Known, NeedsOneValueOnEveryWayThere) {
  EXPECT_EQ(faster("1 LET a=1: LET b=2: IF RND THEN LET b=3: LET c=4\n2 GO SUB 4: PRINT a,b,c\n3 GO TO 3\n4 RETURN",
                   {"known"}),
            "1 LET a=1: LET b=2: IF RND THEN LET b=3: LET c=4|2 GO SUB 4: PRINT 1,b,c|3 GO TO 3|4 RETURN|");
}

TEST(Conditions, DropComparisonsOnlyWhereTheValueDoesNotShow) {
  EXPECT_EQ(rewritten("1 IF a<>0 AND b=0 THEN PRINT a<>0, a<>0 AND b<>0", {"conditions"}),
            "1 IF a AND NOT b THEN PRINT a<>0,a<>0 AND b|");
}

TEST(Conditions, ComparingWithZeroIsTheSameAsTestingForIt) {
  for (const uint64_t bits : {0x00'00000000ULL, 0x00'FF000000ULL, 0x00'FFFFFF00ULL, 0x01'00000000ULL, 0x01'80000000ULL,
                              0x81'00000000ULL, 0xFF'7FFFFFFFULL, 0xFF'FFFFFFFFULL}) {
    const Number number = Number::from_bits(bits);
    const Result equal = compare(Relation::equal, number, Number());
    EXPECT_TRUE(equal && identical(equal.value, logical_not(number))) << std::hex << bits;
  }
}

TEST(ShortCuts, NeverPassOverAKeyOrAReport) {
  const auto cut = [](const std::string& test) {
    return faster("500 LET a=RND: IF a AND " + test + " THEN", {"short-cuts"});
  };
  EXPECT_EQ(cut("a>1"), "500 LET a=RND: IF a THEN IF a>1 THEN|");
  for (const std::string test : {"INKEY$=\"a\"", "RND", "unset", "1/a", "m(a)"})
    EXPECT_EQ(cut(test), "500 LET a=RND: IF a AND " + test + " THEN|");
}

TEST(Controls, LeaveOutWhatAStringCannotHold) {
  EXPECT_EQ(rewritten("1 PRINT AT 1,2; INK 3;\"x\";AT 13,0;\"\";AT 0,y;7", {"controls"}),
            "1 PRINT \"\\{AT 1,2}\\{INK 3}x\";AT 13,0;AT 0,y;\"7\"|");
}

TEST(Names, AvoidParametersAndAnswers) {
  EXPECT_EQ(rewritten("1 DEF FN f(s)=s+score: LET yes=1: INPUT score: PRINT VAL \"score\"", {"names"}),
            "1 DEF FN f(s)=s+z: LET yes=1: INPUT z: PRINT VAL \"z\"|");
}

TEST(Numbers, HaveTheSameFiveBytes) {
  EXPECT_EQ(rewritten("1 PRINT 0,1,3,-1,65,300,10000,0+x,10/2", {"numbers", "val"}),
            "1 PRINT NOT PI,SGN PI,INT PI,-SGN PI,CODE \"A\",VAL \"300\",VAL \"1e4\",(NOT PI)+x,VAL \"50e-1\"|");
}

TEST(Constants, AreUsedOnlyWhereTheyAreSureToBeSet) {
  EXPECT_EQ(rewritten("1 PRINT 300: CLEAR: PRINT 300,300,300,300,300,300", {"constants"}),
            "1 PRINT 300: CLEAR: LET z=300: PRINT z,z,z,z,z,z|");
}

TEST(Join, StopsAtIfsAndLandings) {
  EXPECT_EQ(rewritten("10 CLS\n20 IF a THEN CLS\n30 BEEP 1,1\n40 IF b>1 THEN GO TO 60\n50 COPY\n60 GO TO 30",
                      {"join", "renumber"}),
            "1 CLS: IF a THEN CLS|2 BEEP 1,1: IF b<=1 THEN COPY|3 GO TO 2|");
}

TEST(Renumber, LeavesAComputedJumpItsLines) {
  EXPECT_EQ(
      rewritten("10 CLS\n20 GO TO 100+10*INT (RND*2)\n100 COPY\n110 BEEP 1,1\n120 GO TO 120", {"join", "renumber"}),
      "1 CLS: GO TO 100+10*INT (RND*2)|100 COPY|110 BEEP 1,1|111 GO TO 111|");
}

TEST(Contest, FillsEachLineToItsWidth) {
  EXPECT_EQ(rewritten("10 PRINT 1000\n20 PRINT 2: READ a\n30 DATA 1,2,3,4,5,6", {"numbers", "renumber", "join"},
                      {Aim::contest, 12}),
            "1 PRINT 1e3: PRINT 2: READ a|2 DATA 1,2,3,4,5|3 DATA 6|");
}

TEST(Move, PutsTheBusyLoopFirst) {
  EXPECT_EQ(faster("10 IF a THEN CLS\n20 IF b THEN CLS\n30 IF c THEN CLS\n40 IF d THEN CLS\n500 COPY: GO TO 500",
                   {"renumber", "move"}),
            "1 GO TO 3|2 COPY: GO TO 2|3 IF a THEN CLS|4 IF b THEN CLS|5 IF c THEN CLS|6 IF d THEN CLS|7 GO TO 2|");
}

TEST(Variables, AreMadeFirstOnlyIfTheyAreSetBeforeTheyAreRead) {
  const std::string start = "10 LET a=1: LET b=1: LET c=1: LET x=1: IF RND THEN LET y=1\n";
  EXPECT_TRUE(
      faster(start + "500 PRINT x,y,y: GO TO 500", {"renumber", "variables"}).starts_with("1 LET x=0|2 LET a=1"));
}

TEST(Loops, AreWrittenOutUnlessTheyOnlyTakeTime) {
  EXPECT_EQ(faster("500 FOR i=1 TO 3: PRINT i*2: NEXT i: FOR j=1 TO 9: NEXT j", {"renumber", "loops"}),
            "1 PRINT 2: PRINT 4|2 FOR i=3 TO 3: PRINT i*2: NEXT i: FOR j=1 TO 9: NEXT j|");
}

TEST(Subroutines, AreCopiedIfTheyRunStraightThrough) {
  EXPECT_EQ(
      faster("500 GO SUB 510: GO SUB 520: STOP\n510 COPY: RETURN\n520 IF a THEN COPY\n530 RETURN", {"subroutines"}),
      "500 COPY: GO SUB 520: STOP|510 COPY: RETURN|520 IF a THEN COPY|530 RETURN|");
}

}  // namespace
}  // namespace fivebyte::analysis::rewriting
