// How the command or function that is being typed is written.
#pragma once

#include "analysis/checked_listing.hpp"

namespace fivebyte::analysis::editing {

struct Signature {
  std::string form;                       // ASCII
  std::vector<listing::Span> parameters;  // within `form`
};

struct Signatures {
  std::vector<Signature> forms;
  size_t form = 0;       // the one that fits what has been typed
  size_t parameter = 0;  // the one being typed
  std::string_view meaning;
};

std::optional<Signatures> signatures_at(const CheckedListing& checked, uint32_t offset);

}  // namespace fivebyte::analysis::editing
