// Listings that LIST, a printer or a mail program has cut at a fixed column, wherever in a word that fell.
#pragma once

#include "listing/dialect.hpp"
#include "listing/rows.hpp"

namespace fivebyte::listing {

/// Joins the rows, with a note. Nothing unless some row can only be the rest of a full one above it, and no row of the
/// program is wider than that.
std::optional<std::vector<JoinedLine>> join_cut_rows(const std::vector<std::string_view>& rows, Dialect dialect,
                                                     Source& source);

}  // namespace fivebyte::listing
