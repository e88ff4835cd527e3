#include "listing/listing.hpp"

#include "language/byte_strings.hpp"
#include "language/characters.hpp"
#include "language/saved_variables.hpp"
#include "listing/directives.hpp"
#include "listing/exact.hpp"
#include "listing/layout.hpp"
#include "listing/literals.hpp"
#include "listing/stored_lines.hpp"
#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

/// A first reading, only to learn which words are variables.
Habits discover_habits(const std::vector<NumberedText>& texts, const Listing& listing) {
  const Habits none;
  Habits habits;
  for (const language::SavedVariable& variable : language::decode_variables(listing.program.variables).variables)
    habits.names.add(variable.name);
  for (const NumberedText& text : texts) {
    habits.learn_from(tokenise(text.cells, text.end, {none, listing.numbers, true}));
  }
  return habits;
}

void note_split_word(const TokenisedLine& line, Source& source) {
  if (!line.split_word) return;
  Bytes word;
  for (size_t i = 0; i < line.typed.size(); ++i) {
    if (line.spans[i].begin >= line.split_word->begin && line.spans[i].end <= line.split_word->end)
      word.push_back(line.typed[i]);
  }
  source.report(Code::split_word, *line.split_word,
                "read as " + std::string(trimmed(language::display_text(word))) + ", not as one name");
}

void add_line(const NumberedText& text, const Habits& habits, Listing& listing) {
  ListedLine line{tokenise(text.cells, text.end, {habits, listing.numbers}), text.number, text.number_span};
  line.is_bare = text.is_bare;
  if (!text.is_faulty) report_fault(line, listing.source);
  if (!text.is_faulty && line.checked.stored.size() > longest_line) {
    listing.source.report(Code::over_limit, text.number_span, line_too_long);
  }
  note_split_word(line, listing.source);
  listing.lines.push_back(std::move(line));
}

void report_replacement(const ListedLine& earlier, const ListedLine& later, const std::string& own_name,
                        Source& source) {
  if (earlier.is_bare) return;
  const SourceFile& file = source.file_of(earlier.number_span);
  const std::string& name = file.name.empty() ? own_name : file.name;
  const std::string where = "on line " + std::to_string(source.line_number(earlier.number_span)) + " of " +
                            (&file == &source.file_of(later.number_span) ? "the file" : name);
  const std::string line = "line " + std::to_string(later.number);
  if (later.is_bare) {
    source.report(Code::deleted_line, later.number_span, "a number alone deletes " + line + ", which is " + where);
  } else {
    source.report(Code::repeated_line, later.number_span, line + " is repeated; this replaces the one " + where);
  }
}

void put_lines_in_order(Listing& listing, const std::string& own_name) {
  std::vector<ListedLine>& lines = listing.lines;
  std::stable_sort(lines.begin(), lines.end(),
                   [](const auto& one, const auto& other) { return one.number < other.number; });
  for (size_t i = 1; i < lines.size(); ++i) {
    if (lines[i].number != lines[i - 1].number || lines[i].number > last_line_number) continue;
    lines[i - 1].is_replaced = true;
    report_replacement(lines[i - 1], lines[i], own_name, listing.source);
  }
}

TypedText type_text(Source& source, std::string_view text, TokeniserOptions options) {
  Cells cells;
  append_cells(cells, text, source, Dialect::common);
  mark_zones(cells);
  const bool is_settled = settle_cells(cells, source, Dialect::common);
  const uint32_t end = source.span_of(trimmed(text)).end;
  Habits habits = options.habits;
  if (!options.is_expression) habits.learn_from(tokenise(cells, end, {options.habits, options.numbers, true}));
  TokenisedLine line = tokenise(cells, end, {habits, options.numbers, false, options.is_expression});
  if (cells.size() > longest_line) source.report(Code::over_limit, text, line_too_long);
  if (is_settled) report_fault(line, source);
  for (size_t i = 1; i < source.line_count(); ++i) {
    if (!trimmed(source.line(i)).empty()) source.report(Code::extra_line, source.line(i), "expected only one line");
  }
  return {std::nullopt, std::move(line.typed), std::move(line.checked.stored), line.checked.type, source.diagnostics()};
}

}  // namespace

Listing read_listing(std::string_view text, const ListingOptions& options) {
  Listing listing;
  listing.source = Source(text);
  if (is_exact_listing(listing.source)) {
    read_exact_listing(listing);
    return listing;
  }
  listing.numbers.fixes = options.fixes;
  TapePlan tape;
  std::vector<NumberedText> texts = lay_out(listing, options, tape);
  for (NumberedText& line : texts) respell_literals(line.cells, line.dialect);
  const Habits habits = discover_habits(texts, listing);
  for (const NumberedText& line : texts) add_line(line, habits, listing);
  put_lines_in_order(listing, options.name);
  for (const ListedLine& line : listing.lines) {
    if (!line.is_replaced && !line.is_bare) append_line(listing.program.lines, line.number, line.checked.stored);
  }
  tape.finish(listing);
  return listing;
}

TypedText type_line(std::string_view text, Fixes fixes, const Names& names) {
  Source source(text);
  std::string_view line = source.line(0);
  line.remove_prefix(skip(line, 0, is_blank));
  const std::string_view digits = line.substr(0, skip(line, 0, is_digit));
  const auto number = read_unsigned(digits, last_line_number);
  if (!digits.empty() && !number) source.report(Code::bad_line_number, digits, "line numbers go up to 9999");
  TypedText typed = type_text(source, line.substr(digits.size()), {Habits{names}, {fixes}});
  typed.number = number;
  return typed;
}

TypedText type_expression(std::string_view text, Fixes fixes, const Names& names) {
  Source source(text);
  return type_text(source, source.line(0), {Habits{names}, {fixes}, false, true});
}

}  // namespace fivebyte::listing
