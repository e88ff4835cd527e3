// Running a program.
#include "explain/json_text.hpp"
#include "listing/listing.hpp"
#include "listing/stored_lines.hpp"
#include "spectrum/spectrum.hpp"
#include "vm/timing/profiler.hpp"
#include "wasm/page.hpp"
#include "wasm/page_front.hpp"
#include "wasm/page_host.hpp"
#include "wasm/positions.hpp"
#include "z80/default_rom.hpp"

namespace fivebyte::wasm {
namespace {

using explain::json_array;
using explain::json_bool;
using explain::json_object;
using explain::json_string;
using spectrum::Outcome;
using spectrum::Stop;
using vm::timing::Profiler;

std::string json_seconds(uint64_t tstates) {
  return std::to_string(static_cast<double>(tstates) / machine::tstates_a_second);
}

std::vector<LineNumber> line_numbers(const Program& program) {
  std::vector<LineNumber> numbers;
  for (const listing::StoredLine& line : listing::split_lines(program.lines).lines) numbers.push_back(line.number);
  return numbers;
}

/// Empty if the program has loaded another, whose lines are not the listing's.
std::string line_times(const listing::Listing& listing, const Program& in_memory, const Profiler& profiler) {
  if (!in_memory.lines.empty() && line_numbers(in_memory) != line_numbers(listing.program)) return "[]";
  const Positions positions(listing.source);
  const auto times = profiler.lines();
  std::vector<const listing::ListedLine*> reached;
  for (const listing::ListedLine& line : listing.lines) {
    if (!line.is_replaced && times.contains(line.number)) reached.push_back(&line);
  }
  return json_array(reached, [&](const listing::ListedLine* line) {
    const vm::timing::LineTime& spent = times.at(line->number);
    const listing::Span start = line->number_span.end != 0 ? line->number_span : line->spans.front();
    return json_object({{"number", std::to_string(line->number)},
                        {"from", std::to_string(positions.of(start.begin))},
                        {"runs", std::to_string(spent.runs)},
                        {"seconds", json_seconds(spent.time.working)}});
  });
}

std::string_view stop_name(const Outcome& outcome) {
  if (outcome.stop == Stop::machine_code) return "machine-code";
  if (outcome.stop == Stop::tape) return "tape";
  if (outcome.stop != Stop::report) return outcome.is_success() ? "finished" : "crash";
  switch (outcome.report) {
    case Report::ok: return "finished";
    case Report::stop_statement:
    case Report::break_into_program:
    case Report::break_cont_repeats:
    case Report::stop_in_input: return "paused";
    default: return "error";
  }
}

std::string ending(const spectrum::Spectrum& spectrum, const Outcome& outcome, const listing::Listing& listing,
                   const Profiler& profiler, PageHost& host) {
  const std::optional<std::string_view> foreign = spectrum.foreign_statement();
  return json_object({{"stop", json_string(stop_name(outcome))},
                      {"report", json_string(describe(outcome))},
                      {"line", std::to_string(outcome.line)},
                      {"foreign", foreign ? json_string(*foreign) : "null"},
                      {"hasReadRom", json_bool(spectrum.machine().has_told_of_rom)},
                      {"screenText", json_string(host.printed(machine::Device::screen))},
                      {"printerText", json_string(host.printed(machine::Device::printer))},
                      {"seconds", json_seconds(profiler.total().working)},
                      {"lines", line_times(listing, spectrum.program(), profiler)}});
}

void play(const listing::Listing& listing, const language::Blocks& tape, double speed, spectrum::Settings settings) {
  PageFront front;
  player::Console console(front, "", speed);
  PageHost host(console, tape, player::cursor_keys);
  Profiler profiler;
  settings.monitor = &profiler;
  spectrum::Spectrum spectrum(z80::default_rom(), host, settings);
  host.begin(spectrum.machine());
  Outcome outcome{.report = Report::out_of_memory, .statement = 1};
  if (spectrum.load(listing.program)) outcome = spectrum.run(listing.program.start);
  for (;;) {
    spectrum.show_report();
    host.finish();
    reply(ending(spectrum, outcome, listing, profiler, host));
    console.linger(host.view(), "stopped");
    if (!console.take_order(player::Order::carry_on)) return;
    host.begin(spectrum.machine());
    outcome = spectrum.run_command(Bytes{token::continue_});
  }
}

}  // namespace
}  // namespace fivebyte::wasm

void run(int fixes, int is_flat_out, int first_frame) {
  using namespace fivebyte;
  const spectrum::Settings settings{.fixes = wasm::fixes_of(fixes),
                                    .clock = machine::Clock::spectrum,
                                    .first_frame = static_cast<uint16_t>(first_frame)};
  wasm::play(listing::read_listing(wasm::argument(0), {settings.fixes}),
             language::read_tap(as_bytes(wasm::argument(1))).blocks, is_flat_out != 0 ? player::max_speed : 1,
             settings);
}
