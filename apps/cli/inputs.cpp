#include "cli/inputs.hpp"

#include <algorithm>
#include <cstdio>
#include <memory>
#include <stdexcept>

#include "language/fix_names.hpp"
#include "listing/text.hpp"
#include "platform/files.hpp"
#include "platform/listing_files.hpp"
#include "platform/program_files.hpp"

namespace fivebyte::cli {

void Command::fixes(Fixes& target) {
  const auto read = [&target](Text names) {
    for (const std::string_view name : listing::split_at_commas(names)) {
      if (!language::add_fix(target, name))
        throw std::invalid_argument("'" + std::string(name) + "' is not one of division, minus-65536, all");
    }
  };
  option("--fix", "NAMES", read, "Mend ROM bugs: division, minus-65536 or all");
}

void add_listing_options(Command& command, listing::ListingOptions& options) {
  const auto read = [&options](const std::string& name) {
    options.dialect = listing::dialect_named(name);
    if (!options.dialect)
      throw std::invalid_argument("'" + name + "' is not one of zmakebas, basin, bas2tap, listbasic, skoolkit");
  };
  const auto allow = [&options, folders = std::make_shared<std::vector<std::string>>()](const std::string& folder) {
    folders->push_back(folder);
    options.read_file = platform::listing_file_reader(*folders);
  };
  options.read_file = platform::listing_file_reader();
  command.fixes(options.fixes);
  command.option("--dialect", "NAME", read, "A listing's spelling: zmakebas, basin, bas2tap, listbasic or skoolkit");
  command.option("--allow-folder", "FOLDER", allow, "Let a listing use files in this folder too; may be repeated");
}

void add_listing_options(Command& command, formats::LoadOptions& options) {
  add_listing_options(command, static_cast<listing::ListingOptions&>(options));
  add_member_option(command, options);
}

void add_member_option(Command& command, formats::LoadOptions& options) {
  command.option("--member", "NAME", options.member, "Take this file from an archive, not the first with a program");
}

void add_program_option(Command& command, formats::LoadOptions& options) {
  const auto read = [&options](const std::string& text) {
    options.program = Command::whole_number(text, 1, 50'000) - 1;
  };
  command.option("--program", "N", read, "Take the tape's Nth program instead of its first");
}

void print_warnings(const std::vector<std::string>& warnings) {
  std::fflush(stdout);
  for (const std::string& warning : warnings) std::fputs((warning + "\n").c_str(), stderr);
}

void print_message(const std::string& file, language::Severity severity, const std::string& message) {
  print_warnings({language::describe(severity, message, file)});
}

formats::Loaded load_program(const std::string& path, const formats::LoadOptions& options) {
  formats::Loaded loaded = platform::load_file(path, options);
  print_warnings(loaded.warnings);
  return loaded;
}

Program program_of(const formats::Input& input, const formats::LoadOptions& options) {
  formats::LoadOptions for_reading = options;
  for_reading.allows_any_model = true;
  formats::Loaded loaded = load(input, for_reading);
  print_warnings(loaded.warnings);
  if (loaded.snapshot && loaded.program.lines.empty())
    throw UserError(input.name, "there is no BASIC program in the snapshot");
  return std::move(loaded.program);
}

void warn_of_lost_timings(const formats::Input& input) {
  const auto has_own_timings = [](const formats::TapeBlock& block) {
    return block.kind == formats::TapeBlock::Kind::turbo || block.kind == formats::TapeBlock::Kind::pure_data;
  };
  const auto* const tape = std::get_if<formats::Tape>(&input.content);
  if (tape == nullptr || std::none_of(tape->blocks.begin(), tape->blocks.end(), has_own_timings)) return;
  print_message(input.name, language::Severity::warning,
                "turbo and pure data blocks are written with the ROM's timings");
}

void refuse_to_overwrite(const std::string& input, const std::string& output) {
  if (platform::is_same_file(input, output)) throw UserError(output, "this is an input too, so it is not overwritten");
}

void reserve_output(const std::string& output, const std::vector<std::string>& inputs) {
  for (const std::string& input : inputs) refuse_to_overwrite(input, output);
  platform::reserve_output(output);
}

}  // namespace fivebyte::cli
