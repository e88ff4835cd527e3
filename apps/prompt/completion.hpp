// Finishing a keyword.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace fivebyte::prompt {

struct Completion {
  size_t replaced = 0;  // characters before the cursor
  std::string text;     // that takes their place
  std::vector<std::string_view> choices;
};

/// `line` is what lies before the cursor. There are no choices inside a string.
Completion complete_keyword(std::string_view line);

}  // namespace fivebyte::prompt
