#include <fmt/core.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <string_view>

#include "cli/subcommands.hpp"
#include "language/utf8.hpp"
#include "platform/files.hpp"
#include "platform/system/process.hpp"

namespace fivebyte::cli {
namespace {

struct Subcommand {
  std::string_view name;
  std::string_view summary;
  int (*run)(Command&);
};

#define FIVEBYTE_ENTRY(name, summary) Subcommand{#name, summary, name##_command},
constexpr std::array subcommands = {FIVEBYTE_SUBCOMMANDS(FIVEBYTE_NO_GROUP, FIVEBYTE_ENTRY)};
#undef FIVEBYTE_ENTRY

/// What `fivebyte` alone stands for.
constexpr std::string_view default_subcommand = "prompt";

/// Empty unless the program is built to be passed around as one file, with no licence files beside it.
constexpr std::string_view licences =
#ifdef FIVEBYTE_LICENCES
#include FIVEBYTE_LICENCES
#endif
    "";

constexpr std::string_view overview_examples = R"(Examples:
  fivebyte play game.tap              Play a tape or a listing
  fivebyte run game.tap               Run it at full speed, and print its text
  fivebyte check game.bas             Find the lines that a Spectrum would refuse
  fivebyte explore game.bas           Find its bugs by playing it
  fivebyte tap game.bas -o game.tap   Make a tape from a listing
  fivebyte list game.tap              Make a listing from a tape
  fivebyte eval 1/2-.5                Work out an expression as the ROM does
)";

/// Scripts take each line that is indented by two spaces, up to the first blank line, for a command.
void print_commands() {
  fmt::print("Commands:\n");
#define FIVEBYTE_TITLE(title) fmt::print(" {}\n", title);
#define FIVEBYTE_ROW(name, summary) fmt::print("  {:<11}{}\n", #name, summary);
  FIVEBYTE_SUBCOMMANDS(FIVEBYTE_TITLE, FIVEBYTE_ROW)
#undef FIVEBYTE_TITLE
#undef FIVEBYTE_ROW
}

void print_overview() {
  fmt::print("The ZX Spectrum's calculator and BASIC, bit for bit.\n\nUsage: fivebyte COMMAND [OPTIONS]\n\n");
  print_commands();
  fmt::print("\nOptions:\n  -h,--help  Show this help, or after a command, that command's\n");
  if (!licences.empty()) fmt::print("  --licences Show the licences of fivebyte and of the libraries in it\n");
  fmt::print("  --version  Show the version\n\n{}", overview_examples);
}

int run_subcommand(const std::string& name, const std::vector<std::string>& arguments) {
  for (const Subcommand& subcommand : subcommands) {
    if (subcommand.name != name) continue;
    Command command(name, std::string(subcommand.summary), arguments);
    return subcommand.run(command);
  }
  const char* kind = name.starts_with('-') ? "option" : "command";
  throw UserError(fmt::format("unknown {} '{}'\nTry 'fivebyte --help'.", kind, name));
}

int dispatch(std::vector<std::string> words) {
  if (words.empty()) words.emplace_back(default_subcommand);
  const std::string& first = words.front();
  if (first == "help" && words.size() > 1) return run_subcommand(words[1], {"--help"});
  if (first == "--help" || first == "-h" || first == "help") {
    print_overview();
  } else if (first == "--version") {
    fmt::print("fivebyte {}\n", FIVEBYTE_VERSION);
  } else if (!licences.empty() && (first == "--licences" || first == "--licenses")) {
    fmt::print("{}", licences);
  } else {
    return run_subcommand(first, {words.begin() + 1, words.end()});
  }
  return success;
}

int complain(const UserError& error) {
  std::fflush(stdout);
  std::fputs((language::harmless(error.what()) + "\n").c_str(), stderr);
  return unusable;
}

int run_command_line(int count, char** words) try {
  std::vector<std::string> arguments = platform::begin_process(count, words);
  if (const std::string rom = platform::environment("FIVEBYTE_ROM"); !rom.empty()) platform::keep_from_overwriting(rom);
  const int status = dispatch(std::move(arguments));
  if (std::fflush(stdout) == 0 && std::ferror(stdout) == 0) return status;
  return complain(UserError(std::string("cannot write to standard output: ") + std::strerror(errno)));
} catch (const HelpShown&) {
  return success;
} catch (const UserError& error) {
  return complain(error);
} catch (const std::exception& error) {
  return complain(UserError(error.what()));
}

}  // namespace
}  // namespace fivebyte::cli

int main(int argc, char** argv) { return fivebyte::cli::run_command_line(argc, argv); }
