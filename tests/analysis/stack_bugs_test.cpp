#include "analysis/stack_bugs.hpp"

#include <gtest/gtest.h>

namespace fivebyte::analysis {
namespace {

std::vector<uint32_t> warned_columns(const std::string& text) {
  listing::Listing listing = listing::read_listing(text);
  warn_of_stack_bugs(listing);
  std::vector<uint32_t> columns;
  for (const language::Diagnostic& diagnostic : listing.diagnostics()) columns.push_back(diagnostic.place.column);
  return columns;
}

TEST(StackBugs, PointAtTheKeywordThatLosesTheValue) {
  using Columns = std::vector<uint32_t>;
  EXPECT_EQ(warned_columns("1 PRINT a$+STR$ (LEN STR$ 2/3)"), Columns{12});
  EXPECT_EQ(warned_columns("1 PRINT STR$ 1+STR$ .5+SCREEN$ (CODE SCREEN$ (0,0),0)"), (Columns{16, 24, 38}));
  EXPECT_EQ(warned_columns("1 SAVE a$SCREEN$: PRINT a$+STR$ .5"), Columns{28});
}

}  // namespace
}  // namespace fivebyte::analysis
