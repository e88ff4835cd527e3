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

TEST(QuickFixes, MendTheLine) {
  EXPECT_EQ(mended("10 CLS: a=1"), "10 CLS: LET a=1");
  EXPECT_EQ(mended("10 IF 1 THEN 20"), "10 IF 1 THEN GO TO 20");
}

}  // namespace
}  // namespace fivebyte::listing
