// Changes to a listing's text.
#pragma once

#include <string>
#include <vector>

#include "listing/source.hpp"

namespace fivebyte::analysis {

struct Edit {
  listing::Span span;
  std::string text;
};

/// No two overlap.
using Edits = std::vector<Edit>;

/// The file's text, with those of the edits made that are in it. They may be in any order.
std::string apply_edits(const listing::SourceFile& file, Edits edits);

}  // namespace fivebyte::analysis
