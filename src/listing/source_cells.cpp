#include "listing/source_cells.hpp"

#include <utility>

#include "language/characters.hpp"
#include "language/scanner.hpp"
#include "language/utf8.hpp"
#include "listing/escapes.hpp"
#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

Cell take_cell(std::string_view& text, Dialect dialect) {
  const char32_t character = language::take_character(text);
  if (character == '\t') return {' ', Origin::tab};
  if (character == '\\' && !uses_braces(dialect) && dialect != Dialect::basin) return {'\\', Origin::bad_escape};
  const auto byte = language::spectrum_character(character);
  return {byte.value_or('?'), byte ? Origin::typed : Origin::foreign};
}

bool has_word(const Cells& cells, size_t at, std::string_view word) {
  const auto same = [](char letter, const Cell& cell) { return cell.is_open() && small(cell.byte) == letter; };
  return cells.size() - at >= word.size() && std::equal(word.begin(), word.end(), cells.begin() + at, same);
}

void begin_comment(Cells& cells, size_t at) {
  if (cells[at].byte != token::rem) {
    cells[at] = {token::rem, Origin::escaped, Zone::code, {cells[at].span.begin, cells[at + 2].span.end}};
    cells.erase(cells.begin() + at + 1, cells.begin() + at + 3);
  }
  const auto text = cells.begin() + at + 1;
  if (text != cells.end() && text->byte == ' ' && text->origin != Origin::escaped) cells.erase(text);
  for (size_t i = at + 1; i < cells.size(); ++i) cells[i].zone = Zone::comment;
}

/// Returns the last cell of the string that opens at `at`.
size_t mark_string(Cells& cells, size_t at) {
  cells[at].zone = Zone::string;
  while (at + 1 < cells.size()) {
    cells[++at].zone = Zone::string;
    if (cells[at].byte == '"') break;
  }
  return at;
}

/// Returns the last of the cells that belong to the control code at `at`.
size_t mark_operands(Cells& cells, size_t at) {
  const size_t count =
      cells[at].byte == code::number_mark ? language::hidden_number_size - 1 : operand_count(cells[at].byte);
  for (const size_t last = std::min(at + count, cells.size() - 1); at < last;) {
    if (cells[++at].origin == Origin::typed) cells[at].origin = Origin::escaped;
  }
  return at;
}

std::string foreign_cause(std::string_view text) {
  const char32_t character = language::take_character(text);
  const Bytes number = {static_cast<uint8_t>(character >> 16), static_cast<uint8_t>(character >> 8),
                        static_cast<uint8_t>(character)};
  std::string cause = "the Spectrum has no character ";
  if (!language::is_control(character)) cause += language::encode_utf8(character) + " ";
  cause += "(U+" + hexadecimal(number).substr(character > 0xFFFF ? 0 : 2) + ")";
  if (character == U'“' || character == U'”') cause += "; use a straight quote";
  return cause;
}

/// Tells of each kind of oddity once a line.
class Settler {
 public:
  Settler(Source& source, Dialect dialect) : source_(source), dialect_(dialect) {}

  bool has_failed() const { return has_failed_; }

  /// Returns whether the cell stays.
  bool settle(Cell& cell) {
    const Origin origin = cell.origin;
    if (origin == Origin::typed || origin == Origin::escaped) return true;
    cell.origin = Origin::typed;
    if (origin == Origin::tab) return settle_tab(cell);
    if (origin == Origin::bad_escape) return settle_backslash(cell);
    const std::string cause = foreign_cause(source_.text(cell.span));
    if (cell.zone == Zone::comment) {
      warn(Code::replaced_character, cell, cause + ", so ? stands for it");
    } else {
      fail(Code::foreign_character, cell, cause);
    }
    return true;
  }

 private:
  bool settle_tab(Cell& cell) {
    if (cell.zone != Zone::string) return true;
    cell.byte = code::comma;
    if (dialect_ == Dialect::common)
      warn(Code::dropped_tab, cell, "a tab in a string is dropped; \\{6} is PRINT's comma");
    return dialect_ == Dialect::bas2tap;
  }

  bool settle_backslash(const Cell& cell) {
    const bool is_kept = dialect_ != Dialect::zmakebas;
    if (source_.text_after(cell.span).starts_with('{') && cell.zone != Zone::comment) {
      fail(Code::unknown_escape, cell,
           R"(unknown escape; the forms are like \{16}, \{INK 2} and \{p2i7}, and \\ is a backslash)");
    } else {
      warn(Code::stray_backslash, cell,
           is_kept ? "this begins no escape, so it stays a backslash" : "this begins no escape, and is dropped");
    }
    return is_kept;
  }

