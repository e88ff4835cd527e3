#include "spectrum/optimising/optimised_report.hpp"

#include <algorithm>
#include <cstdio>

#include "explain/json_text.hpp"
#include "listing/lister.hpp"

namespace fivebyte::spectrum::optimising {
namespace {

using explain::json_array;
using explain::json_object;
using explain::json_string;

std::string decimal(double value, int places, bool is_signed = false) {
  std::array<char, 40> text{};
  std::snprintf(text.data(), text.size(), is_signed ? "%+.*f" : "%.*f", places, value);
  return text.data();
}

std::string to_left(std::string text, size_t width) { return text.append(width - std::min(width, text.size()), ' '); }
std::string to_right(const std::string& text, size_t width) {
  return std::string(width - std::min(width, text.size()), ' ') + text;
}

std::string counted(size_t count, const std::string& thing) {
  return std::to_string(count) + " " + thing + (count == 1 ? "" : "s");
}

std::string joined(const std::vector<std::string>& words) {
  std::string text;
  for (const std::string& word : words) text += (text.empty() ? "" : ", ") + word;
  return text;
}

std::string_view name_of(PassResult::State state) {
  constexpr std::array<std::string_view, 5> names = {"applied", "idle", "off", "skipped", "dropped"};
  return names[static_cast<size_t>(state)];
}

std::string row(const std::string& name, const std::string& bytes, const std::string& seconds,
                const std::string& note = "") {
  return to_left(name, 12) + to_right(bytes, 7) + to_right(seconds, 10) + (note.empty() ? "" : "  " + note) + "\n";
}

std::string row(const std::string& name, const Measure& measure) {
  return row(name, std::to_string(measure.bytes), decimal(measure.seconds, 2), counted(measure.lines, "line"));
}

std::string change_in(double before, double after) {
  return before == 0 ? "" : decimal(100 * (after / before - 1), 1, true) + "%";
}

std::string table_of(const Optimised& optimised) {
  std::string table = row("Pass", "Bytes", "Seconds") + row("Before", optimised.before);
  Measure last = optimised.before;
  for (const PassResult& pass : optimised.passes) {
    const double bytes = static_cast<double>(pass.after.bytes) - static_cast<double>(last.bytes);
    if (pass.state == PassResult::State::applied) {
      table +=
          row(pass.name, decimal(bytes, 0, true), decimal(pass.after.seconds - last.seconds, 2, true), pass.summary);
    } else if (pass.state != PassResult::State::idle) {
      table +=
          row(pass.name, "", "", std::string(name_of(pass.state)) + (pass.reason.empty() ? "" : ": " + pass.reason));
    }
    last = pass.after;
  }
  const Measure &before = optimised.before, &after = optimised.after;
  return table + row("After", after) +
         row("", change_in(static_cast<double>(before.bytes), static_cast<double>(after.bytes)),
             change_in(before.seconds, after.seconds));
}

std::string text_of(const DangerFound& found, size_t all_passes) {
  const std::string place = found.danger.line ? "Line " + std::to_string(*found.danger.line) + ": " : "";
  if (found.passes.empty()) return place + found.danger.message + ".";
  return place + found.danger.message + ". That turns off " +
         (found.passes.size() == all_passes ? "every pass" : joined(found.passes)) + ".";
}

/// Those that turn passes off come first, and a long list is cut short.
std::string dangers_text(const Optimised& optimised) {
  constexpr size_t most = 8;
  std::vector<DangerFound> dangers = optimised.dangers;
  std::stable_sort(dangers.begin(), dangers.end(),
                   [](const auto& a, const auto& b) { return a.passes.size() > b.passes.size(); });
  std::string text = dangers.empty() ? "" : "\nWhat held it back:\n";
  for (size_t i = 0; i < std::min(dangers.size(), most); ++i)
    text += "  " + text_of(dangers[i], optimised.passes.size()) + "\n";
  if (dangers.size() > most) text += "  And " + std::to_string(dangers.size() - most) + " more, which --json gives.\n";
  return text;
}

std::string proof_text(const ProofSummary& proof) {
  constexpr size_t most_lines = 12;
  std::string text = "\nOld and new showed and sounded the same in " + counted(proof.plays, "play") + ", which ran " +
                     std::to_string(proof.statements_reached) + " of " + counted(proof.statements, "statement") +
                     ".\nThat is a test, not a theorem.";
  std::vector<std::string> lines;
  for (const LineNumber line : proof.lines_not_reached)
    if (lines.size() < most_lines) lines.push_back(std::to_string(line));
  const size_t more = proof.lines_not_reached.size() - lines.size();
  if (!lines.empty())
    text += " Lines not played: " + joined(lines) + (more > 0 ? " and " + std::to_string(more) + " more." : ".");
  return text + "\n";
}

std::string contest_text(const ContestResult& contest) {
  const std::string used =
      counted(contest.lines_used, "line") + ", the widest of " + counted(contest.widest, "character");
  if (contest.fits()) return "\nIt fits: " + used + ".\n";
  std::vector<std::string> misses;
  if (contest.lines_used > contest.limits.lines)
    misses.push_back(counted(contest.lines_used - contest.limits.lines, "line") + " too many");
  if (contest.widest > contest.limits.width)
    misses.push_back(counted(contest.widest - contest.limits.width, "character") + " too wide");
  return "\nIt does not fit: " + used + ". That is " + joined(misses) + ".\n";
}

std::string json_of(const Measure& measure) {
  return json_object({{"bytes", std::to_string(measure.bytes)},
                      {"seconds", decimal(measure.seconds, 4)},
                      {"lines", std::to_string(measure.lines)}});
}

std::string json_of(const PassResult& pass) {
  return json_object({{"name", json_string(pass.name)},
                      {"summary", json_string(pass.summary)},
                      {"state", json_string(name_of(pass.state))},
                      {"reason", pass.reason.empty() ? "null" : json_string(pass.reason)},
                      {"bytes", std::to_string(pass.after.bytes)},
                      {"seconds", decimal(pass.after.seconds, 4)}});
}

std::string json_of(const ProofSummary& proof) {
  return json_object({{"plays", std::to_string(proof.plays)},
                      {"statements", std::to_string(proof.statements)},
                      {"statements_reached", std::to_string(proof.statements_reached)},
                      {"lines_not_reached",
                       json_array(proof.lines_not_reached, [](LineNumber line) { return std::to_string(line); })}});
}

std::string json_of(const std::optional<ContestResult>& contest) {
  if (!contest) return "null";
  return json_object({{"lines", std::to_string(contest->limits.lines)},
                      {"width", std::to_string(contest->limits.width)},
                      {"lines_used", std::to_string(contest->lines_used)},
                      {"widest", std::to_string(contest->widest)},
                      {"fits", explain::json_bool(contest->fits())}});
}

/// Adds `line`, `file` and `file_line` to an object.
std::string with_place(std::string object, std::optional<LineNumber> line, const PlaceFinder& find_place) {
  const std::optional<PlaceInFile> place = line && find_place ? find_place(*line) : std::nullopt;
  object.back() = ',';
  return object + json_object({{"line", line ? std::to_string(*line) : "null"},
                               {"file", place ? json_string(place->file) : "null"},
                               {"file_line", place ? std::to_string(place->line) : "null"}})
                      .substr(1);
}

}  // namespace

std::string as_text(const Optimised& optimised) {
  const auto is_applied = [](const PassResult& pass) { return pass.state == PassResult::State::applied; };
  const auto is_off = [](const PassResult& pass) { return pass.state == PassResult::State::off; };
  const std::vector<PassResult>& passes = optimised.passes;
  std::string text =
      std::all_of(passes.begin(), passes.end(), is_off) ? "The program is left as it was.\n" : table_of(optimised);
  text += dangers_text(optimised);
  if (std::any_of(passes.begin(), passes.end(), is_applied)) text += proof_text(optimised.proof);
  if (!optimised.warnings.empty()) text += "\n";
  for (const std::string& warning : optimised.warnings) text += warning + "\n";
  if (!optimised.advice.empty()) text += "\nAdvice, for changes that are yours to make:\n";
  for (const auto& [line, message] : optimised.advice)
    text += "  Line " + std::to_string(line) + ": " + message + ".\n";
  return optimised.contest ? text + contest_text(*optimised.contest) : text;
}

std::string as_listing(const Optimised& optimised) {
  const Program& program = optimised.program;
  const bool would_lose_variables = !program.start && !program.variables.empty();
  return would_lose_variables ? listing::exact_listing(program) : listing::readable_listing(program, optimised.fixes);
}

std::string as_json(const Optimised& optimised, const PlaceFinder& find_place) {
  const auto danger = [&](const DangerFound& found) {
    return with_place(json_object({{"kind", json_string(found.danger.kind)},
                                   {"message", json_string(found.danger.message)},
                                   {"passes", json_array(found.passes, json_string)}}),
                      found.danger.line, find_place);
  };
  const auto advice = [&](const analysis::rewriting::Advice& piece) {
    return with_place(json_object({{"message", json_string(piece.message)}}), piece.line, find_place);
  };
  return json_object({{"version", "1"},
                      {"aim", json_string(optimised.aim == Aim::speed ? "speed" : "size")},
                      {"before", json_of(optimised.before)},
                      {"after", json_of(optimised.after)},
                      {"passes", json_array(optimised.passes, [](const PassResult& pass) { return json_of(pass); })},
                      {"dangers", json_array(optimised.dangers, danger)},
                      {"advice", json_array(optimised.advice, advice)},
                      {"warnings", json_array(optimised.warnings, json_string)},
                      {"proof", json_of(optimised.proof)},
                      {"contest", json_of(optimised.contest)},
                      {"listing", json_string(as_listing(optimised))},
                      {"text", json_string(as_text(optimised))}}) +
         "\n";
}

}  // namespace fivebyte::spectrum::optimising
