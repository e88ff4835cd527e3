// Finding the way about a program.
#include "analysis/editing/outline.hpp"
#include "lsp/document_requests.hpp"

namespace fivebyte::lsp {
namespace {

using analysis::Occurrence;
using analysis::Role;

/// Those of the symbol at the request's position that pass the test, in the order of the text.
template <class Test>
std::vector<Occurrence> occurrences_at(const Request& request, Test test) {
  std::vector<Occurrence> found;
  const auto place = request.checked().symbols.at(request.offset());
  if (!place) return found;
  for (const Occurrence& one : place->symbol.occurrences) {
    if (one.span.begin < one.span.end && test(one)) found.push_back(one);
  }
  std::sort(found.begin(), found.end(), [](const auto& a, const auto& b) { return a.span.begin < b.span.begin; });
  return found;
}

Json locations_json(const Request& request, const std::vector<Occurrence>& occurrences) {
  Json locations = Json::array();
  for (const Occurrence& one : occurrences) locations.push_back(location_json(request.program, one.span));
  return locations;
}

/// NEXT leads to the FOR before it. Otherwise a DIM says more than any LET, and failing that the first setting stands
/// for the rest.
std::optional<listing::Span> defining_span(const analysis::SymbolPlace& place) {
  std::optional<listing::Span> loop;
  std::optional<listing::Span> first;
  for (const Occurrence& one : place.symbol.occurrences) {
    if (&one == &place.occurrence && one.role == Role::end_loop && loop) return loop;
    if (one.span.end == 0 || !one.makes()) continue;
    if (one.role == Role::define && place.occurrence.role != Role::end_loop) return one.span;
    if (one.role == Role::start_loop) loop = one.span;
    if (!first) first = one.span;
  }
  return first;
}

}  // namespace

Json definition(const Request& request) {
  const auto place = request.checked().symbols.at(request.offset());
  const auto span = place ? defining_span(*place) : request.program.included_at(request.offset());
  return span ? Json::array({location_json(request.program, *span)}) : Json();
}

Json references(const Request& request) {
  const bool wants_all = find(request.params, {"context", "includeDeclaration"}) == true;
  const auto place = request.checked().symbols.at(request.offset());
  const auto own = place && !wants_all ? defining_span({place->symbol, {}}) : std::nullopt;
  const auto is_wanted = [&](const Occurrence& one) { return !own || one.span.begin != own->begin; };
  return locations_json(request, occurrences_at(request, is_wanted));
}

Json document_highlights(const Request& request) {
  constexpr int read = 2;
  constexpr int write = 3;
  Json highlights = Json::array();
  for (const Occurrence& one :
       occurrences_at(request, [&](const auto& any) { return request.file.has(any.span.begin); })) {
    const bool is_read = one.role == Role::use || one.role == Role::unknown;
    highlights.push_back({{"range", range_json(request.file, one.span)}, {"kind", is_read ? read : write}});
  }
  return highlights;
}

Json document_symbols(const Request& request) {
  // Namespace, method, key, function, variable, variable and array, in the order of OutlineItem::Kind.
  constexpr std::array kinds = {3, 6, 20, 12, 13, 13, 18};
  Json symbols = Json::array();
  for (const analysis::editing::OutlineItem& item : analysis::editing::outline(request.checked())) {
    if (!request.file.has(item.own.begin)) continue;
    Json& symbol = symbols.emplace_back(Json::object());
    symbol["name"] = item.name;
    symbol["kind"] = kinds.at(item.kind);
    if (request.preferences.has_symbol_tree) {
      symbol["detail"] = item.detail;
      symbol["range"] = range_json(request.file, item.whole);
      symbol["selectionRange"] = range_json(request.file, item.own);
    } else {
      symbol["location"] = location_json(request.program, item.whole);
    }
  }
  return symbols;
}

Json folding_ranges(const Request& request) {
  const OpenProgram::File& file = request.file;
  Json ranges = Json::array();
  for (const auto& [span, is_comment] : analysis::editing::folds(request.checked())) {
    if (!file.has(span.begin) || !file.has(span.end)) continue;
    Json& range = ranges.emplace_back(Json::object());
    range["startLine"] = file.position_of(span.begin).line;
    range["endLine"] = file.position_of(span.end).line;
    if (is_comment) range["kind"] = "comment";
  }
  return ranges;
}

}  // namespace fivebyte::lsp
