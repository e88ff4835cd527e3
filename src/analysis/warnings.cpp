#include "analysis/warnings.hpp"

#include "analysis/stack_bugs.hpp"
#include "listing/directives.hpp"
#include "listing/stored_lines.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis {
namespace {

/// From PROG up to the stack, less what LOAD "" itself needs.
constexpr size_t room_for_basic = 41'470;

bool has_merge(const listing::ListedLine& line) {
  const auto is_merge = [](const language::Step& step) {
    return step.action == language::Action::statement && step.symbol == token::merge;
  };
  return !line.is_replaced && std::any_of(line.checked.steps.begin(), line.checked.steps.end(), is_merge);
}

/// The first occurrence that is sure to have the role.
const Occurrence* first_certain(const Symbol& symbol, Role role) {
  for (const Occurrence& occurrence : symbol.occurrences) {
    if (occurrence.is_certain && occurrence.role == role) return &occurrence;
  }
  return nullptr;
}

std::pair<language::Code, std::string> unmade_message(const Symbol& symbol) {
  if (symbol.kind == SymbolKind::array)
    return {language::Code::missing_dim, "the array " + symbol.name + " has no DIM"};
  if (symbol.kind == SymbolKind::number_function || symbol.kind == SymbolKind::string_function)
    return {language::Code::missing_def_fn, symbol.title() + " has no DEF FN"};
  return {language::Code::unset_variable,
          "the variable " + symbol.name + " is never set" + (symbol.has(Role::update) ? ", except from itself" : "")};
}

void warn_if_unmade(const Symbol& symbol, listing::Source& source) {
  if (symbol.has(Role::unknown)) return;  // one fault should not bring on warnings about the rest of its line
  const Occurrence* next = first_certain(symbol, Role::end_loop);
  if (next != nullptr && !symbol.has(Role::start_loop))
    source.report(language::Code::missing_for, next->span, "NEXT " + symbol.name + " has no FOR");
  const auto makes = [](const Occurrence& occurrence) { return occurrence.makes(); };
  if (std::any_of(symbol.occurrences.begin(), symbol.occurrences.end(), makes)) return;
  const Occurrence* use = first_certain(symbol, Role::use);
  const Occurrence* part = first_certain(symbol, Role::assign_part);
  if (use == nullptr || (part != nullptr && part < use)) use = part;
  if (use == nullptr) return;
  const auto [code, message] = unmade_message(symbol);
  source.report(code, use->span, message);
}

void check_line_itself(const listing::ListedLine& line, listing::Listing& listing) {
  if (listing.is_exact && line.number > listing::last_line_number) {
    listing.source.report(language::Code::bad_line_number, line.number_span, "line numbers go up to 9999");
  } else if (listing.is_exact) {
    listing::report_fault(line, listing.source);
  }
  if (line.number == 0)
    listing.source.report(language::Code::line_zero, line.number_span, "line 0 runs, but cannot be typed or edited");
}

/// Only an array whose sizes are all plain numbers.
void warn_of_big_arrays(const listing::ListedLine& line, size_t room, listing::Source& source) {
  const std::vector<language::Step>& steps = line.checked.steps;
  for (size_t first = 0; first < steps.size(); ++first) {
    if (steps[first].action != language::Action::dim_name) continue;
    double size = steps[first].type == language::Type::string ? 1 : 5;
    size_t at = first + 1;
    for (; at + 1 < steps.size() && steps[at].action == language::Action::number &&
           steps[at + 1].action == language::Action::subscript;
         at += 2) {
      size *= listing::to_double(steps[at].value);
    }
    if (steps[at].action != language::Action::command || size <= static_cast<double>(room)) continue;
    source.report(language::Code::array_too_big, line.span_of(steps[first].start, 1),
                  "the array is too big for 48K, which has " + std::to_string(room) + " bytes left for it");
  }
}

void warn_of_overrun(listing::Listing& listing) {
  const auto overrun = listing::find_overrun(listing.program.lines);
  if (!overrun) return;
  const std::string message = "line " + std::to_string(overrun->number) + " gives its length as " +
                              listing::counted(overrun->length, "byte") + ", and the program ends after " +
                              std::to_string(overrun->left);
  for (const listing::ListedLine& line : listing.lines) {
    if (line.number == overrun->number)
      return listing.source.report(language::Code::line_overrun, line.number_span, message);
  }
  listing.source.report(language::Code::line_overrun, message);
}

void warn_of_size(listing::Listing& listing) {
  const size_t size = listing.program.lines.size() + listing.program.variables.size();
  if (size <= room_for_basic) {
    for (const listing::ListedLine& line : listing.lines)
      warn_of_big_arrays(line, room_for_basic - listing.program.lines.size(), listing.source);
    return;
  }
  const std::string message = "the program is too big for 48K: it takes " + std::to_string(size) + " bytes, and " +
                              std::to_string(room_for_basic) + " can be loaded";
  if (listing.lines.empty()) return listing.source.report(language::Code::program_too_big, message);
  listing.source.report(language::Code::program_too_big, listing.lines.back().number_span, message);
}

}  // namespace

void add_warnings(listing::Listing& listing) { add_warnings(listing, Symbols(listing)); }

void add_warnings(listing::Listing& listing, const Symbols& symbols) {
  for (const listing::ListedLine& line : listing.lines) check_line_itself(line, listing);
  // After MERGE, anything may come from another program.
  if (std::none_of(listing.lines.begin(), listing.lines.end(), has_merge)) {
    for (const Symbol& symbol : symbols.all()) warn_if_unmade(symbol, listing.source);
  }
  warn_of_stack_bugs(listing);
  warn_of_overrun(listing);
  warn_of_size(listing);
}

}  // namespace fivebyte::analysis
