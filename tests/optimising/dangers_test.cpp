#include <gtest/gtest.h>

#include "optimising/rewritten.hpp"

namespace fivebyte::analysis::rewriting {
namespace {

/// Their kinds. A ! marks one that forbids every change.
std::string dangers_in(std::string_view text) {
  std::string kinds;
  for (const Danger& danger : survey(spectrum::tokenised(text), {}, {}, {}).dangers)
    kinds += danger.kind + (danger.forbids == change::everything ? "!" : "");
  return kinds;
}

TEST(Dangers, NoneForOrdinaryPokes) {
  EXPECT_EQ(dangers_in("1 FOR a=USR \"a\" TO USR \"b\"+7: READ b: POKE a,b: NEXT a: DATA 1"), "");
  EXPECT_EQ(dangers_in("1 INPUT x,y: POKE 22528+32*y+x,PEEK 23672: POKE 23692,255"), "");
  EXPECT_EQ(dangers_in("1 CLEAR 29999: INPUT n: POKE 30000+n,1: POKE 23607,117"), "");
}

TEST(Dangers, ForTheProgramsOwnMemory) {
  EXPECT_EQ(dangers_in("1 INPUT a: PRINT PEEK a"), "own-memory!");
  EXPECT_EQ(dangers_in("1 POKE PEEK 23635+256*PEEK 23636+9,0"), "own-memory!");
  EXPECT_EQ(dangers_in("1 POKE 23607,92"), "own-memory!");
  EXPECT_EQ(dangers_in("1 LET a=16384\n2 GO SUB 4: LET a=23760\n3 GO SUB 4: STOP\n4 POKE a,0: RETURN"), "own-memory!");
  EXPECT_EQ(dangers_in("1 PRINT PEEK 23627"), "system-variable!");
  EXPECT_EQ(dangers_in("1 PRINT 65536-USR 7962"), "machine-codefree-memory!");
}

TEST(Dangers, ForCodeThatIsLongEnoughToReachTheProgram) {
  EXPECT_EQ(dangers_in("1 LOAD \"\"CODE 23296,1000"), "own-memory!");
  EXPECT_EQ(dangers_in("1 LOAD \"\"CODE 23296,256: LOAD \"\"CODE 16384,6912: LOAD \"\"CODE 40000,0"), "");
}

TEST(Dangers, LeadingRemarkThatIsReadStaysByteForByte) {
  EXPECT_EQ(rewritten("10 REM abc\n20 REM gone\n30 PRINT PEEK 23761", {"remarks", "renumber"}),
            "10 REM abc|11 PRINT PEEK 23761|");
}

TEST(Dangers, OnlyWhereTheyCanBeReached) {
  EXPECT_EQ(dangers_in("1 GO TO 1\n2 LIST"), "");
  EXPECT_EQ(dangers_in("1 STOP\n2 LIST"), "list!");
}

TEST(Dangers, EachTurnsOffJustWhatItEndangers) {
  const std::vector<std::string> passes = {"remarks", "names", "renumber", "numbers"};
  EXPECT_EQ(rewritten("5 REM\n10 LET top=1: PRINT VAL a$", passes), "1 LET top=SGN PI: PRINT VAL a$|");
  EXPECT_EQ(rewritten("5 REM\n10 LET top=1: MERGE a$", passes), "10 LET top=SGN PI: MERGE a$|");
  EXPECT_EQ(rewritten("5 REM\n10 LET top=1+USR 60000", passes), "5 REM|10 LET top=SGN PI+USR 6e4|");
}

TEST(Dangers, ForWhatTheRomFindsInARemark) {
  EXPECT_EQ(dangers_in("1 READ a\n2 REM :\\{228}1"), "remark!");
  EXPECT_EQ(dangers_in("1 FOR i=1 TO 0\n2 REM :\\{243}i\n3 NEXT i"), "remark!");
  EXPECT_EQ(dangers_in("1 FOR i=1 TO 2\n2 REM :\\{243}i\n3 NEXT i"), "");
}

TEST(Dangers, LineThatAMessageNamesKeepsItsNumber) {
  EXPECT_EQ(rewritten("10 PRINT \"Type GOTO 50\": GO TO 10\n50 COPY", {"unreached", "renumber"}),
            "1 PRINT \"Type GOTO 50\": GO TO 1|50 COPY|");
}

}  // namespace
}  // namespace fivebyte::analysis::rewriting
