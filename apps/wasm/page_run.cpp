// Running a program.
#include <memory>

#include "explain/json_text.hpp"
#include "listing/listing.hpp"
#include "listing/stored_lines.hpp"
#include "player/player.hpp"
#include "spectrum/run_text.hpp"
#include "spectrum/spectrum.hpp"
#include "vm/timing/profiler.hpp"
#include "wasm/page.hpp"
#include "wasm/page_front.hpp"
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
                        {"seconds", json_seconds(spent.time.busy())}});
  });
}

std::string_view stop_name(const Outcome& outcome) {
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

/// The end of what has been printed on a device, for copying and for screen readers.
class Tail {
 public:
  void add(ByteView text) {
    append(kept_, text);
    if (kept_.size() / 2 > most_kept) kept_.erase(kept_.begin(), kept_.end() - most_kept);
  }

  std::string utf8() const {
    std::string text;
    spectrum::append_utf8(text, ByteView(kept_).last(std::min<size_t>(kept_.size(), most_kept)));
    return text;
  }

 private:
  static constexpr int most_kept = 100'000;
  Bytes kept_;
};

spectrum::Settings with_monitor(spectrum::Settings settings, vm::Monitor& monitor) {
  settings.monitor = &monitor;
  return settings;
}

class PageRun {
 public:
  PageRun(listing::Listing listing, language::Blocks tape, double speed, const spectrum::Settings& settings)
      : listing_(std::move(listing)),
        controls_(front_, "", speed),
        spectrum_(z80::default_rom(), with_monitor(settings, profiler_)),
        player_(controls_, spectrum_, player::cursor_keys,
                {[this](const spectrum::Outputs& outputs) { keep(outputs); },
                 [this](const Outcome& outcome) { return tell_of_stop(outcome); }}) {
    // A program that does not fit has ended at once, with report 4.
    static_cast<void>(spectrum_.start(formats::Loaded{listing_.program, std::move(tape)}));
  }

  player::Player& player() { return player_; }

 private:
  void keep(const spectrum::Outputs& outputs) {
    screen_text_.add(outputs.screen_text);
    printer_text_.add(outputs.printer_text);
  }

  /// The page has its own place for messages, so none is drawn on the screen.
  std::string tell_of_stop(const Outcome& outcome) const {
    const std::optional<std::string_view> foreign = spectrum_.foreign_statement();
    reply(json_object({{"stop", json_string(stop_name(outcome))},
                       {"report", json_string(describe(outcome))},
                       {"line", std::to_string(outcome.line)},
                       {"foreign", foreign ? json_string(*foreign) : "null"},
                       {"hasReadRom", json_bool(spectrum_.machine().has_told_of_rom)},
                       {"screenText", json_string(screen_text_.utf8())},
                       {"printerText", json_string(printer_text_.utf8())},
                       {"seconds", json_seconds(profiler_.total().busy())},
                       {"lines", line_times(listing_, spectrum_.program(), profiler_)}}));
    return "";
  }

  listing::Listing listing_;
  PageFront front_;
  player::Controls controls_;
  Profiler profiler_;
  spectrum::Spectrum spectrum_;
  player::Player player_;
  Tail screen_text_, printer_text_;
};

/// A worker has one run.
std::unique_ptr<PageRun> current_run;

}  // namespace
}  // namespace fivebyte::wasm

void run(int fixes, int is_flat_out, int first_frame) {
  using namespace fivebyte;
  const spectrum::Settings settings = player::live_settings(wasm::fixes_of(fixes), first_frame);
  wasm::current_run = std::make_unique<wasm::PageRun>(listing::read_listing(wasm::argument(0), {settings.fixes}),
                                                      language::read_tap(as_bytes(wasm::argument(1))).blocks,
                                                      is_flat_out != 0 ? player::max_speed : 1, settings);
}

double step() { return fivebyte::wasm::current_run->player().step().count(); }

void hear(int kind, int character, int id) {
  fivebyte::wasm::current_run->player().hear(fivebyte::wasm::event_of(kind, character, id));
}
