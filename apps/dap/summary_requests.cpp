// How the run stands, and where its time went.
#include "dap/session.hpp"
#include "listing/stored_lines.hpp"
#include "spectrum/run_text.hpp"

namespace fivebyte::dap {
namespace {

double seconds_of(uint64_t tstates) { return static_cast<double>(tstates) / machine::tstates_a_second; }

std::string utf8_of(const PrintedTail& printed) {
  std::string text;
  spectrum::append_utf8(text, printed.text());
  return text;
}

const char* ending_name(const spectrum::Outcome& outcome) {
  if (is_interruption(outcome)) return "interrupted";
  if (outcome.is_success()) return "finished";
  if (outcome.stop == spectrum::Stop::tape) return "tape";
  return outcome.stop == spectrum::Stop::report ? "error" : "crash";
}

Json ending_of(const spectrum::Spectrum& spectrum) {
  if (spectrum.spot() != spectrum::Spot::end) return nullptr;
  const spectrum::Outcome& outcome = spectrum.outcome();
  const std::optional<std::string_view> foreign = spectrum.foreign_statement();
  return {{"kind", ending_name(outcome)},
          {"report", describe(outcome)},
          {"line", outcome.line},
          {"foreign", foreign ? Json(*foreign) : Json()}};
}

std::vector<LineNumber> line_numbers(const Program& program) {
  std::vector<LineNumber> numbers;
  for (const listing::StoredLine& line : listing::split_lines(program.lines).lines) numbers.push_back(line.number);
  return numbers;
}

/// Null if there is none, or if the program has loaded another, whose lines are not the listing's.
const SourceMap* listing_of_profile(const Session& session) {
  const Program running = session.launched().spectrum().program();
  if (!session.listed) return nullptr;
  const bool is_same = running.lines.empty() || line_numbers(running) == line_numbers(session.listed->program());
  return is_same ? &*session.listed : nullptr;
}

}  // namespace

Json summary(Session& session, const Json& /*arguments*/) {
  const Debuggee& debuggee = session.launched();
  return {{"ending", ending_of(debuggee.spectrum())},
          {"usesOtherRom", debuggee.spectrum().machine().has_told_of_rom},
          {"screenText", utf8_of(debuggee.notes().screen)},
          {"printerText", utf8_of(debuggee.notes().printer)}};
}

Json profile(Session& session, const Json& /*arguments*/) {
  const vm::timing::Profiler& profiler = session.launched().notes().profiler.profile();
  if (!session.launch.is_profiled) throw Refusal("the program was not launched with \"profile\"");
  const SourceMap* const map = listing_of_profile(session);
  Json lines = Json::array();
  for (const auto& [number, spent] : profiler.lines()) {
    Json line = {{"number", number}, {"runs", spent.runs}, {"seconds", seconds_of(spent.time.busy())}};
    if (const MappedStatement* const first = map != nullptr ? map->find({number, 1}) : nullptr) {
      line["source"] = {{"path", map->paths()[first->file]}};
      line["line"] = first->begin.row + session.first_line;
    }
    lines.push_back(std::move(line));
  }
  return {{"seconds", seconds_of(profiler.total().busy())}, {"lines", lines}};
}

}  // namespace fivebyte::dap
