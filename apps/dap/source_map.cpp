#include "dap/source_map.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "analysis/pieces.hpp"
#include "language/utf8.hpp"
#include "listing/lister.hpp"
#include "listing/stored_lines.hpp"

namespace fivebyte::dap {
namespace {

using listing::Span;

TextPlace text_place(const listing::Source& source, uint32_t offset) {
  const Span at{offset, offset};
  TextPlace place{source.line_number(at) - 1, 0};
  for (const char32_t character : language::decode_utf8(source.text({source.line_of(at).begin, offset})))
    place.column += character > 0xFFFF ? 2 : 1;
  return place;
}

size_t file_index(const listing::Source& source, Span span) {
  size_t index = 0;
  while (&source.files()[index] != &source.file_of(span)) ++index;
  return index;
}

/// By their numbers.
std::map<uint8_t, Span> statement_spans(const listing::ListedLine& line) {
  std::map<uint8_t, Span> spans;
  uint8_t number = 1;
  for (const analysis::Piece& piece : analysis::pieces_of(line)) {
    const Span span = line.span_of(piece.start, piece.length);
    if (piece.first != ':') spans.try_emplace(number, span).first->second.end = span.end;
    if (piece.ends_statement() && ++number == 0) break;
  }
  return spans;
}

std::optional<ByteView> text_of_line(const Program& program, LineNumber number) {
  for (const listing::StoredLine& line : listing::split_lines(program.lines).lines)
    if (line.number == number) return line.text;
  return std::nullopt;
}

/// A run writes its arguments into a DEF FN, and programs keep data in a REM.
bool is_written_to(ByteView text) {
  return std::any_of(text.begin(), text.end(),
                     [](uint8_t byte) { return byte == token::def_fn || byte == token::rem; });
}

}  // namespace

SourceMap::SourceMap(const listing::Listing& listing, std::vector<std::string> paths)
    : program_(listing.program), paths_(std::move(paths)) {
  add_lines(listing);
}

SourceMap::SourceMap(const Program& program, Fixes fixes, const std::string& name)
    : program_{program.lines}, paths_{name} {
  const std::string text = listing::readable_listing(program_, fixes);
  add_lines(listing::read_listing(text, {fixes}));
  served_text_ = text;
}

void SourceMap::add_lines(const listing::Listing& listing) {
  const listing::Source& source = listing.source;
  for (const listing::ListedLine& line : listing.lines) {
    if (line.is_replaced || line.is_bare) continue;
    for (const auto& [number, span] : statement_spans(line)) {
      statements_.push_back({{line.number, number},
                             file_index(source, span),
                             text_place(source, span.begin),
                             text_place(source, span.end)});
    }
  }
  std::stable_sort(statements_.begin(), statements_.end(), [](const MappedStatement& a, const MappedStatement& b) {
    return std::tie(a.file, a.begin) < std::tie(b.file, b.begin);
  });
}

bool SourceMap::shows(const Program& running, LineNumber line) const {
  const std::optional<ByteView> mine = text_of_line(program_, line), theirs = text_of_line(running, line);
  if (!mine || !theirs || mine->size() != theirs->size()) return false;
  return is_written_to(*mine) || std::equal(mine->begin(), mine->end(), theirs->begin());
}

const MappedStatement* SourceMap::find(spectrum::StatementPlace place) const {
  const MappedStatement* found = nullptr;
  for (const MappedStatement& statement : statements_) {
    if (statement.place == place) return &statement;
    if (statement.place.line == place.line && (found == nullptr || statement.place < place)) found = &statement;
  }
  return found;
}

const MappedStatement* SourceMap::find(size_t file, TextPlace place) const {
  for (const MappedStatement& statement : statements_)
    if (statement.file == file && statement.end > place) return &statement;
  return nullptr;
}

}  // namespace fivebyte::dap
