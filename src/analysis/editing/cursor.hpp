// What lies before a place in a line, which is all that completion and signature help can go by.
#pragma once

#include "analysis/checked_listing.hpp"
#include "analysis/pieces.hpp"

namespace fivebyte::analysis::editing {

/// The pieces of the statement that the offset is in, as far as they begin before it.
std::vector<Piece> statement_before(const listing::ListedLine& line, uint32_t offset);

/// Whether the offset is within a string or a comment.
bool is_in_text(const CheckedListing& checked, uint32_t offset);

/// The start of UTF-8 text, as far as `most` characters or the end of its first row.
std::string_view first_characters(std::string_view text, size_t most);

/// One line as it is written, cut short if it is long.
std::string line_excerpt(const CheckedListing& checked, size_t line);

/// `FN f(x,y$)`, from a function's DEF FN.
std::optional<std::string> function_heading(const CheckedListing& checked, const Symbol& function);

}  // namespace fivebyte::analysis::editing
