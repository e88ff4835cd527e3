#include "analysis/editing/outline.hpp"

#include <set>

#include "analysis/editing/cursor.hpp"
#include "language/utf8.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis::editing {
namespace {

using listing::ListedLine;
using listing::Span;

uint8_t first_command(const ListedLine& line) { return line.typed.empty() ? 0 : line.typed[0]; }

/// Whether the line has a RETURN with no IF before it.
bool always_returns(const ListedLine& line) {
  for (const language::Step& step : line.checked.steps) {
    if (step.action != language::Action::statement) continue;
    if (step.symbol == token::if_ || step.symbol == token::return_) return step.symbol == token::return_;
  }
  return false;
}

/// From one line to a later one. If that is earlier in the text, or in another file, the first alone.
Span lines_span(const CheckedListing& checked, size_t first, size_t last) {
  const Span begin = extent_of(checked.listing.lines[first]);
  const uint32_t end = extent_of(checked.listing.lines[last]).end;
  return end > begin.end && end <= checked.source().file_of(begin).span().end ? Span{begin.begin, end} : begin;
}

/// The first line of each, and its last: where it returns, or else before the next begins.
std::map<size_t, size_t> find_subroutines(const CheckedListing& checked) {
  const std::vector<ListedLine>& lines = checked.listing.lines;
  std::map<size_t, size_t> subroutines;
  for (const Jump& jump : checked.symbols.jumps()) {
    if (jump.command != token::go_sub || jump.form == Jump::computed) continue;
    if (const auto line = checked.symbols.landings().line_for(jump.target)) subroutines[*line] = *line;
  }
  for (auto& [first, last] : subroutines) {
    while (!always_returns(lines[last]) && last + 1 < lines.size() && subroutines.count(last + 1) == 0) ++last;
  }
  return subroutines;
}

/// The words of a REM line, without the stars or dashes around them.
std::string heading_of(const CheckedListing& checked, size_t index) {
  constexpr size_t longest = 60;
  const ListedLine& line = checked.listing.lines[index];
  const std::string_view text = first_command(line) == token::rem ? rem_text(line, checked.source()).value_or("") : "";
  const auto first = std::find_if(text.begin(), text.end(), is_alphanumeric);
  if (first == text.end()) return "";
  const std::string_view words = first_characters(text.substr(first - text.begin()), longest);
  return language::harmless(words.substr(0, words.find_last_not_of("*-=# \t") + 1));
}

void add_parts(const CheckedListing& checked, std::vector<OutlineItem>& items) {
  const std::map<size_t, size_t> subroutines = find_subroutines(checked);
  bool has_heading = false;  // in this run of REM lines
  for (size_t i = 0; i < checked.listing.lines.size(); ++i) {
    const ListedLine& line = checked.listing.lines[i];
    const std::string heading = heading_of(checked, i);
    const std::string number = std::to_string(line.number);
    if (const auto subroutine = subroutines.find(i); subroutine != subroutines.end()) {
      const std::string name = heading.empty() && i > 0 ? heading_of(checked, i - 1) : heading;
      items.push_back({OutlineItem::subroutine, "GO SUB " + number, name, lines_span(checked, i, subroutine->second),
                       line.number_span});
    } else if (!heading.empty() && !has_heading) {
      items.push_back({OutlineItem::section, heading, "line " + number, extent_of(line), line.number_span});
    }
    has_heading = first_command(line) == token::rem && (has_heading || !heading.empty());
  }
}

void add_symbol(const CheckedListing& checked, const Symbol& symbol, std::vector<OutlineItem>& items) {
  constexpr std::array kinds = {OutlineItem::number,   OutlineItem::string,   OutlineItem::array,
                                OutlineItem::function, OutlineItem::function, OutlineItem::label};
  const auto made = std::find_if(symbol.occurrences.begin(), symbol.occurrences.end(),
                                 [](const Occurrence& one) { return one.makes() && one.span.begin < one.span.end; });
  if (symbol.kind == SymbolKind::line || symbol.is_parameter || made == symbol.occurrences.end()) return;
  const auto line = made->line ? made->line : symbol.defined_line;
  const std::string detail = line ? "line " + std::to_string(checked.listing.lines[*line].number) : "";
  items.push_back(
      {kinds.at(static_cast<size_t>(symbol.kind)), language::harmless(symbol.title()), detail, made->span, made->span});
}

void add_loops(const Symbol& variable, std::vector<Fold>& found) {
  const Occurrence* start = nullptr;
  for (const Occurrence& occurrence : variable.occurrences) {
    if (occurrence.role == Role::start_loop && occurrence.line) start = &occurrence;
    if (occurrence.role != Role::end_loop || start == nullptr) continue;
    found.push_back({{start->span.begin, occurrence.span.end}});
    start = nullptr;
  }
}

/// REM or DATA for a row of a line that begins with it, and REM for a comment.
uint8_t run_kind(const CheckedListing& checked, Span row) {
  const ListedLine* line = checked.line_at(row.begin);
  if (line == nullptr) return listing::trimmed(checked.source().text(row)).starts_with('#') ? token::rem : 0;
  return first_command(*line) == token::rem || first_command(*line) == token::data ? first_command(*line) : 0;
}

void add_runs(const CheckedListing& checked, std::vector<Fold>& found) {
  uint8_t previous = 0;
  for (const Span row : checked.places.rows()) {
    const uint8_t kind = run_kind(checked, row);
    if (kind != 0 && kind == previous) found.back().span.end = row.end;
    if (kind != 0 && kind != previous) found.push_back({row, kind == token::rem});
    previous = kind;
  }
}

}  // namespace

std::vector<OutlineItem> outline(const CheckedListing& checked) {
  std::vector<OutlineItem> items;
  add_parts(checked, items);
  for (const Symbol& symbol : checked.symbols.all()) add_symbol(checked, symbol, items);
  std::stable_sort(items.begin(), items.end(), [](const auto& a, const auto& b) { return a.own.begin < b.own.begin; });
  return items;
}

std::vector<Fold> folds(const CheckedListing& checked) {
  std::vector<Fold> found;
  for (const auto& [first, last] : find_subroutines(checked)) found.push_back({lines_span(checked, first, last)});
  for (const Symbol& symbol : checked.symbols.all()) add_loops(symbol, found);
  add_runs(checked, found);
  for (const ListedLine& line : checked.listing.lines) found.push_back({extent_of(line)});
  // An editor can fold only one thing at a row.
  std::set<size_t> taken;
  std::erase_if(found, [&](const Fold& fold) {
    const size_t row = checked.places.row_index(fold.span.begin);
    return checked.places.row_index(fold.span.end) <= row || !taken.insert(row).second;
  });
  std::sort(found.begin(), found.end(), [](const Fold& a, const Fold& b) { return a.span.begin < b.span.begin; });
  return found;
}

}  // namespace fivebyte::analysis::editing
