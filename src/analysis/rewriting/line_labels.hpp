// Joining, adding and moving lines. Meanwhile a jump names its line by a label, and afterwards all are numbered again.
//
// A line number that is worked out at run time cannot be changed. Instead each line that it may lead to has a claim,
// and is given a number to which the same values still lead.
#pragma once

#include "analysis/rewriting/program_flow.hpp"

namespace fivebyte::analysis::rewriting {

/// Gives `change` the draft with labels, and with one more line, an empty one, that stands for the program's end. The
/// flow is that of the draft as it was. If the lines then cannot be numbered, the draft is left as it was.
bool rearrange(Draft& draft, const std::function<void(Draft&, const Flow&)>& change);

/// A GO TO that leads to the line, which is given a label if need be.
Statement jump_to(Line& line, Draft& draft);

/// Which of the lines of a draft without labels a line number leads to. It is their count if it leads past the end.
size_t landing_of(const Draft& draft, int target);

/// The line that a statement names, if that is plain from its text.
std::optional<int> plain_target(const Statement& statement, Fixes fixes);

/// How often the ROM searches for each line of a draft with labels.
struct LineSearches {
  std::vector<double> jumps;  // by GO TO, GO SUB and RUN
  std::vector<double> all;    // and by NEXT, RETURN and RESTORE
};

LineSearches count_searches(const Draft& draft);

}  // namespace fivebyte::analysis::rewriting
