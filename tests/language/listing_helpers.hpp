#pragma once

#include <string>
#include <string_view>

#include "language/byte_strings.hpp"
#include "language/characters.hpp"
#include "language/tokens.hpp"
#include "listing/listing.hpp"
#include "listing/stored_lines.hpp"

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

/// The program with each token in square brackets and no hidden numbers, or else what is wrong with it.
inline std::string tokens(std::string_view text, const ListingOptions& options = {}) {
  const Listing listing = read_listing(text, options);
  if (language::has_errors(listing.diagnostics())) return summary(listing.diagnostics());
  std::string shown;
  for (const StoredLine& line : split_lines(listing.program.lines).lines) {
    shown += (shown.empty() ? "" : "\n") + std::to_string(line.number) + " ";
    for (size_t at = 0; at < line.text.size(); at += line.text[at] == code::number_mark ? 6 : 1) {
      const uint8_t byte = line.text[at];
      if (byte != code::number_mark)
        shown += is_token(byte) ? "[" + language::character_text(byte) + "]" : language::character_text(byte);
    }
  }
  return shown;
}

inline Bytes bytes_of(std::string_view text) { return {text.begin(), text.end()}; }

}  // namespace fivebyte::listing
