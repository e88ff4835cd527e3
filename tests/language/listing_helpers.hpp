#pragma once

#include <string>
#include <string_view>

#include "language/byte_strings.hpp"
#include "listing/listing.hpp"

namespace fivebyte::language {

/// Each as "LINE:COLUMN: severity: message", on a line.
inline std::string summary(const Diagnostics& diagnostics) {
  std::string text;
  for (Diagnostic diagnostic : diagnostics) {
    diagnostic.excerpt.clear();
    text += (text.empty() ? "" : "\n") + describe(diagnostic, "").substr(1);
  }
  return text;
}

inline std::string complaints(std::string_view listing, const ListingOptions& options = {}) {
  return summary(read_listing(listing, options).diagnostics());
}

inline Bytes bytes_of(std::string_view text) { return {text.begin(), text.end()}; }

}  // namespace fivebyte::language
