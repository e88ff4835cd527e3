// The requests that are answered at once.
#include "analysis/editing/highlighting.hpp"
#include "explain/explanation.hpp"
#include "explain/json_text.hpp"
#include "explain/requests.hpp"
#include "wasm/page.hpp"
#include "wasm/positions.hpp"

namespace fivebyte::wasm {
namespace {

using explain::json_array;
using explain::json_bool;
using explain::json_object;
using explain::json_string;

std::string check_listing(std::string_view text, Fixes fixes) {
  const analysis::CheckedListing checked(text, {fixes});
  const listing::Listing& listing = checked.listing;
  const Positions positions(listing.source);
  const auto diagnostic_json = [&](const language::Diagnostic& diagnostic) {
    const uint32_t line = diagnostic.place.line, column = diagnostic.place.column, length = diagnostic.place.length;
    return json_object({{"from", std::to_string(column == 0 ? 0 : positions.of(line, column))},
                        {"to", std::to_string(column == 0 ? 0 : positions.of(line, column + length))},
                        {"severity", json_string(severity_name(diagnostic.severity))},
                        {"message", json_string(diagnostic.message)}});
  };
  const auto mark_json = [&](const analysis::editing::Mark& mark) {
    return json_object({{"from", std::to_string(positions.of(mark.span.begin))},
                        {"to", std::to_string(positions.of(mark.span.end))},
                        {"kind", json_string(kind_name(mark.kind))}});
  };
  return json_object({{"isRunnable", json_bool(checked.is_runnable)},
                      {"size", std::to_string(listing.program.lines.size() + listing.program.variables.size())},
                      {"diagnostics", json_array(checked.diagnostics, diagnostic_json)},
                      {"marks", json_array(analysis::editing::highlight(checked), mark_json)}});
}

}  // namespace
}  // namespace fivebyte::wasm

namespace wasm = fivebyte::wasm;

void check(int fixes) { wasm::reply(wasm::check_listing(wasm::argument(0), wasm::fixes_of(fixes))); }

void explain(int fixes, int is_deep) {
  wasm::reply(to_json(fivebyte::explain::explain_expression(wasm::argument(0), {wasm::fixes_of(fixes), is_deep != 0})));
}

void calc(int fixes) { wasm::reply(fivebyte::explain::answer_request(wasm::argument(0), wasm::fixes_of(fixes)).text); }
