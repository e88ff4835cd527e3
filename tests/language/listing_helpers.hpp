#pragma once

#include <string>
#include <string_view>

#include "language/byte_strings.hpp"
#include "listing/listing.hpp"

namespace fivebyte::listing {

/// Each as "LINE:COLUMN: severity: message", on a line.
inline std::string summary(const language::Diagnostics& diagnostics) {
  std::string text;
  for (language::Diagnostic diagnostic : diagnostics) {
    diagnostic.excerpt.clear();
    text += (text.empty() ? "" : "\n") + language::describe(diagnostic, "").substr(1);
  }
  return text;
}

inline std::string complaints(std::string_view listing, const ListingOptions& options = {}) {
  return summary(read_listing(listing, options).diagnostics());
}

inline Bytes bytes_of(std::string_view text) { return {text.begin(), text.end()}; }

}  // namespace fivebyte::listing
