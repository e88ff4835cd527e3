#include <fmt/core.h>

#include "cli/inputs.hpp"
#include "cli/replay_files.hpp"
#include "cli/running.hpp"
#include "cli/subcommands.hpp"
#include "prompt/prompt.hpp"

namespace fivebyte::cli {
namespace {

/// A program waits for RUN, and a snapshot for CONTINUE.
void put_in(spectrum::Spectrum& spectrum, const formats::Loaded& loaded, const std::string& file) {
  if (loaded.snapshot) return start(spectrum, loaded, file);
  if (!spectrum.load(loaded.program)) throw UserError(file, "the program does not fit in a 48K Spectrum");
}

/// The whole replay goes into the debugger's history, so the prompt opens at its end and can go back through it.
void play_into_history(spectrum::Playback playback, spectrum::Spectrum& spectrum,
                       spectrum::debugging::Debugger& debugger) {
  playback.work_through({[&](spectrum::Budget budget) { return debugger.advance(budget); },
                         [&](const spectrum::Event& event) { debugger.give(event); }});
  while (!playback.is_finished()) {
    if (!debugger.is_moving() && spectrum.spot() != spectrum::Spot::end) debugger.go(spectrum::debugging::Move::run);
    playback.advance(spectrum);
    spectrum.take_outputs();
  }
  debugger.pause();
  const spectrum::Outcome ended{
      .stop = spectrum::Stop::replay_ended, .line = spectrum.place().line, .statement = spectrum.place().statement};
  fmt::print(stderr, "{}\n", describe(spectrum.spot() == spectrum::Spot::end ? spectrum.outcome() : ended));
}

}  // namespace

int prompt_command(Command& command) {
  std::optional<std::string> file, rom_path;
  formats::LoadOptions loading;
  ReplayFiles replays;
  command.positional("FILE", file, "A listing, a tape or a snapshot to put in memory, without running it");
  replays.add_replay_option(command);
  add_rom_option(command, rom_path);
  add_program_option(command, loading);
  add_listing_options(command, loading);
  command.details(
      "A line with a number goes into the program, and any other runs at once. Ctrl-C is BREAK, Tab completes a "
      "keyword, and LOAD and SAVE use files. .help lists the commands for debugging. 'fivebyte' alone is the same as "
      "'fivebyte prompt'.");
  command.example("game.bas", "Change a program, or step through it");
  command.example("game.bas --replay crash.replay", "Play a replay, and then step back from where it ends");
  command.example("--fix all", "A Spectrum without its two arithmetic bugs");
  command.parse();
  if (file == "-") throw command.usage_error("standard input is for the prompt, so FILE cannot be -");

  if (replays.replay_path() && !file) throw command.usage_error("a replay needs the FILE that it is for");
  if (replays.replay_path() == "-")
    throw command.usage_error("standard input is for the prompt, so the replay cannot be -");
  replays.open({}, loading.fixes);

  const Bytes rom = load_rom(rom_path);
  const std::optional<formats::Loaded> loaded = file ? std::optional(load_program(*file, loading)) : std::nullopt;
  prompt::LineReader reader;
  const spectrum::Settings settings{loading.fixes, machine::Clock::real, arbitrary_frame()};
  spectrum::Spectrum spectrum(rom, replays.applied_to(prompt::CommandAttendant::settings_for(reader, settings)));
  std::optional<spectrum::Playback> playback = replays.playback(true);
  if (loaded && playback) {
    print_warnings(replays.warnings(loaded->program, rom));
    start(spectrum, *loaded, file.value_or(""));
  } else if (loaded) {
    put_in(spectrum, *loaded, file.value_or(""));
  }
  spectrum::debugging::Debugger debugger(spectrum);
  if (playback) play_into_history(std::move(*playback), spectrum, debugger);
  prompt::Prompt prompt(reader, spectrum, debugger);
  if (loaded) prompt.note_load(loaded->following_blocks);
  return prompt.run() ? success : findings;
}

}  // namespace fivebyte::cli
