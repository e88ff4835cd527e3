#pragma once

#include <map>

#include "analysis/rewriting/draft.hpp"

namespace fivebyte::analysis::rewriting {

struct VariableUse {
  size_t mentions = 0;
  double searches = 0;               // in an average play
  double assignments = 0;            // of the whole variable, likewise
  uint64_t first_made = UINT64_MAX;  // as `Statement::first_run`
};

/// By their keys. A DEF FN's parameters are no variables.
std::map<std::string, VariableUse> use_of_variables(const Draft& draft);

/// Names for numbers that nothing in the draft has, shortest first. The longer ones have a digit, so as not to read as
/// TO or OR.
std::vector<std::string> free_names(const Draft& draft);

}  // namespace fivebyte::analysis::rewriting
