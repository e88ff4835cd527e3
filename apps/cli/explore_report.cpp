#include "cli/explore_report.hpp"

#include <fmt/format.h>

#include "formats/names.hpp"
#include "language/utf8.hpp"
#include "listing/text.hpp"

namespace fivebyte::cli {
namespace {

namespace exploring = spectrum::exploring;
using exploring::Coverage;
using exploring::LineCoverage;

double seconds_of_play(uint64_t frames) { return static_cast<double>(frames) / 50; }

std::string playing_time(uint64_t frames) {
  const double seconds = seconds_of_play(frames), minutes = seconds / 60, hours = minutes / 60;
  if (seconds < 10) return fmt::format("{:.1f} seconds", seconds);
  if (minutes < 2) return fmt::format("{:.0f} seconds", seconds);
  return hours < 2 ? fmt::format("{:.0f} minutes", minutes) : fmt::format("{:.0f} hours", hours);
}

std::optional<FilePlace> place_of_finding(const exploring::Finding& finding, const FilePlaces& places) {
  return finding.is_in_loaded_program ? std::nullopt : places.of(finding.outcome.line);
}

std::string finding_text(const exploring::Finding& finding, const std::string& where, const FindingFiles& files) {
  constexpr size_t long_line = 60;
  const bool is_apart = finding.unreasonable_answer.has_value();
  std::string text;
  const auto add = [&text](const std::string& line) { text += language::harmless(line) + '\n'; };
  add(fmt::format("{}: {}: {}", where, is_apart ? "warning" : "error", describe(finding.outcome)));
  add("  " + finding.line_text);
  // In a long line the statements are too many to count.
  const bool is_long = finding.line_text.size() > std::max(finding.statement_text.size() + 10, long_line);
  if (is_long && !finding.statement_text.empty())
    add(fmt::format("  Statement {}: {}", finding.outcome.statement, finding.statement_text));
  for (const std::string& variable : finding.variables) add("  " + variable);
  for (const std::string& note : finding.notes) add("  " + note);
  if (finding.is_in_loaded_program) add("  This line is in a program that the first one has loaded.");
  if (is_apart) add("  It needs the answer " + *finding.unreasonable_answer + ".");
  const std::string inputs = finding.inputs == 0 ? "no key" : listing::counted(finding.inputs, "move");
  add(fmt::format("  Replay: {} ({}, {})", files.replay, playing_time(finding.frames), inputs));
  add("  Screen: " + files.screenshot);
  return text + '\n';
}

/// Lines that follow each other are given as a range.
std::string lines_never_reached_text(const Coverage& coverage) {
  const std::vector<LineCoverage> lines = coverage.lines();
  std::vector<std::string> ranges;
  for (size_t first = 0; first < lines.size(); ++first) {
    if (lines[first].runs != 0) continue;
    size_t last = first;
    while (last + 1 < lines.size() && lines[last + 1].runs == 0) ++last;
    ranges.push_back(std::to_string(lines[first].number) +
                     (last > first ? fmt::format("-{}", lines[last].number) : ""));
    first = last;
  }
  return ranges.empty() ? "" : fmt::format("Never reached: {}\n", fmt::join(ranges, ", "));
}

Json list_of_texts(const std::vector<std::string>& texts) {
  Json list = Json::array();
  for (const std::string& text : texts) list.push(text);
  return list;
}

Json finding_json(const exploring::Finding& finding, const FilePlaces& places, const FindingFiles& files) {
  const spectrum::Outcome& outcome = finding.outcome;
  const bool has_report = outcome.stop == spectrum::Stop::report;
  const Json start =
      Json::object({{"report", has_report ? Json(std::string(1, report_character(outcome.report))) : Json()},
                    {"line", outcome.line},
                    {"statement", outcome.statement},
                    {"message", describe(outcome)},
                    {"text", finding.line_text},
                    {"statement_text", finding.statement_text}});
  return with_file_place(start, place_of_finding(finding, places))
      .set("variables", list_of_texts(finding.variables))
      .set("notes", list_of_texts(finding.notes))
      .set("unreasonable_answer", finding.unreasonable_answer)
      .set("seconds", seconds_of_play(finding.frames))
      .set("replay", files.replay)
      .set("screenshot", files.screenshot);
}

Json coverage_json(const Coverage& coverage, const FilePlaces& places) {
  const std::vector<LineNumber> missed = coverage.lines_never_reached();
  Json never_reached = Json::array();
  for (const LineNumber line : missed)
    never_reached.push(with_file_place(Json::object({{"line", line}}), places.of(line)));
  return Json::object({{"lines", coverage.lines().size()},
                       {"lines_reached", coverage.lines().size() - missed.size()},
                       {"statements", coverage.statements()},
                       {"statements_reached", coverage.statements_reached()},
                       {"never_reached", never_reached}});
}

}  // namespace

std::string ExploreReport::text() const {
  std::string text;
  size_t apart = 0;
  for (size_t i = 0; i < files.size(); ++i) {
    const exploring::Finding& finding = explorer.findings()[i];
    const std::optional<FilePlace> place = place_of_finding(finding, places);
    if (finding.unreasonable_answer && apart++ == 0) text += "Only with an unreasonable answer:\n\n";
    text += finding_text(finding, place ? fmt::format("{}:{}", place->file, place->line) : formats::input_name(program),
                         files[i]);
  }
  const spectrum::exploring::Progress progress = explorer.progress();
  const Coverage& coverage = explorer.coverage();
  text += files.size() == apart ? "No faults" : listing::counted(files.size() - apart, "fault");
  text += " found in " + playing_time(progress.frames) + " of play";
  text += apart == 0 ? ".\n" : fmt::format(", apart from {} with an unreasonable answer.\n", apart);
  text +=
      fmt::format("Reached {} of {}, and {} of {}.\n", progress.lines_reached, listing::counted(progress.lines, "line"),
                  coverage.statements_reached(), listing::counted(coverage.statements(), "statement"));
  return text + lines_never_reached_text(coverage);
}

Json ExploreReport::json() const {
  constexpr int version = 1;
  Json findings = Json::array();
  for (size_t i = 0; i < files.size(); ++i) findings.push(finding_json(explorer.findings()[i], places, files[i]));
  const spectrum::exploring::Progress progress = explorer.progress();
  return Json::object({{"version", version},
                       {"findings", findings},
                       {"coverage", coverage_json(explorer.coverage(), places)},
                       {"seed", seed},
                       {"statements", progress.statements},
                       {"seconds_played", seconds_of_play(progress.frames)}});
}

std::string progress_text(const spectrum::exploring::Progress& progress) {
  if (progress.is_winding_up) return "Shortening the replays";
  return fmt::format("{} played, {}/{} lines, {}", playing_time(progress.frames), progress.lines_reached,
                     progress.lines, listing::counted(progress.faults, "fault"));
}

}  // namespace fivebyte::cli
