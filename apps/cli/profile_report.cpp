#include "cli/profile_report.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "language/utf8.hpp"

namespace fivebyte::cli {
namespace {

namespace timing = vm::timing;
using ProfiledLine = std::pair<LineNumber, timing::LineTime>;

double in_seconds(uint64_t tstates) { return static_cast<double>(tstates) / machine::tstates_a_second; }

double share_of(uint64_t part, uint64_t whole) {
  return whole == 0 ? 0 : static_cast<double>(part) / static_cast<double>(whole);
}

std::string percentage(uint64_t part, uint64_t whole) { return fmt::format("{:.1f}%", 100 * share_of(part, whole)); }

std::string line_text(const LineTexts& texts, LineNumber number) {
  const auto found = texts.find(number);
  return found != texts.end() ? found->second : "";
}

std::string shortened(const std::string& text) {
  constexpr size_t widest = 40;
  const std::u32string characters = language::decode_utf8(text);
  return characters.size() <= widest ? text : language::encode_utf8(characters.substr(0, widest - 3)) + "...";
}

std::string table_head(const timing::Time& time, bool is_finished) {
  const uint64_t whole_seconds = time.total() / machine::tstates_a_second;
  std::string head = fmt::format("A 48K Spectrum would take {:.3f} seconds", in_seconds(time.total()));
  if (whole_seconds >= 60)
    head += fmt::format(" ({}:{:02}:{:02})", whole_seconds / 3600, whole_seconds / 60 % 60, whole_seconds % 60);
  const auto part = [&](std::string_view what, uint64_t tstates) {
    return fmt::format("{:10.3f} {:>6}  {}\n", in_seconds(tstates), percentage(tstates, time.total()), what);
  };
  return head + (is_finished ? "" : " to get this far") + ", of which:\n" +
         part("searching for lines", time.line_search) + part("searching for variables", time.variable_search) +
         part("waiting in BEEP and PAUSE", time.waiting);
}

std::string table_row(const ProfiledLine& line, const LineTexts& texts, uint64_t whole) {
  const auto& [runs, statements, time] = line.second;
  return fmt::format("{:5} {:9} {:10} {:10.3f} {:>6} {:8.3f} {:9.3f}  {}\n", line.first, runs, statements,
                     in_seconds(time.total()), percentage(time.total(), whole), in_seconds(time.line_search),
                     in_seconds(time.variable_search), shortened(line_text(texts, line.first)));
}

/// For time that has no row of its own.
std::string table_remainder(const std::string& what, uint64_t tstates, uint64_t whole) {
  return fmt::format("{:<26} {:10.3f} {:>6}\n", what, in_seconds(tstates), percentage(tstates, whole));
}

Json& add_time(Json& object, const timing::Time& time) {
  return object.set("tstates", time.working)
      .set("seconds", in_seconds(time.total()))
      .set("line_search_seconds", in_seconds(time.line_search))
      .set("variable_search_seconds", in_seconds(time.variable_search))
      .set("waiting_seconds", in_seconds(time.waiting));
}

std::string callgrind_costs(const timing::Time& time) {
  return fmt::format("{} {} {} {}", time.total(), time.line_search, time.variable_search, time.waiting);
}

std::string callgrind_name(timing::Subroutine subroutine) {
  return subroutine ? fmt::format("GO SUB {}", *subroutine) : "main";
}

}  // namespace

std::string profile_table(const timing::Profiler& profiler, const LineTexts& texts, size_t most, bool is_finished) {
  const auto by_number = profiler.lines();
  std::vector<ProfiledLine> lines(by_number.begin(), by_number.end());
  std::stable_sort(lines.begin(), lines.end(), [](const ProfiledLine& a, const ProfiledLine& b) {
    return a.second.time.total() > b.second.time.total();
  });
  const size_t shown = most == 0 ? lines.size() : std::min(most, lines.size());
  const uint64_t whole = profiler.total().total();
  std::string table = table_head(profiler.total(), is_finished) +
                      "\n                                               Searching for\n"
                      " Line      Runs Statements    Seconds  Share    lines variables\n";
  uint64_t hidden = 0, in_lines = 0;
  for (size_t i = 0; i < lines.size(); ++i) {
    if (i < shown) table += table_row(lines[i], texts, whole);
    if (i >= shown) hidden += lines[i].second.time.total();
    in_lines += lines[i].second.time.total();
  }
  if (shown < lines.size()) table += table_remainder(fmt::format("{:5} more", lines.size() - shown), hidden, whole);
  return table + table_remainder("Starting", whole - in_lines, whole);
}

Json profile_json(const timing::Profiler& profiler, const LineTexts& texts, Json summary) {
  Json lines = Json::array();
  for (const auto& [number, line] : profiler.lines()) {
    Json entry = Json::object({{"line", number}, {"runs", line.runs}, {"statements", line.statements}});
    add_time(entry, line.time).set("share", share_of(line.time.total(), profiler.total().total()));
    lines.push(entry.set("text", line_text(texts, number)));
  }
  return add_time(summary, profiler.total()).set("lines", lines);
}

std::string profile_callgrind(const timing::Profiler& profiler, const std::string& file,
                              const std::map<LineNumber, uint32_t>& file_lines) {
  const auto position = [&](LineNumber number) -> uint32_t {
    if (const auto found = file_lines.find(number); found != file_lines.end()) return found->second;
    return file_lines.empty() && number != machine::direct_command ? number : 0;
  };
  std::string name = language::harmless(file);
  std::replace(name.begin(), name.end(), '\n', ' ');
  std::string text = fmt::format(
      "# callgrind format\nversion: 1\ncreator: fivebyte\ncmd: {0}\npositions: line\n"
      "events: TStates LineSearch VariableSearch Waiting\nsummary: {1}\n\nfl=(1) {0}\n",
      name, callgrind_costs(profiler.total()));
  for (const auto& [place, site] : profiler.sites()) {
    const uint32_t at = position(place.second);
    text += fmt::format("fn={}\n{} {}\n", callgrind_name(place.first), at, callgrind_costs(site.own.time));
    for (const auto& [called, calls] : site.calls) {
      text += fmt::format("cfn={}\ncalls={} {}\n{} {}\n", callgrind_name(called), calls.count, position(called), at,
                          callgrind_costs(calls.time));
    }
  }
  return text;
}

}  // namespace fivebyte::cli
