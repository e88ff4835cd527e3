#include "cli/headless_run.hpp"

#include <fmt/core.h>

#include <cstring>

#include "cli/inputs.hpp"
#include "formats/names.hpp"
#include "language/utf8.hpp"
#include "spectrum/run_text.hpp"

namespace fivebyte::cli {
namespace {

machine::Clock clock_named(std::string_view name) {
  if (name == "real") return machine::Clock::real;
  return name == "frozen" ? machine::Clock::frozen : machine::Clock::spectrum;
}

std::string reading_too_long(const std::string& file) {
  const UserError error(formats::input_name(file),
                        "the time that --timeout allows ran out before the program was read");
  return language::harmless(error.what()) + "\n";
}

}  // namespace

void HeadlessOptions::add_options(Command& command) {
  command.positional("FILE", file, "A listing, a tape, a recording or a 48K snapshot, in an archive or not");
  command.option("--keys", "TEXT", keys, "Keys for INKEY$, IN and PAUSE 0. A newline is ENTER");
  command.integer("--max-statements", "N", max_statements, 0, INT64_MAX, "Stop as statement N+1 is about to begin");
  command.real("--timeout", "SECONDS", timeout, 0, 1e9, "Stop after this long, even in machine code or a wait");
  command.choice("--clock", "KIND", clock, {"real", "frozen", "spectrum"},
                 "The time that FRAMES counts (default " + clock + ")");
  replays.add_replay_option(command);
  add_rom_option(command, rom);
  add_listing_options(command, load);
  add_program_option(command, load);
}

void HeadlessOptions::check(const Command& command) {
  if (replays.replay_path() && !keys.empty())
    throw command.usage_error("a replay has its own keys, so --keys cannot be given too");
  replays.open(inputs(), load.fixes);
}

std::vector<std::string> HeadlessOptions::inputs() const {
  return {file, rom.value_or(""), replays.replay_path().value_or("")};
}

HeadlessRun::HeadlessRun(const HeadlessOptions& options)
    : options_(options),
      reading_limit_(options.timeout, reading_too_long(options.file)),
      loaded_(load_program(options.file, options.load)),
      rom_(load_rom(options.rom)),
      console_(formats::input_name(options.file), reading_limit_.lift()) {
  print_warnings(options.replays.warnings(loaded_.program, rom_));
  console_.playback = options.replays.playback(false);
}

spectrum::Outcome HeadlessRun::go(vm::Monitor* monitor, bool is_timed) {
  const bool is_real = options_.clock == "real";
  const spectrum::Settings settings{.fixes = options_.load.fixes,
                                    .clock = clock_named(options_.clock),
                                    .first_frame = is_real ? arbitrary_frame() : uint16_t{0},
                                    .statement_limit = options_.max_statements,
                                    .is_timed = is_timed,
                                    .monitor = monitor};
  spectrum_ = std::make_unique<spectrum::Spectrum>(rom_, options_.replays.applied_to(settings));
  start(*spectrum_, loaded_, options_.file);
  if (!options_.keys.empty()) spectrum_->give(spectrum::event::ScriptKeys{spectrum::script_keys(options_.keys)});
  console_.finish(*spectrum_);
  const spectrum::Outcome outcome = spectrum_->outcome();
  console_.streams.finish_line();
  options_.replays.write_recording(*spectrum_, loaded_.program);
  if (console_.streams.write_error() != 0) return outcome;
  fmt::print(stderr, "{}\n", report_text(*spectrum_, outcome));
  if (outcome.stop == machine::Stop::stopped && console_.streams.is_out_of_time())
    fmt::print(stderr, "The time ran out: --timeout is {} s.\n", options_.timeout.value_or(0));
  if (console_.playback) print_warnings(options_.replays.errors(*console_.playback));
  return outcome;
}

int HeadlessRun::status() const {
  if (const int error = console_.streams.write_error(); error != 0 && !console_.streams.is_pipe_closed())
    throw UserError(fmt::format("cannot write to standard output: {}", std::strerror(error)));
  const std::optional<spectrum::Playback>& playback = console_.playback;
  if (playback && !playback->unmet().empty()) return findings;
  return playback && playback->has_met_report() ? success : exit_status(spectrum_->outcome());
}

}  // namespace fivebyte::cli
