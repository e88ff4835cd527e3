// Listings in, stored lines out.
#include <gtest/gtest.h>

#include "language/characters.hpp"
#include "language/utf8.hpp"
#include "listing/stored_lines.hpp"
#include "listing/text.hpp"
#include "listing_helpers.hpp"

namespace fivebyte::listing {
namespace {

std::string stored(std::string_view text, const ListingOptions& options = {}) {
  return hexadecimal(read_listing(text, options).program.lines);
}

/// The bytes that `text` stands for within a string.
std::string quoted(const std::string& text, const ListingOptions& options = {}) {
  const std::string line = stored("1 PRINT \"" + text + "\"", options);
  return line.substr(12, line.size() - 16);
}

TEST(Storing, MatchesTheEditor) {
  EXPECT_EQ(stored("10 PRINT 1"), "000A0900F5310E00000100000D");
  EXPECT_EQ(stored("300 PRINT .5"), "012C0A00F52E350E7F7FFFFFFF0D");
  EXPECT_EQ(stored("1 PRINT BIN 101"), "00010C00F5C43130310E00000500000D");
  EXPECT_EQ(stored("10 \\{32}"), "000A0200200D");
}

TEST(Storing, TakesFixesAndOtherToolsRounding) {
  EXPECT_EQ(stored("1 PRINT .1", {{.division = true}}), "00010A00F52E310E7D4CCCCCCD0D");
  EXPECT_EQ(stored("#numbers nearest\n1 PRINT .5"), "00010A00F52E350E80000000000D");
}

TEST(Storing, KeepsSpacesOnlyInNamesStringsAndComments) {
  EXPECT_EQ(tokens("  10\tLET  high score = 1 + 2 :  PRINT \" a \" ; a $ : REM  to  be "),
            "10 [LET]high score=1+2:[PRINT]\" a \";a$:[REM] to  be ");
}

TEST(Storing, RefusesSpacesThatTheRomWould) {
  EXPECT_EQ(tokens("10 PRINT 1 2"), "1:12: error: expected a colon or the end of the line");
  EXPECT_EQ(tokens(R"(10 PRINT "a" "b")"), "1:14: error: expected a colon or the end of the line");
  EXPECT_EQ(tokens("10 PRINT 1. 5"), "10 [PRINT]1.5");
}

TEST(Storing, TakesAGivenHiddenNumber) {
  const std::string one_that_is_two = "00010900F5310E00000200000D";
  EXPECT_EQ(stored("1 PRINT 1\\{NUMBER 2}"), one_that_is_two);
  EXPECT_EQ(stored("1 PRINT 1\\{NUMBER 0x0000020000}"), one_that_is_two);
  EXPECT_EQ(stored("1 PRINT 1\\{14}\\{0}\\{0}\\{2}\\{0}\\{0}"), one_that_is_two);
  EXPECT_EQ(stored("1 PRINT 1|2", {{}, Dialect::zmakebas}), one_that_is_two);
  EXPECT_EQ(tokens("1 PRINT a\\{NUMBER 2}"), "1:21: error: a hidden number must follow a number's digits");
}

TEST(Storing, RespellsOtherBases) {
  EXPECT_EQ(tokens("1 PRINT 0x1F;BIN 0x5;a0x1"), "1 [PRINT]31;[BIN]101;a0x1");
  EXPECT_EQ(tokens("Auto 1\n1 PRINT $1F;%101;a$"), "1 [PRINT]31;5;a$");
}

TEST(Keywords, HaveOtherSpellings) {
  EXPECT_EQ(tokens(R"(1 goto 2: Go  Sub 3: RANDOMISE: rand 1: CONT: DEFFN a()=1: OPEN#4,"s": close #4)"),
            R"(1 [GO TO]2:[GO SUB]3:[RANDOMIZE]:[RANDOMIZE]1:[CONTINUE]:[DEF FN]a()=1:[OPEN #]4,"s":[CLOSE #]4)");
}

TEST(Keywords, MayRunTogether) {
  EXPECT_EQ(tokens("10FORi=1TO3:PRINTCHR$i:NEXTi"), "10 [FOR]i=1[TO]3:[PRINT][CHR$]i:[NEXT]i");
  EXPECT_EQ(tokens("1inputa,b,c:fori=atobstepc"), "1 [INPUT]a,b,c:[FOR]i=a[TO]b[STEP]c");
  EXPECT_EQ(tokens("1READA,B:IFAANDB<>1THENPRINTINTA;USR0"), "1 [READ]A,B:[IF]A[AND]B[<>]1[THEN][PRINT][INT]A;[USR]0");
  EXPECT_EQ(tokens("1 IF a THENREMto be"), "1 [IF]a[THEN][REM]to be");
}

TEST(Keywords, AreNotFoundWithinNames) {
  EXPECT_EQ(tokens("1 LET total=1: LET premium=2: REM to 1"), "1 [LET]total=1:[LET]premium=2:[REM]to 1");
  EXPECT_EQ(tokens("1 let t=1: let cost=2: let val1=3: print cost;val1"),
            "1 [LET]t=1:[LET]cost=2:[LET]val1=3:[PRINT]cost;val1");
  EXPECT_EQ(tokens("1 LET k=1: PRINT sink;SCORE;rand;SINk"), "1 [LET]k=1:[PRINT]sink;SCORE;rand;[SIN]k");
}

TEST(Keywords, AreNamesWhereTheProgramAssignsToThem) {
  EXPECT_EQ(tokens("1 INK ink: PRINT pi;PI\n2 LET ink=2: READ pi"), "1 [INK]ink:[PRINT]pi;[PI]\n2 [LET]ink=2:[READ]pi");
  EXPECT_EQ(tokens("1 let tab=3: print tab(tab);tab"), "1 [LET]tab=3:[PRINT][TAB](tab);tab");
  EXPECT_EQ(tokens("1 LET time to go=1: FOR i=1 TO time to go"), "1 [LET]time to go=1:[FOR]i=1[TO]time to go");
  EXPECT_EQ(tokens("1 INPUT \\{80}AUSE: PRINT PAUSE"), "1 [INPUT]PAUSE:[PRINT]PAUSE");
}

TEST(Keywords, AreNotNamesJustToMakeALineFit) {
  EXPECT_EQ(tokens(R"(1 PRINT "a"; CLS)"), "1:14: error: expected a number, a string, a variable or a function");
  EXPECT_EQ(tokens("1 read a print b"), "1:10: error: expected a colon or the end of the line");
  EXPECT_EQ(tokens("1 PRINT a GOTO10"), "1:11: error: expected a colon or the end of the line");
}

TEST(Keywords, InAWordThatCouldBeANameGetANote) {
  EXPECT_EQ(complaints("1 let t=1: print cost"), "1:12: note: read as PRINT COS t, not as one name");
  EXPECT_EQ(complaints("1 LET a=1: LET b=1: LET c=1: LETTER=5"), "1:30: note: read as LET TER, not as one name");
  EXPECT_EQ(complaints("1LETT=1:PRINTCOST"), "");
}

TEST(Escapes, OfZmakebas) {
  EXPECT_EQ(quoted(R"(\a\U\*`\\\@\{16}\{0x10}\{010})"), "90A47F605C40101008");
  EXPECT_EQ(quoted(R"(\  \ '\' \.:\::)"), "8081828D8F");
  EXPECT_EQ(quoted(R"(\{INK 2}\{AT 1,2}\{TAB 258}\{ENTER})"), "10021601021702010D");
}

TEST(Escapes, OfBasin) {
  EXPECT_EQ(quoted(R"(\{p2i7b1vi}\#006\{a10,5}\{t5}\`\z)"), "110210071301140106160A051705605C7A");
}

TEST(Escapes, OfBas2tap) {
  EXPECT_EQ(quoted("{A}{0A}{-1}{-8}{+1}{+8}{(C)}{ink 2}{TAB 5,0}{CODE}\t\\z"), "900A81808E8F7F1002170500AF065C7A");
}

TEST(Escapes, OfSkoolKit) {
  EXPECT_EQ(quoted("{UDG-A}{0x1002}{0x160102}{0x8F}\\a{A}"), "9010021601028F5C617B417D");
  EXPECT_EQ(stored("1 PRINT 1{9}"), stored("1 PRINT 1\\{NUMBER 9}"));
  EXPECT_EQ(stored("1 PRINT 1{20};2{-0.5}"), stored("1 PRINT 1\\{NUMBER 20};2\\{NUMBER -0.5}"));
  EXPECT_EQ(stored("1 GO TO 0{23760.0}: PRINT \"1{9}\""), stored("1 GO TO 0\\{NUMBER 23760}: PRINT \"1{9}\""));
  EXPECT_EQ(stored("1 PRINT 1{10}{02}"), stored("1 PRINT 1\\{INK 2}"));
  EXPECT_EQ(complaints("1 PRINT \"1{9}\""), "");
}

TEST(Escapes, InUnicode) { EXPECT_EQ(quoted("£©↑█▝▟Ⓐ"), "607F5E8F818D90"); }

TEST(Escapes, ThatAreUnknown) {
  EXPECT_EQ(quoted("/\\"), "2F5C");
  EXPECT_EQ(quoted("\\z", {{}, Dialect::zmakebas}), "7A");
  EXPECT_EQ(complaints(R"(1 PRINT "\z")"), "1:10: warning: this begins no escape, so it stays a backslash");
  EXPECT_TRUE(complaints(R"(1 PRINT "\{256}")").starts_with("1:10: error: unknown escape"));
}

TEST(Dialects, TwoReadingsGetANoteUnlessOneIsChosen) {
  EXPECT_EQ(complaints(R"(1 PRINT "{A}")"),
            "1:10: note: braces are read as bas2tap's escapes; --dialect zmakebas keeps them as text");
  EXPECT_EQ(complaints(R"(1 PRINT "{A}")", {{}, Dialect::zmakebas}), "");
  EXPECT_EQ(quoted("{A}", {{}, Dialect::zmakebas}), "7B417D");
  EXPECT_EQ(quoted("\\a\\b{A}"), "90917B417D");
  EXPECT_EQ(complaints(R"(1 PRINT "{hello}")"), "");
}

TEST(Characters, ThatTheSpectrumLacks) {
  EXPECT_EQ(complaints("1 CLS\n2 PRINT \"£…\""), "2:11: error: the Spectrum has no character … (U+2026)");
  EXPECT_EQ(tokens("1 REM café"), "1 [REM]caf?");
}

TEST(Characters, CannotControlATerminal) {
  const std::string message = language::describe(read_listing("1 PRINT \"\x1B[2J\"").diagnostics().at(0), "a\u009B");
  EXPECT_EQ(message, "a�:1:10: error: the Spectrum has no character (U+001B)\n  1 PRINT \"�[2J\"\n           ^");
  EXPECT_EQ(language::harmless("a\xFF\xC0\x80\u202E\n"), "a����\n");
  for (int byte = 0; byte < 256; ++byte)
    EXPECT_EQ(language::harmless(language::character_text(byte)), language::character_text(byte));
  EXPECT_EQ(language::display_text(bytes_of("\xFA"
                                            "a\x10\x1B\xCB\xF5\x60\x90")),
            "IF a THEN PRINT £Ⓐ");
}

TEST(Layout, LineEndsCommentsAndOrder) {
  EXPECT_EQ(tokens("\uFEFF# title\r\n20 STOP\r  # note\n\n10 CLS\r\x1Ajunk"), "10 [CLS]\n20 [STOP]");
}

TEST(Layout, ARepeatedNumberWarnsAndReplaces) {
  EXPECT_EQ(tokens("10 CLS\n10 STOP"), "10 [STOP]");
  EXPECT_EQ(complaints("10 CLS\n10 STOP"),
            "2:1: warning: line 10 is repeated; this replaces the one on line 1 of the file");
}

TEST(Layout, ContinuedLines) {
  EXPECT_EQ(tokens("10 DATA 1,\\\n  2: \\\n  STOP"), "10 [DATA]1,2:[STOP]");
  EXPECT_EQ(tokens("10 REM \\\\\n20 CLS"), "10 [REM]\\\n20 [CLS]");
  EXPECT_EQ(tokens("10 REM /\\\n20 CLS"), "10 [REM]/\\\n20 [CLS]");
  EXPECT_EQ(tokens("10 REM /\\\n20 CLS", {{}, Dialect::zmakebas}), "10 [REM]/20 CLS");
  EXPECT_EQ(tokens("10 CLS:\\\n   PRINT )("), "2:10: error: expected a colon or the end of the line");
}

TEST(Layout, Labels) {
  EXPECT_EQ(tokens("@top:\nPRINT \"a@b\"\n@top2: GO TO @top2+VAL \"@top\"\n100+2 CLS\nRESTORE @end\n@end:"),
            "10 [PRINT]\"a@b\"\n20 [GO TO]20+[VAL]\"10\"\n100 [CLS]\n102 [RESTORE]104");
  EXPECT_EQ(tokens("#autoline 5,1\nCLS\nSTOP"), "5 [CLS]\n6 [STOP]");
  EXPECT_EQ(tokens("CLS\nGO TO @nowhere"), "2:7: error: no line has the label @nowhere");
  EXPECT_EQ(tokens("@a: CLS\n@a: CLS"), "2:1: error: the label @a is defined twice");
}

TEST(Layout, BadLineNumbers) {
  EXPECT_EQ(tokens("10000 CLS"), "1:1: error: line numbers go up to 9999");
  EXPECT_TRUE(tokens("10 CLS\nSTOP").starts_with("2:1: error: expected a line number"));
  EXPECT_TRUE(tokens("#autoline 9999\nCLS\nSTOP").starts_with("3:1: error: the line would be numbered past 9999"));
}

TEST(Directives, NameAndStart) {
  const Program program = read_listing("#program £5 game\n#autostart 20\n20 CLS").program;
  EXPECT_EQ(program.name, "`5 game");
  EXPECT_EQ(program.start, 20);
  EXPECT_EQ(read_listing("10 CLS\n#autostart\n30 CLS").program.start, 30);
  EXPECT_EQ(read_listing("#autostart @go\nCLS\n@go: CLS").program.start, 20);
  EXPECT_EQ(read_listing("Check 0A1B2C3D\nAuto 0\n1 CLS").program.start, 0);
  EXPECT_EQ(read_listing("Auto 8224\n1 CLS").program.start, std::nullopt);
}

TEST(Directives, BasinVariables) {
  const auto area = [](const char* text) { return hexadecimal(read_listing(text).program.variables); };
  EXPECT_EQ(area("Var a: Num = -1"), "6100FFFFFF00");
  EXPECT_EQ(area("Var Ab1: Num = 0.5"), "A162B18000000000");
  EXPECT_EQ(area(R"(Var a$: Str = "x"\#006")"), "410300782206");
  EXPECT_EQ(area("Var b: NumArray(2) = 1, 2"), "820D0001020000000100000000020000");
  EXPECT_EQ(area(R"(Var a$: StrArray(2, 1) = "x", "y")"), "C1070002020001007879");
  EXPECT_EQ(area("Var f: NumFOR = 1, 2, 3, 10, 2"), "E60000010000000002000000000300000A0002");
  EXPECT_EQ(complaints("Var b: NumArray(2) = 1"), "1:22: error: expected 2 of these values");
  EXPECT_EQ(complaints("Var b: NumArray(999, 999) = 1"), "1:16: error: the array is too big");
}

TEST(Typing, ALineOrAnExpression) {
  const TypedText line = type_line(" 20 let total=1");
  EXPECT_EQ(line.number, 20);
  EXPECT_EQ(line.typed, bytes_of("\xF1total=1"));
  EXPECT_EQ(type_line("run").number, std::nullopt);
  EXPECT_EQ(hexadecimal(type_expression("-sqr 2").stored), "2DBB320E0000020000");
  EXPECT_EQ(type_expression("chr$ 65").type, language::Type::string);
  EXPECT_EQ(summary(type_expression("1+").diagnostics),
            "1:3: error: expected a number, a string, a variable or a function");
  Names names;
  names.add("pi");
  EXPECT_EQ(type_expression("pi", {}, names).typed, bytes_of("pi"));
}

TEST(Limits, AProgramThatNoSpectrumCouldHold) {
  EXPECT_EQ(complaints("1 REM " + std::string(70'000, 'x')), "1:1: error: a line holds at most 65,534 bytes");
  EXPECT_TRUE(complaints("1 REM " + std::string(1'000'001, 'x')).starts_with(" error: more than 1,000,000 characters"));
}

}  // namespace
}  // namespace fivebyte::listing
