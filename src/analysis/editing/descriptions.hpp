// What to say of the thing under the pointer.
#pragma once

#include "analysis/checked_listing.hpp"

namespace fivebyte::analysis::editing {

/// Both parts are plain text, and may hold anything that the program does.
struct Description {
  listing::Span span;
  std::string basic;  // to be shown as code
  std::string text;
};

std::optional<Description> describe_at(const CheckedListing& checked, uint32_t offset);

/// "23 bytes, 14 typed".
std::string size_text(const listing::ListedLine& line);

}  // namespace fivebyte::analysis::editing
