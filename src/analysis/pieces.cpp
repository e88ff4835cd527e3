#include "analysis/pieces.hpp"

#include "language/byte_strings.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis {
namespace {

using listing::char_at;
using listing::skip;

size_t end_of_number(std::string_view typed, size_t at) {
  at = skip(typed, at, [](char c) { return is_digit(c) || c == '.'; });
  if (listing::small(char_at(typed, at)) != 'e') return at;
  const char sign = char_at(typed, at + 1);
  return skip(typed, at + (sign == '+' || sign == '-' ? 2 : 1), is_digit);
}

size_t end_of_name(std::string_view typed, size_t at) {
  for (;;) {
    const size_t end = skip(typed, at, is_alphanumeric);
    at = skip(typed, end, listing::is_blank);
    if (char_at(typed, at) == '$') return at + 1;
    if (!is_alphanumeric(char_at(typed, at))) return end;
  }
}

size_t end_of_string(std::string_view typed, size_t at) {
  while (char_at(typed, at) == '"') at = std::min(typed.find('"', at + 1), typed.size() - 1) + 1;
  return at;
}

std::pair<Piece::Kind, size_t> kind_and_end(std::string_view typed, size_t at) {
  const uint8_t first = typed[at];
  if (first == token::rem) return {Piece::comment, typed.size()};
  if (is_token(first)) return {Piece::keyword, at + 1};
  if (first == '"') return {Piece::string, end_of_string(typed, at)};
  if (is_digit(first) || first == '.') return {Piece::number, end_of_number(typed, at)};
  if (is_letter(first)) return {Piece::name, end_of_name(typed, at)};
  return {Piece::sign, at + 1 + operand_count(first)};
}

}  // namespace

std::vector<Piece> pieces_of(std::string_view typed, size_t from) {
  std::vector<Piece> pieces;
  for (size_t at = from; at < typed.size();) {
    const auto [kind, end] = kind_and_end(typed, at);
    const uint8_t first = typed[at];
    if (first > ' ') pieces.push_back({kind, first, static_cast<uint32_t>(at), static_cast<uint32_t>(end - at)});
    at = end;
  }
  return pieces;
}

std::vector<Piece> pieces_of(const listing::TokenisedLine& line, size_t from) {
  return pieces_of(as_text(line.typed), from);
}

}  // namespace fivebyte::analysis
