#include <gtest/gtest.h>

#include "analysis/checked_listing.hpp"

namespace fivebyte::analysis {
namespace {

/// Each as "ROW code; ".
std::string shown(const std::string& text) {
  std::string result;
  for (const language::Diagnostic& diagnostic : CheckedListing(text).diagnostics)
    result += std::to_string(diagnostic.place.line) + " " + std::string(code_name(diagnostic.code)) + "; ";
  return result;
}

TEST(Silencing, IsOfOneCodeInTheNextLine) {
  EXPECT_EQ(
      shown("# fivebyte: ignore unset-variable as the loader sets it\n\n# more\n@a:\n1 PRINT \\\na: NEXT i\n2 PRINT b"),
      "6 missing-for; 7 unset-variable; ");
  EXPECT_EQ(shown("#fivebyte: ignore missing-for, unset-variable\n1 PRINT a: NEXT i"), "");
}

TEST(Silencing, ByARemIsOfItsOwnLine) {
  EXPECT_EQ(shown("1 PRINT a: REM fivebyte: ignore unset-variable\n2 PRINT b"), "2 unset-variable; ");
  EXPECT_EQ(shown("1 PRINT a;\"REM fivebyte: ignore unset-variable\""), "1 unset-variable; ");
}

TEST(Silencing, MayBeOfTheWholeProgram) {
  EXPECT_EQ(shown("1 PRINT a\n2 PRINT b: NEXT i\n# fivebyte: ignore-all unset-variable"), "2 missing-for; ");
}

TEST(Silencing, IsNotOfErrorsOrUnknownCodes) {
  EXPECT_EQ(shown("# fivebyte: ignore missing-let\n1 a=1"), "1 bad-ignore; 2 missing-let; ");
  EXPECT_EQ(shown("# fivebyte: ignore unset\n# fivebyte: ignore\n1 PRINT a"),
            "1 bad-ignore; 2 bad-ignore; 3 unset-variable; ");
}

}  // namespace
}  // namespace fivebyte::analysis
