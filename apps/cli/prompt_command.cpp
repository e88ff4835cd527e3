#include "cli/inputs.hpp"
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

}  // namespace

int prompt_command(Command& command) {
  std::optional<std::string> file, rom_path;
  formats::LoadOptions loading;
  command.positional("FILE", file, "A listing, a tape or a snapshot to put in memory, without running it");
  add_rom_option(command, rom_path);
  add_program_option(command, loading);
  add_listing_options(command, loading);
  command.details(
      "A line with a number goes into the program, and any other runs at once. Ctrl-C is BREAK, Tab completes a "
      "keyword, and LOAD and SAVE use files. .help lists the commands for debugging. 'fivebyte' alone is the same as "
      "'fivebyte prompt'.");
  command.example("game.bas", "Change a program, or step through it");
  command.example("--fix all", "A Spectrum without its two arithmetic bugs");
  command.parse();
  if (file == "-") throw command.usage_error("standard input is for the prompt, so FILE cannot be -");

  const Bytes rom = load_rom(rom_path);
  const std::optional<formats::Loaded> loaded = file ? std::optional(load_program(*file, loading)) : std::nullopt;
  prompt::LineReader reader;
  const spectrum::Settings settings{loading.fixes, machine::Clock::real, arbitrary_frame()};
  spectrum::Spectrum spectrum(rom, prompt::CommandAttendant::settings_for(reader, settings));
  if (loaded) put_in(spectrum, *loaded, file.value_or(""));
  spectrum::debugging::Debugger debugger(spectrum);
  prompt::Prompt prompt(reader, spectrum, debugger);
  if (loaded) prompt.note_load(loaded->following_blocks);
  return prompt.run() ? success : findings;
}

}  // namespace fivebyte::cli
