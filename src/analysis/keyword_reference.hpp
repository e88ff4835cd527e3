// What each keyword does, in a few words. Editors, the playground and docs/keywords.md all take it from here.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace fivebyte::analysis {

struct KeywordEntry {
  enum Kind : uint8_t { command, function, other };

  uint8_t token;
  std::string_view forms;  // one a line. A word in small letters stands for something to be filled in
  std::string_view meaning;

  Kind kind() const;
  std::vector<std::string_view> each_form() const;
};

/// `keyword` is any token.
const KeywordEntry& keyword_entry(uint8_t keyword);

/// The whole reference in Markdown, as docs/keywords.md has it.
std::string keyword_manual();

}  // namespace fivebyte::analysis
