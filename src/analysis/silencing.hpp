// The comments that silence a warning or a note. docs/diagnostics.md describes them.
#pragma once

#include "analysis/edits.hpp"
#include "analysis/line_places.hpp"

namespace fivebyte::analysis {

/// The listing's diagnostics, less those that its comments silence. Reports a comment that names a wrong code.
language::Diagnostics unsilenced_diagnostics(listing::Listing& listing, const LinePlaces& places);

/// Adds the comment that would silence the diagnostic, unless it is an error.
std::optional<Edit> silencing_edit(const listing::Source& source, const LinePlaces& places,
                                   const language::Diagnostic& diagnostic);

}  // namespace fivebyte::analysis
