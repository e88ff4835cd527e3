// Changes that would help but could alter a result, and so are left to the program's author.
#pragma once

#include "analysis/rewriting/passes.hpp"

namespace fivebyte::analysis::rewriting {

struct Advice {
  LineNumber line;
  std::string message;
};

/// For a draft with its run counts, that no pass has changed. The most worthwhile comes first.
std::vector<Advice> advice_for(const Draft& draft, Aim aim);

}  // namespace fivebyte::analysis::rewriting
