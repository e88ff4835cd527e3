#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "analysis/checked_listing.hpp"
#include "cli/inputs.hpp"
#include "cli/json.hpp"
#include "cli/subcommands.hpp"
#include "formats/names.hpp"
#include "language/utf8.hpp"
#include "listing/lister.hpp"
#include "platform/folder_walk.hpp"
#include "platform/paths.hpp"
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

void check_listing(const formats::Input& input, listing::ListingOptions options, Findings& findings) {
  options.name = input.name;
  const analysis::CheckedListing checked(std::get<formats::DecodedText>(input.content).utf8, options);
  if (checked.listing.lines.empty() && !checked.listing.is_exact && checked.is_runnable) {
    throw UserError(input.name, "there is no program in this file");
  }
  for (const Diagnostic& diagnostic : checked.diagnostics) findings.push_back({input.name, diagnostic});
}

/// A stored program is checked as its exact listing. It has no lines of a file, so places have its own line numbers.
void check_stored(const Program& program, const Finding& model, Findings& findings) {
  const analysis::CheckedListing checked(listing::exact_listing(program));
  const listing::Listing& listing = checked.listing;
  std::vector<LineNumber> numbers(listing.source.line_count() + 1);
  for (const listing::ListedLine& line : listing.lines)
    numbers[listing.source.line_number(line.number_span)] = line.number;
  for (Diagnostic diagnostic : checked.diagnostics) {
    diagnostic.fix.reset();  // there is no text to mend
    diagnostic.place.line = numbers[diagnostic.place.line];
    findings.push_back({model.file, diagnostic, model.program});
  }
}

void check_file(const std::string& path, const formats::LoadOptions& options, Findings& findings) {
  formats::Input input = platform::open_file(path, options);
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
                            {"message", finding.diagnostic.message},
                            {"code", code_name(finding.diagnostic.code)}});
  if (const auto& fix = finding.diagnostic.fix) {
    json.set("fix", Json::object({{"title", fix->title},
                                  {"line", fix->place.line},
                                  {"column", fix->place.column},
                                  {"length", fix->place.length},
                                  {"replacement", fix->replacement}}));
  }
  if (finding.program) json.set("program", finding.program);
  return json;
}

/// Prints each file's findings as soon as they are known, so that memory does not grow with an archive.
class FindingPrinter {
 public:
  FindingPrinter(bool wants_json, Severity failing) : wants_json_(wants_json), failing_(failing) {}

  void print(const Finding& finding) {
    if (finding.diagnostic.severity >= failing_) status_ = std::max(status_, findings);
    if (wants_json_) {
      const std::string text = as_json(finding).text();
      fmt::print("{}{}", std::exchange(has_begun_, true) ? "," : "[", text.substr(0, text.size() - 1));
    } else {
      const std::string program = finding.program > 1 ? fmt::format(" (program {})", *finding.program) : "";
      fmt::print("{}\n", describe(finding.diagnostic, finding.file + program));
    }
  }

  void print_unusable(const std::string& path, const UserError& error) {
    status_ = unusable;
    if (wants_json_) return print({formats::input_name(path), {language::Code::unusable_file, error.cause()}});
    print_warnings({language::harmless(error.what())});
  }

  ExitStatus finish() const {
    if (wants_json_) fmt::print("{}]\n", has_begun_ ? "" : "[");
    return status_;
  }

 private:
  bool wants_json_;
  Severity failing_;
  bool has_begun_ = false;
  ExitStatus status_ = success;
};

/// Whatever is wrong with one file, the others are still checked.
void check_and_print(const std::string& path, const formats::LoadOptions& options, FindingPrinter& printer) {
  Findings found;
  std::optional<UserError> failure;
  try {
    check_file(path, options, found);
  } catch (const UserError& error) {
    failure = error;
  } catch (const std::exception& error) {
    failure = UserError(formats::input_name(path), error.what());
  }
  for (const Finding& finding : found) printer.print(finding);
  if (failure) printer.print_unusable(path, *failure);
}

/// The files that the listings among `paths` include. On their own they would seem to lack labels and variables.
std::set<std::string> included_files(const std::vector<std::string>& paths, const formats::LoadOptions& options) {
  std::set<std::string> included;
  for (const std::string& path : paths) {
    if (formats::extension(path) != ".bas" || included.count(platform::plain_path(path)) != 0) continue;
    try {
      const formats::Input input = platform::open_file(path, options);
      const auto* text = std::get_if<formats::DecodedText>(&input.content);
      if (text == nullptr || text->utf8.find('#') == std::string::npos) continue;
      for (const listing::NamedFile& file : listing_in(input, options).named_files) {
        if (file.kind == listing::FileRequest::Kind::text && file.name != path) included.insert(file.name);
      }
    } catch (const std::exception&) {
      // Its fault is told when it is checked.
    }
  }
  return included;
}

void check_paths(const std::vector<std::string>& named, const formats::LoadOptions& options, FindingPrinter& printer) {
  for (const std::string& one : named) {
    std::vector<std::string> found;
    platform::visit_program_files(
        {one}, {[&](const std::string& path) { found.push_back(path); },
                [&](const std::string& path, const UserError& error) { printer.print_unusable(path, error); }});
    const auto included = found.size() > 1 ? included_files(found, options) : std::set<std::string>();
    for (const std::string& path : found) {
      if (included.count(platform::plain_path(path)) == 0) check_and_print(path, options, printer);
    }
  }
}

}  // namespace

int check_command(Command& command) {
  std::vector<std::string> paths;
  formats::LoadOptions options;
  bool wants_json = false;
  bool is_strict = false;
  command.positional("FILE", paths, "Listings, tapes, snapshots, or folders of them; - is standard input");
  command.flag("--json", wants_json, "Print the findings as one JSON array");
  command.flag("--strict", is_strict, "Let warnings give exit status 1, as errors do");
  add_listing_options(command, options);
  command.example("game.bas", "Show the lines that a Spectrum would refuse, and what will go wrong later");
  command.example("--json - < game.bas", "The same for an editor");
  command.example("games/", "Check every program in a folder, and in those below it");
  command.parse();

  FindingPrinter printer(wants_json, is_strict ? Severity::warning : Severity::error);
  check_paths(paths, options, printer);
  return printer.finish();
}

}  // namespace fivebyte::cli
