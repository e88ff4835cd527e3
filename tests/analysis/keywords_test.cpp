#include <gtest/gtest.h>

#include <fstream>
#include <sstream>

#include "analysis/keyword_reference.hpp"
#include "language/tokens.hpp"

namespace fivebyte::analysis {
namespace {

TEST(KeywordReference, IsTheManualsPage) {
  std::stringstream page;
  page << std::ifstream(FIVEBYTE_SOURCE_DIR "/docs/keywords.md").rdbuf();
  if (page.str() == keyword_manual()) return;
  std::ofstream(FIVEBYTE_BINARY_DIR "/keywords.md") << keyword_manual();
  FAIL() << "docs/keywords.md is out of date. Copy " FIVEBYTE_BINARY_DIR "/keywords.md over it.";
}

TEST(KeywordReference, ShowsEachKeywordInEachOfItsForms) {
  for (int keyword = code::first_token; keyword <= token::copy; ++keyword) {
    ASSERT_FALSE(keyword_entry(keyword).each_form().empty());
    for (const std::string_view form : keyword_entry(keyword).each_form())
      EXPECT_NE(form.find(spelling(keyword)), std::string_view::npos) << form;
  }
}

}  // namespace
}  // namespace fivebyte::analysis