  void warn(Code code, const Cell& cell, const std::string& cause) {
    if (!std::exchange(has_warned_, true)) source_.report(code, cell.span, cause);
  }

  void fail(Code code, const Cell& cell, const std::string& cause) {
    if (!std::exchange(has_failed_, true)) source_.report(code, cell.span, cause);
  }

  Source& source_;
  Dialect dialect_;
  bool has_warned_ = false;
  bool has_failed_ = false;
};

/// `text` begins at the offset `begin`.
void append_cells_at(Cells& cells, std::string_view text, uint32_t begin, Dialect dialect) {
  const auto end = static_cast<uint32_t>(begin + text.size());
  while (!text.empty() && cells.size() <= longest_program_text) {
    const auto at = static_cast<uint32_t>(end - text.size());
    if (const auto escape = escape_in(dialect, text)) {
      const Span span{at, static_cast<uint32_t>(at + escape->length)};
      for (const uint8_t byte : escape->bytes) cells.push_back({byte, Origin::escaped, Zone::code, span});
      text.remove_prefix(escape->length);
    } else {
      cells.push_back(take_cell(text, dialect));
      cells.back().span = {at, static_cast<uint32_t>(end - text.size())};
    }
  }
}

}  // namespace

void append_cells(Cells& cells, std::string_view text, const Source& source, Dialect dialect) {
  append_cells_at(cells, text, source.span_of(text).begin, dialect);
}

Cells cells_of_cut_rows(const std::vector<Row>& rows, const Source& source, Dialect dialect) {
  std::string text;
  std::vector<Span> origins;  // of each byte of `text`
  for (const Row& row : rows) {
    if (text.size() > 4 * longest_program_text) break;
    const Span span = source.span_of(row.text);
    for (uint32_t at = span.begin; at < span.end; ++at) origins.push_back({at, at + 1});
    origins.insert(origins.end(), row.lost_spaces, {span.end, span.end});
    text.append(row.text).append(row.lost_spaces, ' ');
  }
  Cells cells;
  append_cells_at(cells, text, 0, dialect);
  for (Cell& cell : cells) cell.span = {origins[cell.span.begin].begin, origins[cell.span.end - 1].end};
  return cells;
}

void mark_zones(Cells& cells) {
  bool is_statement_start = true;
  for (size_t at = 0; at < cells.size(); ++at) {
    const uint8_t byte = cells[at].byte;
    if (is_statement_start && (byte == token::rem || has_word(cells, at, "rem"))) return begin_comment(cells, at);
    if (byte <= ' ') {
      at = mark_operands(cells, at);
    } else if (has_word(cells, at, "then")) {
      is_statement_start = true;
      at += spelling(token::then).size() - 1;
    } else {
      is_statement_start = byte == ':' || byte == token::then;
      if (byte == '"') at = mark_string(cells, at);
    }
  }
}

bool settle_cells(Cells& cells, Source& source, Dialect dialect) {
  Settler settler(source, dialect);
  size_t kept = 0;
  for (Cell& cell : cells) {
    if (settler.settle(cell)) cells[kept++] = cell;
  }
  cells.resize(kept);
  return !settler.has_failed();
}

Bytes read_characters(std::string_view text, Source& source, Dialect dialect) {
  Cells cells;
  append_cells(cells, text, source, dialect);
  for (Cell& cell : cells) cell.zone = Zone::string;
  settle_cells(cells, source, dialect);
  Bytes characters;
  for (const Cell& cell : cells) characters.push_back(cell.byte);
  return characters;
}

void append_replacement(Cells& target, const Cells& cells, size_t at, size_t count, std::string_view text) {
  const Span span{cells[at].span.begin, cells[at + count - 1].span.end};
  for (const uint8_t byte : text) target.push_back({byte, Origin::typed, cells[at].zone, span});
}

std::string typed_text(const Cells& cells) {
  std::string text;
  for (const Cell& cell : cells) {
    text += static_cast<char>(cell.origin == Origin::typed && cell.zone != Zone::comment ? cell.byte : 0);
  }
  return text;
}

}  // namespace fivebyte::listing
