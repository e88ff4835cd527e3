#include "analysis/editing/cursor.hpp"

#include "language/byte_strings.hpp"
#include "language/characters.hpp"
#include "language/utf8.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis::editing {

std::vector<Piece> statement_before(const listing::ListedLine& line, uint32_t offset) {
  std::vector<Piece> statement;
  for (const Piece& piece : pieces_of(line)) {
    if (line.spans[piece.start].begin >= offset) break;
    statement.push_back(piece);
    if (piece.ends_statement()) statement.clear();
  }
  return statement;
}

bool is_in_text(const CheckedListing& checked, uint32_t offset) {
  const listing::ListedLine* line = checked.line_at(offset);
  if (line == nullptr) return listing::trimmed(checked.source().text(checked.places.row_at(offset))).starts_with('#');
  const std::vector<Piece> statement = statement_before(*line, offset);
  if (statement.empty()) return false;
  const Piece& last = statement.back();
  if (last.kind == Piece::comment) return offset > line->spans[last.start].end;
  if (last.kind != Piece::string) return false;
  const auto text = line->typed.begin() + last.start;
  const bool is_closed = std::count(text, text + last.length, '"') % 2 == 0;
  return !is_closed || offset < line->span_of(last.start, last.length).end;
}

std::string_view first_characters(std::string_view text, size_t most) {
  std::string_view rest = text;
  for (; most > 0 && !rest.empty() && rest[0] != '\n' && rest[0] != '\r'; --most) language::take_character(rest);
  return text.substr(0, text.size() - rest.size());
}

std::string line_excerpt(const CheckedListing& checked, size_t line) {
  constexpr size_t longest = 100;
  const listing::Span extent = extent_of(checked.listing.lines[line]);
  const std::string_view whole = checked.source().text(extent);
  std::string text(first_characters(whole, longest));
  std::replace(text.begin(), text.end(), '\t', ' ');
  return language::harmless(text) + (text.size() == whole.size() ? "" : "...");
}

std::optional<std::string> function_heading(const CheckedListing& checked, const Symbol& function) {
  for (const Occurrence& occurrence : function.occurrences) {
    if (occurrence.role != Role::define || !occurrence.line) continue;
    const listing::ListedLine& line = checked.listing.lines[*occurrence.line];
    const std::vector<Piece> before = statement_before(line, occurrence.span.end);
    if (before.empty()) continue;
    const std::string_view rest = as_text(line.typed).substr(before.back().start);
    const size_t bracket = rest.find(')');
    if (bracket != std::string_view::npos) return "FN " + language::display_text(as_bytes(rest.substr(0, bracket + 1)));
  }
  return std::nullopt;
}

}  // namespace fivebyte::analysis::editing
