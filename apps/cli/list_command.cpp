#include <fmt/core.h>

#include "cli/inputs.hpp"
#include "cli/subcommands.hpp"
#include "listing/escapes.hpp"
#include "listing/lister.hpp"
#include "platform/files.hpp"
#include "platform/program_files.hpp"

namespace fivebyte::cli {
namespace {

struct ListRequest {
  std::string input;
  std::string output = "-";
  bool is_exact = false;
  bool wants_all = false;
  formats::LoadOptions options;

  std::string listing(const Program& program) const {
    return is_exact ? listing::exact_listing(program) : listing::readable_listing(program, options.fixes);
  }
};

std::string list_all(const std::vector<formats::TapeProgram>& programs, const ListRequest& request) {
  std::string text;
  for (size_t i = 0; i < programs.size(); ++i) {
    const std::string lack =
        programs[i].missing > 0 ? fmt::format(", without its last {} bytes", programs[i].missing) : "";
    text += fmt::format("{}# Program {} of {}: \"{}\"{}\n", i == 0 ? "" : "\n", i + 1, programs.size(),
                        listing::spell_characters(as_bytes(programs[i].program.name)), lack);
    text += request.listing(programs[i].program);
  }
  return text;
}

std::string list_input(const formats::Input& input, const ListRequest& request) {
  const Program program = program_of(input, request.options);
  const auto* tape = std::get_if<formats::Tape>(&input.content);
  const auto programs = tape != nullptr ? programs_on(*tape) : std::vector<formats::TapeProgram>();
  if (programs.size() < 2) return request.listing(program);
  if (request.wants_all) return list_all(programs, request);
  if (request.options.program == 0) {
    print_message(input.name, language::Severity::note,
                  fmt::format("the first of {} programs; --program N or --all lists others", programs.size()));
  }
  return request.listing(program);
}

}  // namespace

int list_command(Command& command) {
  ListRequest request;
  command.positional("FILE", request.input, "A tape, a snapshot or a listing; - is standard input");
  command.flag("--exact", request.is_exact, "Keep every byte, with the name, start line and saved variables");
  add_program_option(command, request.options);
  command.flag("--all", request.wants_all, "List every program on the tape");
  command.option("-o,--output", "OUT", request.output, "Write to a file instead of standard output");
  add_listing_options(command, request.options);
  command.example("game.tap", "Read a program");
  command.example("--exact game.tzx -o game.bas", "Text from which 'fivebyte tap' makes the same program again");
  command.parse();
  if (request.wants_all && request.options.program > 0)
    throw command.usage_error("--all and --program cannot both be given");
  refuse_to_overwrite(request.input, request.output);
  request.options.allows_partial = true;
  platform::write_file(request.output,
                       as_bytes(list_input(platform::open_file(request.input, request.options), request)));
  return success;
}

}  // namespace fivebyte::cli
