#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "analysis/warnings.hpp"
#include "cli/inputs.hpp"
#include "cli/json.hpp"
#include "cli/subcommands.hpp"
#include "formats/names.hpp"
#include "language/utf8.hpp"
#include "listing/lister.hpp"
#include "platform/program_files.hpp"

namespace fivebyte::cli {
namespace {

using language::Diagnostic;
using language::Diagnostics;
using language::Severity;

struct Finding {
  std::string file;
  Diagnostic diagnostic;
  std::optional<size_t> program;  // from 1, for a tape
};

using Findings = std::vector<Finding>;

void check_listing(const formats::Input& input, const listing::ListingOptions& options, Findings& findings) {
  listing::Listing listing = listing_in(input, options);
  if (listing.lines.empty() && !listing.is_exact && !has_errors(listing.diagnostics())) {
    throw UserError(input.name, "there is no program in this file");
  }
  analysis::add_warnings(listing);
  for (const Diagnostic& diagnostic : listing.diagnostics()) findings.push_back({input.name, diagnostic});
}

/// A stored program is checked as its exact listing. It has no lines of a file, so places have its own line numbers.
void check_stored(const Program& program, const Finding& model, Findings& findings) {
  listing::Listing listing = listing::read_listing(listing::exact_listing(program));
  analysis::add_warnings(listing);
  std::vector<LineNumber> numbers(listing.source.line_count() + 1);
  for (const listing::ListedLine& line : listing.lines)
    numbers[listing.source.line_number(line.number_span)] = line.number;
  for (Diagnostic& diagnostic : listing.diagnostics()) {
    diagnostic.place.line = numbers[diagnostic.place.line];
    findings.push_back({model.file, diagnostic, model.program});
  }
}

void check_file(const std::string& path, const formats::LoadOptions& options, Findings& findings) {
  formats::Input input = platform::open_file(path);
  for (const Diagnostic& diagnostic : std::exchange(input.diagnostics, {}))
    findings.push_back({input.name, diagnostic});
  if (std::holds_alternative<formats::DecodedText>(input.content)) return check_listing(input, options, findings);
  const auto* tape = std::get_if<formats::Tape>(&input.content);
  const auto programs = tape != nullptr ? programs_on(*tape) : std::vector<formats::TapeProgram>();
  if (programs.empty()) return check_stored(program_of(input, options), {input.name}, findings);
  for (size_t i = 0; i < programs.size(); ++i) check_stored(programs[i].program, {input.name, {}, i + 1}, findings);
}

Json as_json(const Finding& finding) {
  const language::Place& place = finding.diagnostic.place;
  const auto if_placed = [&](uint32_t value) { return place.column != 0 ? Json(value) : Json(); };
  Json json = Json::object({{"file", place.file.empty() ? finding.file : place.file},
                            {"line", if_placed(place.line)},
                            {"column", if_placed(place.column)},
                            {"length", if_placed(place.length)},
                            {"severity", severity_name(finding.diagnostic.severity)},
                            {"message", finding.diagnostic.message}});
  if (finding.program) json.set("program", finding.program);
  return json;
}

void print_findings(const Findings& findings, bool wants_json) {
  Json list = Json::array();
  for (const Finding& finding : findings) {
    if (wants_json) {
      list.push(as_json(finding));
    } else {
      const std::string program = finding.program > 1 ? fmt::format(" (program {})", *finding.program) : "";
      fmt::print("{}\n", describe(finding.diagnostic, finding.file + program));
    }
  }
  if (wants_json) fmt::print("{}", list.text());
}

}  // namespace

int check_command(Command& command) {
  std::vector<std::string> paths;
  formats::LoadOptions options;
  bool wants_json = false;
  bool is_strict = false;
  command.positional("FILE", paths, "Listings, tapes or snapshots; - is standard input");
  command.flag("--json", wants_json, "Print the findings as one JSON array");
  command.flag("--strict", is_strict, "Let warnings give exit status 1, as errors do");
  add_listing_options(command, options);
  command.example("game.bas", "Show the lines that a Spectrum would refuse, and what will go wrong later");
  command.example("--json - < game.bas", "The same for an editor");
  command.parse();

  Findings all;
  bool is_unusable = false;
  for (const std::string& path : paths) {
    try {
      check_file(path, options, all);
    } catch (const UserError& error) {
      is_unusable = true;
      if (wants_json) all.push_back({formats::input_name(path), {language::Code::unusable_file, error.cause()}});
      if (!wants_json) print_warnings({language::harmless(error.what())});
    }
  }
  print_findings(all, wants_json);
  const Severity least = is_strict ? Severity::warning : Severity::error;
  const auto fails = [least](const Finding& finding) { return finding.diagnostic.severity >= least; };
  return is_unusable ? unusable : std::any_of(all.begin(), all.end(), fails) ? findings : success;
}

}  // namespace fivebyte::cli
