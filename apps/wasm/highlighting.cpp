#include "wasm/highlighting.hpp"

#include "language/byte_strings.hpp"
#include "listing/text.hpp"

namespace fivebyte::wasm {
namespace {

using listing::char_at;
using listing::skip;

struct Piece {
  std::string_view kind;  // empty for plain text
  size_t end;
};

size_t end_of_number(std::string_view typed, size_t at) {
  at = skip(typed, at, [](char c) { return is_digit(c) || c == '.'; });
  if (listing::small(char_at(typed, at)) != 'e') return at;
  const char sign = char_at(typed, at + 1);
  return skip(typed, at + (sign == '+' || sign == '-' ? 2 : 1), is_digit);
}

Piece piece_at(std::string_view typed, size_t at) {
  const uint8_t first = typed[at];
  if (first == token::rem) return {"comment", typed.size()};
  if (is_token(first)) return {is_command(first) ? "command" : "keyword", at + 1};
  if (first == '"') return {"string", std::min(typed.find('"', at + 1), typed.size() - 1) + 1};
  if (is_digit(first) || first == '.') return {"number", end_of_number(typed, at)};
  if (is_letter(first)) return {"", skip(typed, at, is_alphanumeric)};
  return {"", at + 1 + operand_count(first)};
}

void mark_line(const listing::ListedLine& line, std::vector<Mark>& marks) {
  marks.push_back({"line", line.number_span});
  for (size_t at = 0; at < line.typed.size();) {
    const Piece piece = piece_at(as_text(line.typed), at);
    if (!piece.kind.empty()) marks.push_back({piece.kind, line.span_of(at, piece.end - at)});
    at = piece.end;
  }
}

}  // namespace

std::vector<Mark> highlight(const listing::Listing& listing) {
  std::vector<Mark> marks;
  for (const listing::ListedLine& line : listing.lines) mark_line(line, marks);
  for (size_t i = 0; i < listing.source.line_count(); ++i) {
    const std::string_view text = listing::trimmed(listing.source.line(i));
    if (text.starts_with('#')) marks.push_back({"comment", listing.source.span_of(text)});
  }
  std::erase_if(marks, [](const Mark& mark) { return mark.span.begin >= mark.span.end; });
  return marks;
}

}  // namespace fivebyte::wasm
