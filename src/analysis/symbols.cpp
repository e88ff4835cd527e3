#include "analysis/symbols.hpp"

#include "analysis/mentions.hpp"
#include "language/saved_variables.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis {
namespace {

using language::SavedVariable;

/// `name` is spelled in any way.
Mention saved_mention(SavedVariable::Kind kind, std::string_view name) {
  const std::string key = listing::name_key(name);
  switch (kind) {
    case SavedVariable::Kind::number: return {SymbolKind::number, key, {Role::define}};
    case SavedVariable::Kind::loop: return {SymbolKind::number, key, {Role::start_loop}};
    case SavedVariable::Kind::number_array: return {SymbolKind::array, key, {Role::define}};
    default: return {SymbolKind::string, key + "$", {Role::define}};
  }
}

}  // namespace

bool Symbol::has(Role role) const {
  return std::any_of(occurrences.begin(), occurrences.end(), [role](const auto& one) { return one.role == role; });
}

std::string Symbol::title() const {
  switch (kind) {
    case SymbolKind::array: return name + "()";
    case SymbolKind::number_function:
    case SymbolKind::string_function: return "FN " + name;
    case SymbolKind::line: return "line " + name;
    default: return name;
  }
}

Symbols::Symbols(const listing::Listing& listing) : jumps_(find_jumps(listing)), landings_(listing) {
  add_saved_variables(listing);
  for (size_t line = 0; line < listing.lines.size(); ++line) {
    if (!listing.lines[line].is_replaced) add_names(listing.lines[line], line);
  }
  add_lines(listing);
  add_labels(listing);
}

const Symbol* Symbols::find(SymbolKind kind, const std::string& name) const {
  const auto index = indexes_.find({kind, name});
  return index == indexes_.end() ? nullptr : &symbols_[index->second];
}

std::optional<SymbolPlace> Symbols::at(uint32_t offset) const {
  std::optional<SymbolPlace> ending_here;
  for (const Symbol& symbol : symbols_) {
    for (const Occurrence& occurrence : symbol.occurrences) {
      const auto [begin, end] = occurrence.span;
      if (begin <= offset && offset < end) return SymbolPlace{symbol, occurrence};
      if (begin < offset && offset == end) ending_here.emplace(SymbolPlace{symbol, occurrence});
    }
  }
  return ending_here;
}

Symbol& Symbols::named(SymbolKind kind, const std::string& name) {
  const auto [index, is_new] = indexes_.try_emplace({kind, name}, symbols_.size());
  if (is_new) symbols_.push_back({kind, name});
  return symbols_[index->second];
}

void Symbols::add_saved_variables(const listing::Listing& listing) {
  for (const auto& [span, kind] : listing.saved_names) {
    Mention mention = saved_mention(kind, listing.source.text(span));
    const bool has_dollar = listing.source.text_after(span).starts_with('$');
    mention.occurrence.span = {span.begin, span.end + (has_dollar ? 1 : 0)};
    named(mention.kind, mention.name).occurrences.push_back(mention.occurrence);
  }
  // Those that an exact listing gives as bytes have no name in the text.
  for (const SavedVariable& variable : language::decode_variables(listing.program.variables).variables) {
    const Mention mention = saved_mention(variable.kind, variable.name);
    Symbol& symbol = named(mention.kind, mention.name);
    if (!symbol.has(mention.occurrence.role)) symbol.occurrences.push_back(mention.occurrence);
  }
}

void Symbols::add_names(const listing::ListedLine& line, size_t index) {
  std::map<std::pair<uint32_t, std::string>, size_t> parameters;
  for (Mention& mention : find_mentions(line)) {
    mention.occurrence.line = index;
    if (!mention.parameter_of) {
      named(mention.kind, mention.name).occurrences.push_back(mention.occurrence);
      continue;
    }
    const auto [parameter, is_new] = parameters.try_emplace({*mention.parameter_of, mention.name}, symbols_.size());
    if (is_new) symbols_.push_back({mention.kind, mention.name, index, true});
    symbols_[parameter->second].occurrences.push_back(mention.occurrence);
  }
}

void Symbols::add_lines(const listing::Listing& listing) {
  const auto symbol_of = [&](size_t line) -> Symbol& {
    return named(SymbolKind::line, std::to_string(listing.lines[line].number));
  };
  for (size_t line = 0; line < listing.lines.size(); ++line) {
    if (listing.lines[line].is_replaced || listing.lines[line].is_bare) continue;
    Symbol& symbol = symbol_of(line);
    if (!symbol.defined_line) symbol.defined_line = line;
    symbol.occurrences.push_back({Role::define, listing.lines[line].number_span, line});
  }
  for (const Jump& jump : jumps_) {
    const auto landing = jump.form == Jump::number ? landings_.line_for(jump.target) : std::nullopt;
    if (landing) symbol_of(*landing).occurrences.push_back({Role::use, jump.span, jump.line, !jump.line || jump.step});
  }
}

void Symbols::add_labels(const listing::Listing& listing) {
  for (const listing::ListedLabel& label : listing.labels) {
    Symbol& symbol = named(SymbolKind::label, std::string(listing.source.text(label.definition)));
    symbol.defined_line = landings_.line_for(label.number);
    symbol.occurrences.push_back({Role::define, label.definition});
    for (const listing::Span use : label.uses) symbol.occurrences.push_back({Role::use, use});
  }
}

}  // namespace fivebyte::analysis
