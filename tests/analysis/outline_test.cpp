#include "analysis/editing/outline.hpp"

#include <gtest/gtest.h>

namespace fivebyte::analysis::editing {
namespace {

std::string first_heading(const std::string& text) { return outline(CheckedListing(text)).at(0).name; }

TEST(Outline, HeadingIsTheWordsOfTheRemarksFirstRow) {
  EXPECT_EQ(first_heading("10 REM *** Main loop ***\n"), "Main loop");
  EXPECT_EQ(first_heading("10 REM Main -\\\nloop\n").find("loop"), std::string::npos);
}

TEST(Outline, LongHeadingIsCutBetweenCharacters) {
  std::string sixty = "a";
  for (int i = 1; i < 60; ++i) sixty += "£";
  EXPECT_EQ(first_heading("10 REM " + sixty + "££"), sixty);
}

}  // namespace
}  // namespace fivebyte::analysis::editing
