#include "analysis/editing/descriptions.hpp"

#include <fivebyte/text.hpp>

#include "analysis/editing/cursor.hpp"
#include "analysis/keyword_reference.hpp"
#include "analysis/line_sizes.hpp"
#include "language/byte_strings.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis::editing {
namespace {

using listing::counted;

std::string spaced_bytes(Number value) {
  std::string text;
  for (const uint8_t byte : value.bytes()) text += (text.empty() ? "" : " ") + listing::hexadecimal({&byte, 1});
  return text;
}

std::optional<Number> stored_value(const CheckedListing& checked, const listing::ListedLine& line, const Piece& piece) {
  for (const language::Step& step : line.checked.steps) {
    if (step.action == language::Action::number && step.start <= piece.start && piece.start < step.start + step.length)
      return step.value;
  }
  const bool is_binary = piece.start > 0 && line.typed[piece.start - 1] == token::bin;
  const size_t start = piece.start - (is_binary ? 1 : 0);
  return listing::literal_value(as_text(line.typed).substr(start, piece.end() - start), checked.listing.numbers);
}

/// The hidden number of an exact listing's line need not be the one that its digits would give.
std::optional<Number> given_value(const listing::Source& source, listing::Span digits) {
  constexpr std::string_view opening = "\\{NUMBER ";
  const std::string_view after = source.text_after(digits);
  if (!listing::starts_with_any_case(after, opening)) return std::nullopt;
  return listing::read_value(listing::trimmed(after.substr(0, after.find('}')).substr(opening.size())));
}

std::string number_text(Number value, std::string_view digits) {
  std::string text = "Stored as " + spaced_bytes(value) + ", which PRINT shows as " +
                     std::string(fivebyte::format(value).view()) + ".";
  const auto nearest = listing::decimal_length(digits) == digits.size() ? listing::read_value(digits) : std::nullopt;
  if (nearest && listing::to_double(*nearest) != listing::to_double(value))
    text += " The number nearest to " + std::string(digits) + " is " + spaced_bytes(*nearest) + ".";
  return text;
}

std::optional<Description> describe_piece(const CheckedListing& checked, const listing::ListedLine& line,
                                          uint32_t offset) {
  const std::vector<Piece> pieces = pieces_of(line);
  for (size_t i = 0; i < pieces.size(); ++i) {
    const Piece& piece = pieces[i];
    const listing::Span span = line.span_of(piece.start, piece.kind == Piece::comment ? 1 : piece.length);
    if (offset < span.begin || offset >= span.end) continue;
    if (is_token(piece.first)) {
      const KeywordEntry& entry = keyword_entry(piece.first);
      return Description{span, std::string(entry.forms), std::string(entry.meaning)};
    }
    if (piece.kind != Piece::number) break;
    const auto given = given_value(checked.source(), span);
    const auto value = given ? given : stored_value(checked, line, piece);
    const bool is_decimal = !given && (i == 0 || pieces[i - 1].first != token::bin);
    if (value) return Description{span, "", number_text(*value, is_decimal ? checked.source().text(span) : "")};
  }
  return std::nullopt;
}

/// "line 10", "lines 10, 20", with the first few only.
template <class Test>
std::string lines_where(const CheckedListing& checked, const Symbol& symbol, Test test) {
  constexpr size_t most = 8;
  std::vector<LineNumber> numbers;
  for (const Occurrence& occurrence : symbol.occurrences) {
    if (!occurrence.line || !test(occurrence)) continue;
    const LineNumber number = checked.listing.lines[*occurrence.line].number;
    if (numbers.empty() || numbers.back() != number) numbers.push_back(number);
  }
  std::string text = numbers.empty() ? "" : numbers.size() == 1 ? "line " : "lines ";
  for (size_t i = 0; i < std::min(numbers.size(), most); ++i) text += (i > 0 ? ", " : "") + std::to_string(numbers[i]);
  return numbers.size() > most ? text + " and " + std::to_string(numbers.size() - most) + " more" : text;
}

std::string sentence(const std::string& opening, const std::string& lines) {
  return lines.empty() ? "" : " " + opening + lines + ".";
}

std::string kind_text(const Symbol& symbol) {
  if (symbol.is_parameter) return "A parameter of this function.";
  switch (symbol.kind) {
    case SymbolKind::number: return symbol.has(Role::start_loop) ? "A loop's variable." : "A numeric variable.";
    case SymbolKind::string: return "A string.";
    case SymbolKind::array: return "An array of numbers.";
    case SymbolKind::number_function: return "A function that gives a number.";
    default: return "A function that gives a string.";
  }
}

Description describe_name(const CheckedListing& checked, const Symbol& symbol) {
  Description description{{}, symbol.title(), kind_text(symbol)};
  if (symbol.is_parameter) return description;
  const auto is_use = [](const Occurrence& one) { return one.role == Role::use; };
  const auto is_setting = [](const Occurrence& one) { return one.role != Role::use && one.role != Role::unknown; };
  const bool is_function = symbol.kind >= SymbolKind::number_function;
  if (is_function) description.basic = function_heading(checked, symbol).value_or(symbol.title());
  description.text += sentence(is_function ? "Defined in " : "Set in ", lines_where(checked, symbol, is_setting)) +
                      sentence("Used in ", lines_where(checked, symbol, is_use));
  return description;
}

Description describe_line(const CheckedListing& checked, const SymbolPlace& place) {
  const Symbol& symbol = place.symbol;
  if (!symbol.defined_line) return {{}, symbol.name, "A label after the last line."};
  const listing::ListedLine& line = checked.listing.lines[*symbol.defined_line];
  const auto is_use = [](const Occurrence& one) { return one.role == Role::use; };
  const bool is_own_number = symbol.kind == SymbolKind::line && place.occurrence.role == Role::define;
  return {{},
          is_own_number ? "" : line_excerpt(checked, *symbol.defined_line),
          "Line " + std::to_string(line.number) + ": " + size_text(line) + "." +
              sentence("Named in ", lines_where(checked, symbol, is_use))};
}

}  // namespace

std::optional<Description> describe_at(const CheckedListing& checked, uint32_t offset) {
  const listing::ListedLine* line = checked.line_at(offset);
  auto piece = line != nullptr ? describe_piece(checked, *line, offset) : std::nullopt;
  const auto place = checked.symbols.at(offset);
  if (!place || (piece && offset == place->occurrence.span.end)) return piece;
  const bool is_line = place->symbol.kind >= SymbolKind::label;
  Description description = is_line ? describe_line(checked, *place) : describe_name(checked, place->symbol);
  description.span = place->occurrence.span;
  if (piece && place->symbol.kind == SymbolKind::line) description.text += " " + piece->text;
  return description;
}

std::string size_text(const listing::ListedLine& line) {
  return counted(stored_size(line), "byte") + ", " + std::to_string(typed_length(line)) + " typed";
}

}  // namespace fivebyte::analysis::editing
