// A listing after some of the passes, with no playing to guard them.
#pragma once

#include <algorithm>

#include "analysis/rewriting/passes.hpp"
#include "analysis/rewriting/run_counts.hpp"
#include "listing/lister.hpp"
#include "spectrum/started.hpp"

namespace fivebyte::analysis::rewriting {

/// Every statement counts as busy, and those from line 500 on as much busier. A pass that a danger forbids is left out.
inline std::string rewritten(std::string_view text, const std::vector<std::string>& names, Goal goal = {}) {
  Survey found = survey(spectrum::tokenised(text), {}, {}, {});
  RunCounts counts;
  for_each_statement(found.draft, [&](const Statement& statement) {
    const double runs = (statement.old_line >= 500 ? 1000 : 10) / (statement.keyword == token::for_ ? 10.0 : 1.0);
    counts[{statement.old_line, statement.old_number}] = {runs, counts.size()};
  });
  note_run_counts(found.draft, counts);
  for (const Danger& danger : found.dangers) goal.forbidden |= danger.forbids;
  goal.room_to_grow = found.room_to_grow;
  for (const Pass& pass : passes_for(goal.aim))
    if (std::find(names.begin(), names.end(), pass.name) != names.end() && (pass.changes & goal.forbidden) == 0)
      pass.apply(found.draft, goal);
  std::string listed = listing::readable_listing(written(found.draft));
  std::replace(listed.begin(), listed.end(), '\n', '|');
  return listed;
}

inline std::string faster(std::string_view text, const std::vector<std::string>& names) {
  return rewritten(text, names, {Aim::speed});
}

}  // namespace fivebyte::analysis::rewriting
