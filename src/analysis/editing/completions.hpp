// What could be typed next.
#pragma once

#include "analysis/checked_listing.hpp"

namespace fivebyte::analysis::editing {

struct Completion {
  enum Kind : uint8_t { keyword, function, variable, line };

  Kind kind;
  std::string text;
  std::string detail;  // how it is written, or what it is
  std::string_view meaning;
};

struct Completions {
  listing::Span replaced;  // the part of a word that is there already
  std::vector<Completion> items;
};

/// All that fits the place. The editor picks those that match what has been typed.
Completions complete(const CheckedListing& checked, uint32_t offset);

}  // namespace fivebyte::analysis::editing
