#include "listing/literals.hpp"

#include "listing/escapes.hpp"
#include "listing/number_values.hpp"
#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

struct BasedLiteral {
  uint64_t value;
  size_t length;
};

std::optional<BasedLiteral> based_literal(std::string_view text, Dialect dialect) {
  const bool has_sign = dialect == Dialect::basin && (text[0] == '$' || text[0] == '%');
  if (!has_sign && !starts_with_any_case(text, "0x")) return std::nullopt;
  const size_t first = has_sign ? 1 : 2;
  const size_t end = skip(text, first, is_alphanumeric);
  const auto value = read_unsigned(text.substr(first, end - first), 0xFFFF'FFFF, text[0] == '%' ? 2 : 16);
  return value ? std::optional(BasedLiteral{*value, end}) : std::nullopt;
}

std::string binary_digits(uint64_t value) {
  return (value > 1 ? binary_digits(value / 2) : "") + static_cast<char>('0' + value % 2);
}

bool ends_with_bin(std::string_view text) {
  while (text.ends_with(' ')) text.remove_suffix(1);
  return text.size() >= 3 && equal_any_case(text.substr(text.size() - 3), "BIN");
}

/// Adds what stands for the literal at `at` and returns its length, or zero if there is none.
size_t respell_literal(Cells& target, const Cells& cells, std::string_view text, size_t at, Dialect dialect) {
  const std::string_view rest = text.substr(at);
  const char previous = char_at(text, at - 1);
  if (dialect == Dialect::zmakebas && rest[0] == '|' && is_digit(previous)) {
    const size_t length = decimal_length(rest.substr(1));
    const auto value = read_value(rest.substr(1, length));
    if (!value) return 0;
    target.push_back({code::number_mark, Origin::escaped, Zone::code, cells[at].span});
    for (const uint8_t byte : value->bytes()) target.push_back({byte, Origin::escaped, Zone::code, cells[at].span});
    return 1 + length;
  }
  if (const auto number = dialect == Dialect::skoolkit ? skoolkit_number(rest) : std::nullopt) {
    const Span span{cells[at].span.begin, cells[at + number->length - 1].span.end};
    for (const uint8_t byte : number->bytes) target.push_back({byte, Origin::escaped, Zone::code, span});
    return number->length;
  }
  const auto literal = is_alphanumeric(previous) || previous == '.' ? std::nullopt : based_literal(rest, dialect);
  if (!literal) return 0;
  const bool is_binary = ends_with_bin(text.substr(0, at));
  append_replacement(target, cells, at, literal->length,
                     is_binary ? binary_digits(literal->value) : std::to_string(literal->value));
  return literal->length;
}

}  // namespace

void respell_literals(Cells& cells, Dialect dialect) {
  const auto may_mark_one = [](const Cell& cell) {
    return cell.is_open() && std::string_view("xX$%|{").find(static_cast<char>(cell.byte)) != std::string_view::npos;
  };
  if (std::none_of(cells.begin(), cells.end(), may_mark_one)) return;
  const std::string text = typed_text(cells);
  Cells respelled;
  respelled.reserve(cells.size());
  for (size_t at = 0; at < cells.size();) {
    const size_t length = cells[at].is_open() ? respell_literal(respelled, cells, text, at, dialect) : 0;
    if (length == 0) respelled.push_back(cells[at]);
    at += std::max<size_t>(length, 1);
  }
  cells = std::move(respelled);
}

}  // namespace fivebyte::listing
