// The requests that are answered at once.
#include "analysis/editing/highlighting.hpp"
#include "explain/explanation.hpp"
#include "explain/json_text.hpp"
#include "explain/requests.hpp"
#include "formats/tape.hpp"
#include "language/characters.hpp"
#include "listing/lister.hpp"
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

Bytes tape_of(std::string_view text, std::string_view name, Fixes fixes) {
  listing::Listing listing = listing::read_listing(text, {fixes});
  Program& program = listing.program;
  if (program.lines.size() + program.variables.size() > language::max_block_data) return {};
  if (!listing.has_name) program.name = language::spectrum_text(name);
  return language::write_tap(language::program_blocks(program));
}

void reply_with_program(const formats::Tape& tape, Fixes fixes) {
  const std::vector<formats::TapeProgram> programs = programs_on(tape);
  language::Blocks rest = programs.empty() ? language::Blocks() : whole_blocks(tape);
  if (!programs.empty()) rest.erase(rest.begin(), rest.begin() + programs[0].next_block);
  reply(json_object(
      {{"listing", programs.empty() ? "null" : json_string(listing::readable_listing(programs[0].program, fixes))},
       {"name", json_string(programs.empty() ? "" : language::display_text(as_bytes(programs[0].program.name)))},
       {"programs", std::to_string(programs.size())},
       {"blocksLeft", std::to_string(rest.size())},
       {"damage", json_array(tape.damage, json_string)}}));
  reply(language::write_tap(rest));
}

}  // namespace
}  // namespace fivebyte::wasm

namespace wasm = fivebyte::wasm;

void check(int fixes) { wasm::reply(wasm::check_listing(wasm::argument(0), wasm::fixes_of(fixes))); }

void make_tape(int fixes) { wasm::reply(wasm::tape_of(wasm::argument(0), wasm::argument(1), wasm::fixes_of(fixes))); }

void open_tape(int fixes) {
  const std::string file = wasm::argument(0);
  if (!fivebyte::formats::is_tap(fivebyte::as_bytes(file))) return;
  wasm::reply_with_program(fivebyte::formats::read_tap_tape(fivebyte::as_bytes(file)), wasm::fixes_of(fixes));
}

void explain(int fixes, int is_deep) {
  wasm::reply(to_json(fivebyte::explain::explain_expression(wasm::argument(0), {wasm::fixes_of(fixes), is_deep != 0})));
}

void calc(int fixes) { wasm::reply(fivebyte::explain::answer_request(wasm::argument(0), wasm::fixes_of(fixes)).text); }
