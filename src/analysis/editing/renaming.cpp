#include "analysis/editing/renaming.hpp"

#include "analysis/pieces.hpp"
#include "analysis/renumber.hpp"
#include "listing/directives.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis::editing {
namespace {

Renamed refused(std::string cause) { return {{}, std::move(cause)}; }

Renamed rename_line(const CheckedListing& checked, const Symbol& symbol, std::string_view digits) {
  const auto number = listing::read_unsigned(digits, listing::last_line_number);
  if (number.value_or(0) == 0 || !number || !symbol.defined_line) return refused("a line's number is from 1 to 9999");
  const LineNumber old = checked.listing.lines[*symbol.defined_line].number;
  Renumbered result = plan_renumbering(checked.listing, {static_cast<LineNumber>(*number), 1, old, old});
  if (result.refusal)
    return refused("line " + symbol.name + " cannot be " + std::string(digits) + ": " + result.refusal->message);
  return {std::move(result.edits)};
}

/// Why the name, which has no $ or @, does not suit the symbol.
std::optional<std::string> unsuitable(const Symbol& symbol, std::string_view name) {
  if (symbol.kind == SymbolKind::label) {
    const size_t end = listing::skip(name, 0, [](char c) { return is_alphanumeric(c) || c == '_'; });
    if (name.empty() || end < name.size()) return "a label is made of letters, digits and _";
    return std::nullopt;
  }
  const size_t end = listing::skip(name, 0, [](char c) { return is_alphanumeric(c) || c == ' '; });
  if (name.empty() || !is_letter(name[0]) || end < name.size())
    return symbol.kind == SymbolKind::number ? "a number's name is a letter, and then letters and digits"
                                             : "this name is one letter";
  if (name.size() == 1) return std::nullopt;
  if (symbol.is_parameter) return "a parameter's name is one letter";
  if (symbol.has(Role::start_loop) || symbol.has(Role::end_loop)) return "a loop's variable is one letter";
  if (symbol.kind == SymbolKind::array) return "an array's name is one letter";
  if (symbol.kind == SymbolKind::string) return "a string's name is one letter and $";
  if (symbol.kind != SymbolKind::number) return "a function's name is one letter";
  return std::nullopt;
}

/// What a new name must leave as it is: the keywords of each line, and whether it has a fault.
std::string keywords_of(const listing::Listing& listing) {
  std::string keywords;
  for (const listing::ListedLine& line : listing.lines) {
    for (const Piece& piece : pieces_of(line)) {
      if (piece.kind == Piece::keyword) keywords += static_cast<char>(piece.first);
    }
    keywords += line.checked.fault ? '?' : '\n';
  }
  return keywords;
}

/// How many times each symbol occurs. This changes if one name comes to be taken for another.
std::vector<size_t> occurrence_counts(const Symbols& symbols) {
  std::vector<size_t> counts;
  for (const Symbol& symbol : symbols.all()) counts.push_back(symbol.occurrences.size());
  std::sort(counts.begin(), counts.end());
  return counts;
}

Renamed rename_everywhere(const CheckedListing& checked, const Symbol& symbol, const std::string& name) {
  if (checked.listing.is_cut) return refused("the lines are cut; 'fivebyte list' joins them first");
  Edits edits;
  for (const Occurrence& occurrence : symbol.occurrences) {
    if (occurrence.span.begin == occurrence.span.end)
      return refused(symbol.title() + " is among the bytes of the saved variables");
    edits.push_back({occurrence.span, name});
  }
  const listing::Listing edited = checked.read_edited(edits);
  if (keywords_of(edited) != keywords_of(checked.listing)) return refused(name + " would be confused with a keyword");
  if (occurrence_counts(Symbols(edited)) != occurrence_counts(checked.symbols))
    return refused(name + " is in use already");
  return {std::move(edits)};
}

}  // namespace

Renamed rename_at(const CheckedListing& checked, uint32_t offset, std::string_view name) {
  const auto place = checked.symbols.at(offset);
  if (!place) return refused("there is no variable, function, label or line number here");
  const Symbol& symbol = place->symbol;
  name = listing::trimmed(name);
  if (symbol.kind == SymbolKind::line) return rename_line(checked, symbol, name);
  const std::string prefix = symbol.kind == SymbolKind::label ? "@" : "";
  const std::string suffix = prefix.empty() && symbol.name.ends_with('$') ? "$" : "";
  if (name.starts_with(prefix)) name.remove_prefix(prefix.size());
  if (name.ends_with(suffix)) name.remove_suffix(suffix.size());
  if (const auto cause = unsuitable(symbol, name)) return refused(*cause);
  return rename_everywhere(checked, symbol, prefix + std::string(name) + suffix);
}

}  // namespace fivebyte::analysis::editing
