// The line protocol of `fivebyte calc`.
#pragma once

#include <fivebyte/number.hpp>
#include <string>
#include <string_view>

namespace fivebyte::explain {

struct Answer {
  std::string text;  // the answer, or what is wrong with the request
  bool understood = true;
};

/// Answers a request such as `div 0000010000 00000A0000`, `parse 1.5e3` or `print 7D4CCCCCCC`.
Answer answer_request(std::string_view request, Fixes fixes);

}  // namespace fivebyte::explain
