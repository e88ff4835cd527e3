// The parts of a program, for an editor's outline and for folding.
#pragma once

#include "analysis/checked_listing.hpp"

namespace fivebyte::analysis::editing {

struct OutlineItem {
  enum Kind : uint8_t { section, subroutine, label, function, number, string, array };

  Kind kind;
  std::string name;
  std::string detail;
  listing::Span whole;
  listing::Span own;  // its name or number, within `whole`
};

/// Each label, subroutine and group of REM lines, and where each function and variable is first made. In the order of
/// the text.
std::vector<OutlineItem> outline(const CheckedListing& checked);

struct Fold {
  listing::Span span;  // over more than one row
  bool is_comment = false;
};

/// Subroutines, loops, continued lines, and runs of comments or DATA.
std::vector<Fold> folds(const CheckedListing& checked);

}  // namespace fivebyte::analysis::editing
