// A listing with all that is known of it without running it. `check` and the editors start from here.
#pragma once

#include "analysis/edits.hpp"
#include "analysis/line_places.hpp"
#include "analysis/symbols.hpp"

namespace fivebyte::analysis {

struct CheckedListing {
  /// `text` is UTF-8, and may have errors.
  explicit CheckedListing(std::string_view text, const listing::ListingOptions& given = {});

  /// What would be read if the edits were made.
  listing::Listing read_edited(const Edits& edits) const;

  const listing::Source& source() const { return listing.source; }
  /// Null if there is none in the offset's row.
  const listing::ListedLine* line_at(uint32_t offset) const;

  listing::ListingOptions options;
  listing::Listing listing;
  bool is_runnable;  // as an exact listing is, even with lines that the editor would refuse
  Symbols symbols;
  LinePlaces places;
  language::Diagnostics diagnostics;  // with the warnings, and without those that are silenced
};

}  // namespace fivebyte::analysis
