#include <gtest/gtest.h>

#include <fstream>

#include "language/listing_helpers.hpp"

namespace fivebyte::listing {
namespace {

std::string first_code(std::string_view text) {
  return std::string(code_name(read_listing(text).diagnostics().at(0).code));
}

/// A listing of one line, in ASCII, after its first fault's fix.
std::string mended(std::string text) {
  const language::QuickFix fix = read_listing(text).diagnostics().at(0).fix.value();
  return text.replace(fix.place.column - 1, fix.place.length, fix.replacement);
}

TEST(DiagnosticCodes, AreAllInTheManual) {
  std::string expected;
  for (const language::CodeEntry& entry : language::code_table) {
    expected.append("| `").append(entry.name).append("` | ").append(severity_name(entry.severity));
    expected.append(" | ").append(entry.meaning).append(" |\n");
  }
  std::ifstream manual(FIVEBYTE_SOURCE_DIR "/docs/diagnostics.md");
  std::string rows;
  for (std::string line; std::getline(manual, line);) {
    if (line.starts_with("| `")) rows += line + "\n";
  }
  EXPECT_EQ(rows, expected);
}

TEST(DiagnosticCodes, AreFoundByName) {
  for (const language::CodeEntry& entry : language::code_table) EXPECT_EQ(language::code_named(entry.name), entry.code);
  EXPECT_FALSE(language::code_named("unknown_command"));
}

TEST(DiagnosticCodes, TellTheKindOfFault) {
  EXPECT_EQ(first_code("10 PRINT (1"), "syntax");
  EXPECT_EQ(first_code("10 +"), "unknown-command");
  EXPECT_EQ(first_code("10 LET a=\"x\""), "wrong-type");
  EXPECT_EQ(first_code("10 DIM ab(2)"), "bad-name");
  EXPECT_EQ(first_code("10 PRINT \"x"), "unclosed-string");
  EXPECT_EQ(first_code("10 PRINT 1e99"), "bad-number");
  EXPECT_EQ(first_code("10 GO TO @x"), "unknown-label");
  EXPECT_EQ(first_code("10 CLS\n10 CLS"), "repeated-line");
}

std::string message_for(const std::string& statement) {
  return read_listing("1 " + statement).diagnostics().at(0).message;
}

TEST(Messages, AskForLetOnlyOfAnAssignment) {
  for (const char* statement : {"a=1", "total=1", "high score=1", "a$(1 TO 2)=\"x\"", "a(b(1))=2", "end=5", "ink=3"}) {
    EXPECT_EQ(message_for(statement), "expected a command; an assignment needs LET") << statement;
  }
  EXPECT_EQ(message_for("PRINT 1 x"), "expected a colon or the end of the line");
  EXPECT_EQ(message_for("xyzzy 1"), "expected a command, and xyzzy is not one");
  EXPECT_EQ(message_for("pirnt \"x\""), "pirnt is not a command; did you mean PRINT?");
}

TEST(Messages, NameTheBasicThatAStatementIsFrom) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"ON ERR GO TO 90", "Timex"},
      {"\\{123}\\{236}90", "Timex"},
      {"LOAD *\"m\";1;\"x\"", "Interface 1"},
      {"CAT 1", "Interface 1"},
      {"OPEN #4;\"m\";1;\"x\"", "Interface 1"},
      {"LET %a=1", "NextBASIC"},
      {"IF 1 THEN CLS: ELSE a=1", "NextBASIC"},
      {"IF 1 THEN PRINT 1 ELSE PRINT 2", "NextBASIC"},
      {"END", "Microsoft"},
      {"WHILE a=1", "Microsoft"},
      {"a%=1", "Microsoft"},
      {"LET a$=LEFT$(\"abc\",2)", "Microsoft"},
      {"SAVE !\"a\"", "128K"},
      {"UNPLOT 1,1", "ZX81"},
  };
  for (const auto& [statement, origin] : cases) {
    EXPECT_EQ(first_code("1 " + statement), "other-basic") << statement;
    EXPECT_NE(message_for(statement).find(origin), std::string::npos) << statement;
  }
  EXPECT_EQ(first_code("1 LET mod=1: PRINT (mod"), "syntax");
}

TEST(QuickFixes, PutInTheNearKeyword) {
  EXPECT_EQ(mended("1 pirnt \"x\""), "1 PRINT \"x\"");
  EXPECT_EQ(mended("1 FRO i=1 TO 9"), "1 FOR i=1 TO 9");
  EXPECT_EQ(mended("1 GOT0 10"), "1 GO TO 10");
  EXPECT_EQ(mended("1 CLS: go sbu 10"), "1 CLS: GO SUB 10");
  EXPECT_EQ(mended("1 IF 1>a THNE CLS"), "1 IF 1>a THEN CLS");
  EXPECT_EQ(mended("1 FOR i=1 TO 9 STPE 2"), "1 FOR i=1 TO 9 STEP 2");
}

TEST(QuickFixes, MendTheLine) {
  EXPECT_EQ(mended("10 CLS: a=1"), "10 CLS: LET a=1");
  EXPECT_EQ(mended("10 IF 1 THEN 20"), "10 IF 1 THEN GO TO 20");
}

}  // namespace
}  // namespace fivebyte::listing
