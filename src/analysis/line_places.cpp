#include "analysis/line_places.hpp"

#include "analysis/pieces.hpp"
#include "language/utf8.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis {

listing::Span span_of(const listing::Source& source, const language::Place& place) {
  const auto is_named = [&](const listing::SourceFile& file) { return file.name == place.file; };
  const listing::SourceFile& file = *std::find_if(source.files().begin(), source.files().end(), is_named);
  const listing::Span row = file.lines.at(place.line - 1);
  std::string_view rest = source.text(row);
  const auto pass = [&](uint32_t characters) {
    for (; characters > 0 && !rest.empty(); --characters) language::take_character(rest);
    return static_cast<uint32_t>(row.end - rest.size());
  };
  const uint32_t begin = pass(place.column - 1);
  return {begin, pass(place.length)};
}

listing::Span extent_of(const listing::ListedLine& line) {
  return {line.number_span.begin, std::max(line.number_span.end, line.spans.back().end)};
}

std::optional<std::string_view> rem_text(const listing::ListedLine& line, const listing::Source& source) {
  if (std::find(line.typed.begin(), line.typed.end(), token::rem) == line.typed.end()) return std::nullopt;
  const std::vector<Piece> pieces = pieces_of(line);
  if (pieces.empty() || pieces.back().kind != Piece::comment) return std::nullopt;
  const uint32_t begin = line.spans[pieces.back().start].end;
  return listing::trimmed(source.text({begin, std::max(begin, extent_of(line).end)}));
}

LinePlaces::LinePlaces(const listing::Listing& listing) {
  for (const listing::SourceFile& file : listing.source.files())
    rows_.insert(rows_.end(), file.lines.begin(), file.lines.end());
  lines_.resize(rows_.size());
  for (size_t line = 0; line < listing.lines.size(); ++line) {
    const listing::Span extent = extent_of(listing.lines[line]);
    first_rows_.push_back(row_index(extent.begin));
    for (size_t row = first_rows_.back(); row < rows_.size() && rows_[row].begin <= extent.end; ++row)
      lines_[row] = line;
  }
}

size_t LinePlaces::row_index(uint32_t offset) const {
  const auto after =
      std::partition_point(rows_.begin(), rows_.end(), [offset](auto row) { return row.begin <= offset; });
  return std::max<size_t>(after - rows_.begin(), 1) - 1;
}

listing::Span LinePlaces::first_row(uint32_t offset) const {
  const auto line = line_at(offset);
  return rows_[line ? first_rows_[*line] : row_index(offset)];
}

}  // namespace fivebyte::analysis
