// What playing a program has shown, which tells the passes where its time goes.
#pragma once

#include <map>

#include "analysis/rewriting/draft.hpp"

namespace fivebyte::analysis::rewriting {

struct RunCount {
  double runs = 0;                  // in an average play
  uint64_t first_run = UINT64_MAX;  // the fewest statements that ran before it in any play
};

/// By line and statement.
using RunCounts = std::map<std::pair<LineNumber, uint8_t>, RunCount>;

/// For a draft that no pass has changed yet.
void note_run_counts(Draft& draft, const RunCounts& counts);

/// How many statements an average play runs.
double total_runs(const Draft& draft);

}  // namespace fivebyte::analysis::rewriting
