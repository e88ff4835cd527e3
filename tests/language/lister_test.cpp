// Programs in, listings out, and back again.
#include "listing/lister.hpp"

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <cstdlib>

#include "listing/stored_lines.hpp"
#include "listing/text.hpp"
#include "listing_helpers.hpp"

namespace fivebyte::listing {
namespace {

const std::string heading = "#fivebyte exact 1\n#program \"\"\n";

std::string relisted(const std::string& text) { return readable_listing(read_listing(text).program); }

Program with_line(std::string_view hex) {
  Program program;
  append_line(program.lines, 10, read_hexadecimal(hex).value());
  return program;
}

TEST(ReadableListing, IsTheListingThatOneWouldWrite) {
  const std::string text =
      "#autostart 10\n"
      "10 CLS: FOR i=1 TO 3 STEP .5: PRINT AT i,BIN ;\"\\{INK 2}£\\a█\\\\\";INT (RND*2): NEXT i\n"
      "20 DEF FN a$(x,y$)=y$( TO x): IF ink<>1 THEN LET ink=1: REM \\{13} PRINT\n"
      "#var ink: Num = 0.1\n";
  EXPECT_EQ(relisted(text), text);
}

TEST(ReadableListing, ShowsAHiddenNumberOnlyWhereItContradictsItsDigits) {
  EXPECT_EQ(relisted("10 PRINT 1\\{NUMBER 1};0\\{NUMBER 23760}"), "10 PRINT 1;0\\{NUMBER 23760}\n");
  EXPECT_EQ(relisted("10 PRINT .5\\{NUMBER .5};.1\\{NUMBER .1}"), "#numbers nearest\n10 PRINT .5;.1\n");
}

TEST(ReadableListing, DropsWhatCannotMatter) {
  EXPECT_EQ(relisted(heading + "10 PRINT   a ; b\n#var a: Num = 1"), "10 PRINT a;b\n");
}

TEST(ReadableListing, EscapesTextThatLooksLikeSomethingElse) {
  EXPECT_EQ(relisted(R"(10 LET INK=1: PRINT "\{123}A}": REM a )"),
            "10 LET \\{73}NK=1: PRINT \"\\{123}A}\": REM a\\{32}\n");
}

TEST(ReadableListing, IsExactWhenNothingLessWouldRunTheSame) {
  for (const char* lines : {"20 CLS\n10 STOP\n", "10 PRINT \"a\" \"b\"\n", "10 PRINT  PEEK 23760\n",
                            "10 PRINT  PEEK 23641\n", "10 PRINT  65536-USR 7962\n"}) {
    EXPECT_EQ(relisted(heading + lines), heading + lines);
  }
}

// People keep these files. If this test has to change, so does the format's version.
TEST(ExactListing, Version1) {
  const std::string text =
      "#fivebyte exact 1\n"
      "#program \"a \\{INK 1}\"\n"
      "#autostart 0\n"
      "16383 PRINT  a;.5;1\\{NUMBER 2};\\{51};BIN 1;TOTAL\n"
      "#length 65535\n"
      "0 DEF FN f(x,y\\{NUMBER 0x0102030405})=PI: REM TO 1\n"
      "#bytes 80FF\n"
      "#var a: Num = 0x8100000000\n"
      "#var b$: Str = \"\"\"\n"
      "#var-bytes 00\n";
  const Program program = read_listing(text, {{.division = true}}).program;
  EXPECT_EQ(hexadecimal(program.lines),
            "3FFF2600F520613B2E350E7F7FFFFFFF3B310E00000200003B333BC4310E00000100003B544F54414C0D"
            "0000FFFFCE6628780E00000000002C790E0102030405293DA73AEA544F20310D80FF");
  EXPECT_EQ(hexadecimal(program.variables), "6181000000004201002200");
  EXPECT_EQ(program.name, "a \x10\x01");
  EXPECT_EQ(exact_listing(program), text);
}

TEST(ExactListing, KeepsTokensApartFromTheirLetters) {
  EXPECT_EQ(exact_listing(with_line("3C3D C7 61 A5 A7 62 20 474F CC")),
            heading + "10 \\{60}=<=a\\{165}\\{167}b \\{71}O TO\n");
}

TEST(ExactListing, RefusesALaterVersionAndBadDirectives) {
  EXPECT_EQ(complaints("#fivebyte exact 2\n10 CLS"),
            "1:1: error: this version of fivebyte reads version 1 of the exact format");
  EXPECT_EQ(complaints(heading + "#bytes 123"), "3:8: error: expected pairs of hexadecimal digits");
  EXPECT_EQ(complaints(heading + "#var a = 1"), "3:6: error: expected a variable, as in a: Num = 3");
}

template <class Property>
void expect_property(Property property) {
  setenv("RC_PARAMS", "seed=1982 max_success=500", 0);
  EXPECT_TRUE(rc::check(property));
}

void assert_round_trip(const Program& program) {
  const Listing reread = read_listing(exact_listing(program));
  RC_ASSERT(!language::has_errors(reread.diagnostics()));
  RC_ASSERT(reread.program.lines == program.lines);
  RC_ASSERT(reread.program.variables == program.variables);
  RC_ASSERT(reread.program.name == program.name);
}

TEST(RoundTrip, OfAnyBytes) {
  expect_property([](const Bytes& lines, const Bytes& variables, const std::string& name) {
    assert_round_trip({lines, variables, name.substr(0, 10)});
  });
}

TEST(RoundTrip, OfLinesMadeOfTroublesomePieces) {
  using namespace std::string_literals;
  const std::vector<std::string> pieces = {"\x0E\0\0\1\0\0"s,
                                           "\x0E\0\0\0\0\0"s,
                                           "\xCE\x66(x",
                                           "\xC4",
                                           "\xEA",
                                           "\xA5",
                                           "\xCC",
                                           "\xF5",
                                           "\x16",
                                           "\r",
                                           "1",
                                           ".",
                                           "e",
                                           "-",
                                           " ",
                                           "\"",
                                           ",",
                                           ")",
                                           ":",
                                           "<",
                                           "=",
                                           "GO",
                                           "IN",
                                           "T",
                                           "a",
                                           "$",
                                           "\\",
                                           "{A}"};
  expect_property([&](const Bytes& choices) {
    Bytes text;
    for (const uint8_t choice : choices) append(text, as_bytes(pieces[choice % pieces.size()]));
    Program program;
    append_line(program.lines, 10, text);
    assert_round_trip(program);
  });
}

TEST(RoundTrip, OfAnySavedNumber) {
  expect_property([](const std::array<uint8_t, 5>& number) {
    Program program{{}, {'a'}};
    append(program.variables, number);
    assert_round_trip(program);
  });
}

}  // namespace
}  // namespace fivebyte::listing
