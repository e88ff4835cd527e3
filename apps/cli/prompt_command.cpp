#include "cli/running.hpp"
#include "cli/subcommands.hpp"
#include "prompt/prompt.hpp"

namespace fivebyte::cli {

int prompt_command(Command& command) {
  spectrum::Settings settings{.clock = machine::Clock::real, .first_frame = arbitrary_frame()};
  std::optional<std::string> rom_path;
  add_rom_option(command, rom_path);
  command.fixes(settings.fixes);
  command.details(
      "A line with a number goes into the program, and any other runs at once. Ctrl-C is BREAK, Tab completes a "
      "keyword, and LOAD and SAVE use files. 'fivebyte' alone is the same as 'fivebyte prompt'.");
  command.example("--fix all", "A Spectrum without its two arithmetic bugs");
  command.parse();
  return prompt::run_prompt(load_rom(rom_path), settings) ? success : findings;
}

}  // namespace fivebyte::cli
