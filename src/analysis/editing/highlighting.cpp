#include "analysis/editing/highlighting.hpp"

#include "analysis/pieces.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis::editing {
namespace {

void mark_pieces(const listing::ListedLine& line, const listing::Source& source, std::vector<Mark>& marks) {
  marks.push_back({Mark::line, line.number_span});
  for (const Piece& piece : pieces_of(line)) {
    const listing::Span span = line.span_of(piece.start, piece.length);
    switch (piece.kind) {
      case Piece::keyword: marks.push_back({is_command(piece.first) ? Mark::command : Mark::keyword, span}); break;
      case Piece::number:
        marks.push_back({source.text(span).starts_with('@') ? Mark::label : Mark::number, span});
        break;
      case Piece::string: marks.push_back({Mark::string, span}); break;
      case Piece::comment: marks.push_back({Mark::comment, span}); break;
      default: break;
    }
  }
}

Mark::Kind mark_kind(const Symbol& symbol) {
  switch (symbol.kind) {
    case SymbolKind::line: return Mark::line;
    case SymbolKind::label: return Mark::label;
    case SymbolKind::number_function:
    case SymbolKind::string_function: return Mark::function;
    default: return symbol.is_parameter ? Mark::parameter : Mark::variable;
  }
}

std::vector<Mark> all_marks(const CheckedListing& checked) {
  std::vector<Mark> marks;
  for (const listing::ListedLine& line : checked.listing.lines) mark_pieces(line, checked.source(), marks);
  for (const Symbol& symbol : checked.symbols.all()) {
    for (const Occurrence& occurrence : symbol.occurrences) marks.push_back({mark_kind(symbol), occurrence.span});
  }
  for (const listing::Span row : checked.places.rows()) {
    const std::string_view text = listing::trimmed(checked.source().text(row));
    if (text.starts_with('#') && !checked.places.line_at(row.begin))
      marks.push_back({Mark::comment, checked.source().span_of(text)});
  }
  return marks;
}

}  // namespace

std::vector<Mark> highlight(const CheckedListing& checked) {
  std::vector<Mark> marks = all_marks(checked);
  std::stable_sort(marks.begin(), marks.end(),
                   [](const Mark& a, const Mark& b) { return a.span.begin < b.span.begin; });
  const std::vector<listing::Span>& rows = checked.places.rows();
  std::vector<Mark> parts;
  size_t first_row = 0;
  for (const auto [kind, span] : marks) {
    if (!parts.empty() && span.begin < parts.back().span.end) continue;  // as a name within VAL's string is
    while (first_row < rows.size() && rows[first_row].end <= span.begin) ++first_row;
    for (size_t row = first_row; row < rows.size() && rows[row].begin < span.end; ++row) {
      const listing::Span part{std::max(span.begin, rows[row].begin), std::min(span.end, rows[row].end)};
      if (part.begin < part.end) parts.push_back({kind, part});
    }
  }
  return parts;
}

}  // namespace fivebyte::analysis::editing
