#include "cli/subcommands.hpp"
#include "formats/files.hpp"

namespace fivebyte::cli {

int tap_command(Command& command) {
  std::string input;
  std::string output;
  command.positional("FILE", input, "A tape, or - for standard input");
  command.option("-o,--output", "OUT", output, "The tape to write");
  command.example("game.tap -o copy.tap", "Copy a tape");
  command.parse();
  formats::write_file(output, formats::read_file(input));
  return success;
}

}  // namespace fivebyte::cli
