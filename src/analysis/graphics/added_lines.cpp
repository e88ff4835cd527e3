#include "analysis/graphics/added_lines.hpp"

#include "analysis/graphics/statements.hpp"
#include "analysis/pieces.hpp"
#include "language/byte_strings.hpp"
#include "listing/directives.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis::graphics {
namespace {

using listing::ListedLine;

constexpr uint32_t beyond_last_line = listing::last_line_number + 1;

bool has_written_number(const ListedLine& line) { return line.number_span.begin < line.number_span.end; }

/// A round number if there is room for one.
std::optional<uint32_t> number_between(uint32_t before, uint32_t after) {
  for (const uint32_t step : {10, 5, 1}) {
    if (const uint32_t number = (before / step + 1) * step; number < after) return number;
  }
  return std::nullopt;
}

Drawn no_room(const char* side, uint32_t line) {
  return {{}, std::string("no line number is free ") + side + " line " + std::to_string(line) + "; renumber first"};
}

std::string data_statement(size_t index, const Pixels& pixels) {
  std::string text = std::string("DATA \"") + static_cast<char>('a' + index) + '"';
  for (const uint8_t row : pixels) text += "," + std::to_string(row);
  return text;
}

/// Letters that the program does not use, as far as there are any.
std::string spare_letters(const Symbols& symbols, SymbolKind kind, const char* suffix) {
  std::string letters = "uvwzyxtsrqponmlkjihgfedcba";
  std::stable_partition(letters.begin(), letters.end(),
                        [&](char letter) { return symbols.find(kind, letter + std::string(suffix)) == nullptr; });
  return letters;
}

std::string loader_statements(const Symbols& symbols, const std::string& data_line) {
  const std::string letters = spare_letters(symbols, SymbolKind::number, "");
  const std::string graphic = letters.substr(0, 1);
  const std::string row = letters.substr(1, 1);
  const std::string byte = letters.substr(2, 1);
  const std::string name = spare_letters(symbols, SymbolKind::string, "$").substr(0, 1) + "$";
  return "RESTORE " + data_line + ": FOR " + graphic + "=1 TO 1: READ " + name + ": FOR " + row + "=0 TO 7: READ " +
         byte + ": POKE USR " + name + "+" + row + "," + byte + ": NEXT " + row + ": NEXT " + graphic + ": RESTORE";
}

/// Its keywords and signs, which renaming, renumbering and tidying leave as they are.
std::string shape_of(ByteView typed) {
  std::string shape;
  for (const Piece& piece : pieces_of(as_text(typed)))
    shape += piece.kind == Piece::name || piece.kind == Piece::number ? '_' : static_cast<char>(piece.first);
  return shape;
}

bool is_loader(const ListedLine& line, const Symbols& symbols) {
  return shape_of(line.typed) == shape_of(listing::type_line(loader_statements(symbols, "1")).typed);
}

Edit row_after(const CheckedListing& checked, const ListedLine& line, const std::string& text) {
  const uint32_t end = checked.places.row_at(extent_of(line).end).end;
  return {{end, end}, "\n" + text};
}

/// It goes above any label of the line, so that a jump to the label does not come to it.
Edit row_before(const CheckedListing& checked, const ListedLine& line, const std::string& text) {
  uint32_t begin = extent_of(line).begin;
  for (const listing::ListedLabel& label : checked.listing.labels) {
    if (label.number == line.number) begin = std::min(begin, label.definition.begin);
  }
  begin = checked.places.row_at(begin).begin;
  return {{begin, begin}, text + "\n"};
}

/// `last_data` is the last line that the loader reads.
Drawn extend_loader(const CheckedListing& checked, const ListedLine& loader, const ListedLine& last_data,
                    std::string data) {
  const auto is_to = [](const Piece& piece) { return piece.first == token::to; };
  const std::vector<Piece> pieces = pieces_of(loader);
  const Piece limit = *(std::find_if(pieces.begin(), pieces.end(), is_to) + 1);
  const listing::Span digits = loader.span_of(limit.start, limit.length);
  const uint64_t count = listing::read_unsigned(checked.source().text(digits), 0xFF).value_or(0);
  if (has_written_number(last_data)) {
    const auto next = checked.symbols.landings().line_for(last_data.number + 1);
    const auto number = number_between(last_data.number, next ? checked.listing.lines[*next].number : beyond_last_line);
    if (!number) return no_room("after", last_data.number);
    data.insert(0, std::to_string(*number) + " ");
  }
  return {{{digits, std::to_string(count + 1)}, row_after(checked, last_data, data)}};
}

/// The line that runs first, apart from REMs; or null if there is none.
const ListedLine* first_working_line(const listing::Listing& listing) {
  for (const Statement& statement : statements_of(listing)) {
    if (statement.line->number >= listing.program.start.value_or(0) && statement.command != token::rem)
      return statement.line;
  }
  return nullptr;
}

uint32_t number_before(const listing::Listing& listing, uint32_t limit) {
  uint32_t highest = 0;
  for (const ListedLine& line : listing.lines) {
    if (line.number < limit) highest = std::max<uint32_t>(highest, line.number);
  }
  return highest;
}

/// With no line to go before, the loader goes with its DATA.
Edits placed(const CheckedListing& checked, const ListedLine* first, const std::string& loader,
             const std::string& data) {
  const std::string rows = first == nullptr ? loader + "\n" + data : data;
  if (checked.listing.lines.empty()) {
    const uint32_t end = checked.places.rows().empty() ? 0 : checked.places.rows().back().end;
    return {{{end, end}, (end == 0 ? "" : "\n") + rows}};
  }
  Edits edits{row_after(checked, checked.listing.lines.back(), rows)};
  if (first != nullptr) edits.push_back(row_before(checked, *first, loader));
  return edits;
}

Drawn add_numbered_loader(const CheckedListing& checked, const ListedLine* first, const std::string& data) {
  constexpr uint32_t usual_data_line = 9000;
  const listing::Listing& listing = checked.listing;
  const uint32_t limit = first != nullptr ? first->number : beyond_last_line;
  const auto number = number_between(number_before(listing, limit), limit);
  if (!number) return no_room("before", limit);
  const uint32_t last = std::max(*number, number_before(listing, UINT32_MAX));
  const auto data_number = number_between(std::max(last, usual_data_line - 1), beyond_last_line);
  if (!data_number) return no_room("after", last);
  const std::string data_line = std::to_string(*data_number);
  Edits edits = placed(checked, first, std::to_string(*number) + " " + loader_statements(checked.symbols, data_line),
                       data_line + " " + data);
  if (listing.start_span && listing.program.start.value_or(0) > *number)
    edits.push_back({*listing.start_span, std::to_string(*number)});
  return {std::move(edits)};
}

Drawn add_loader(const CheckedListing& checked, const std::string& data) {
  const listing::Listing& listing = checked.listing;
  const ListedLine* first = first_working_line(listing);
  const bool is_numbered = std::all_of(listing.lines.begin(), listing.lines.end(), has_written_number);
  Drawn drawn = is_numbered
                    ? add_numbered_loader(checked, first, data)
                    : Drawn{placed(checked, first, loader_statements(checked.symbols, "@udgs"), "@udgs: " + data)};
  if (!drawn.refusal.empty()) return drawn;
  const listing::Listing edited = checked.read_edited(drawn.edits);
  const ListedLine* new_first = first_working_line(edited);
  const bool is_sound = !checked.is_runnable || !has_errors(edited.diagnostics());
  if (is_sound && new_first != nullptr && is_loader(*new_first, checked.symbols)) return drawn;
  return {{}, "there is no place at the program's start for a line that loads it"};
}

}  // namespace

Drawn add_graphic(const CheckedListing& checked, const Graphics& graphics, size_t index, const Pixels& pixels) {
  const PixelRow* last_loaded = nullptr;
  uint32_t last_item = 0;
  for (const Graphic& graphic : graphics) {
    const PixelRow& row = graphic.back();
    if (!row.origin || row.origin->begin < last_item || !is_loader(*row.poked_in, checked.symbols)) continue;
    last_loaded = &row;
    last_item = row.origin->begin;
  }
  const std::string data = data_statement(index, pixels);
  if (last_loaded == nullptr) return add_loader(checked, data);
  return extend_loader(checked, *last_loaded->poked_in, *checked.line_at(last_item), data);
}

}  // namespace fivebyte::analysis::graphics
