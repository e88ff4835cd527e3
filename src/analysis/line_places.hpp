// Where a program's lines lie in the text. Here a row is a line of a file, and a line is a line of BASIC, which may be
// continued over several rows.
#pragma once

#include <optional>
#include <vector>

#include "listing/listing.hpp"

namespace fivebyte::analysis {

/// The text that a diagnostic's place stands for. It is not about a whole file.
listing::Span span_of(const listing::Source& source, const language::Place& place);

/// From the line's number to its last character.
listing::Span extent_of(const listing::ListedLine& line);

/// What follows the line's REM as it is written, trimmed.
std::optional<std::string_view> rem_text(const listing::ListedLine& line, const listing::Source& source);

class LinePlaces {
 public:
  explicit LinePlaces(const listing::Listing& listing);

  /// Of all the files, in the order of their offsets, and without their endings.
  const std::vector<listing::Span>& rows() const { return rows_; }
  /// Which of `rows` the offset is in, or at the end of.
  size_t row_index(uint32_t offset) const;
  listing::Span row_at(uint32_t offset) const { return rows_[row_index(offset)]; }

  /// Which of the listing's lines takes up the row that the offset is in.
  std::optional<size_t> line_at(uint32_t offset) const { return lines_[row_index(offset)]; }
  /// The row on which the line at the offset begins; or with no line there, the offset's own.
  listing::Span first_row(uint32_t offset) const;

 private:
  std::vector<listing::Span> rows_;
  std::vector<std::optional<uint32_t>> lines_;  // one for each row
  std::vector<size_t> first_rows_;              // one for each line
};

}  // namespace fivebyte::analysis
