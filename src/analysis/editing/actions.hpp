// The changes that an editor can offer at a place.
#pragma once

#include "analysis/checked_listing.hpp"

namespace fivebyte::analysis::editing {

struct Action {
  std::string title;
  Edits edits;
  const language::Diagnostic* diagnostic = nullptr;  // the one that it answers
  bool is_preferred = false;
};

/// For each diagnostic on the rows of the selection: its own fix, and the comment that silences it.
std::vector<Action> quick_fixes(const CheckedListing& checked, listing::Span selection);

/// Of the whole program, and of the lines in the selection if there are several.
std::vector<Action> renumberings(const CheckedListing& checked, listing::Span selection);

}  // namespace fivebyte::analysis::editing
