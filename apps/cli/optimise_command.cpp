#include <fmt/format.h>

#include "cli/file_places.hpp"
#include "cli/inputs.hpp"
#include "cli/replay_files.hpp"
#include "cli/running.hpp"
#include "cli/subcommands.hpp"
#include "formats/names.hpp"
#include "formats/tape_writing.hpp"
#include "listing/directives.hpp"
#include "listing/text.hpp"
#include "platform/files.hpp"
#include "platform/program_files.hpp"
#include "spectrum/optimising/optimised_report.hpp"

namespace fivebyte::cli {
namespace {

namespace optimising = spectrum::optimising;

struct OptimiseOptions {
  std::string input;
  std::optional<std::string> output, rom;
  std::string aim, format;
  std::optional<size_t> lines, width;
  std::vector<std::string> replays;
  bool as_json = false;
  formats::LoadOptions load;
  optimising::Request request;
};

void declare_optimise(Command& command, OptimiseOptions& options) {
  optimising::Request& request = options.request;
  const auto skip = [&request](const std::string& names) {
    const std::set<std::string> known = optimising::pass_names();
    for (const std::string_view name : listing::split_at_commas(names)) {
      if (!known.contains(*request.skipped.emplace(name).first))
        throw std::invalid_argument(fmt::format("'{}' is not one of {}", name, fmt::join(known, ", ")));
    }
  };
  const auto keep = [&request](const std::string& lines) {
    for (const std::string_view line : listing::split_at_commas(lines))
      request.entries.insert(Command::whole_number(std::string(line), 0, listing::last_line_number));
  };
  command.positional("FILE", options.input, "A listing, a tape or a snapshot; - is standard input");
  command.choice("--for", "AIM", options.aim, {"size", "speed"}, "What to gain (default size)");
  command.option("-o,--output", "OUT", options.output, "The .tap, .tzx or .bas file to write; - is standard output");
  command.choice("--format", "KIND", options.format, {"tap", "tzx", "bas"}, "What to write, whatever OUT is called");
  command.integer("--lines", "N", options.lines, 1, listing::last_line_number, "Pack for a contest of N lines (10)");
  command.integer("--width", "N", options.width, 2, UINT16_MAX, "Pack for a contest with N characters a line (120)");
  command.option("--keep", "LINES", keep, "Lines that you start by hand, which keep their numbers");
  command.option("--skip", "PASSES", skip, "Leave these passes out");
  command.option("--replay", "FILE", options.replays, "Learn where the time goes from a replay; may be repeated");
  command.integer("--statements", "N", request.statements, 1000, 1'000'000'000,
                  "Explore for about N statements (1000000)");
  command.integer("--seed", "N", request.seed, 0, INT64_MAX, "Another seed makes other choices in exploring");
  command.flag("--json", options.as_json, "Give the report, and the new listing, as JSON");
  add_rom_option(command, options.rom);
  add_program_option(command, options.load);
  add_listing_options(command, options.load);
  command.details(
      "Each pass is kept only if the old program and the new show and sound the same in the plays that exploring "
      "finds. Without -o nothing is written. The status is 1 if a contest's limits are missed.");
  command.example("game.bas --for size -o small.tap", "Make it smaller");
  command.example("game.tap --for speed --replay level3.replay -o fast.tap", "Make it faster where you played it");
  command.example("game.bas --lines 10 --width 120 -o entry.bas", "Pack it for a contest");
}

std::string format_of_optimised(const Command& command, const OptimiseOptions& options) {
  if (!options.format.empty() || !options.output) return options.format;
  const std::string suffix = formats::extension(*options.output);
  if (suffix == ".tap" || suffix == ".tzx") return suffix.substr(1);
  if (suffix == ".bas" || suffix == ".txt" || *options.output == "-") return "bas";
  throw command.usage_error("'" + *options.output + "' does not end in .tap, .tzx or .bas; say which with --format");
}

void settle_optimise_options(const Command& command, OptimiseOptions& options) {
  const bool is_contest = options.lines || options.width;
  if (is_contest && options.aim == "speed") throw command.usage_error("--lines and --width do not go with --for speed");
  if (options.as_json && options.output == "-") throw command.usage_error("--json and -o - both want standard output");
  options.format = format_of_optimised(command, options);
  options.request.aim = options.aim == "speed" ? optimising::Aim::speed : optimising::Aim::size;
  options.request.fixes = options.load.fixes;
  const optimising::Contest usual;
  if (is_contest) options.request.contest = {options.lines.value_or(usual.lines), options.width.value_or(usual.width)};
  if (!options.output) return;
  std::vector<std::string> inputs = options.replays;
  inputs.insert(inputs.end(), {options.input, options.rom.value_or("")});
  reserve_output(*options.output, inputs);
}

spectrum::Replay guiding_replay(const std::string& path, const Program& program, ByteView rom) {
  spectrum::Replay replay = read_replay_file(path);
  for (const std::string& message : mismatches(replay, program, rom))
    print_message(formats::input_name(path), language::Severity::warning, message);
  return replay;
}

/// A tape's other blocks stay as they were, both before the program and after it.
language::Blocks optimised_tape(const formats::Input& input, const formats::Loaded& loaded, const Program& program) {
  language::Blocks blocks = formats::tape_of_program(program, loaded.following_blocks, input.name);
  if (const auto* const tape = std::get_if<formats::Tape>(&input.content)) {
    const language::Blocks old = whole_blocks(*tape);
    blocks.insert(blocks.begin(), old.begin(), old.end() - static_cast<ptrdiff_t>(loaded.following_blocks.size() + 2));
  }
  warn_of_lost_timings(input);
  return blocks;
}

Bytes optimised_file(const formats::Input& input, const formats::Loaded& loaded, const optimising::Optimised& optimised,
                     const OptimiseOptions& options) {
  if (options.format != "bas")
    return formats::write_tape(optimised_tape(input, loaded, optimised.program), options.format, *options.output);
  if (!loaded.following_blocks.empty())
    print_message(input.name, language::Severity::warning, "the blocks after the program are not in the listing");
  const std::string text = as_listing(optimised);
  return {text.begin(), text.end()};
}

std::string optimised_json(const optimising::Optimised& optimised, const OptimiseOptions& options) {
  const FilePlaces places(options.input, options.load);
  return as_json(optimised, [&](LineNumber line) {
    const std::optional<FilePlace> place = places.of(line);
    return place ? std::optional(optimising::PlaceInFile{place->file, place->line}) : std::nullopt;
  });
}

}  // namespace

int optimise_command(Command& command) {
  OptimiseOptions options;
  declare_optimise(command, options);
  command.parse();
  settle_optimise_options(command, options);
  const formats::Input input = platform::open_file(options.input, options.load);
  const formats::Loaded loaded = load(input, options.load);
  print_warnings(loaded.warnings);
  if (loaded.program.lines.empty()) throw UserError(input.name, "there is no BASIC program to optimise");
  const Bytes rom = load_rom(options.rom);
  spectrum::Spectrum trial(rom);
  start(trial, {loaded.program}, input.name);
  for (const std::string& path : options.replays)
    options.request.replays.push_back(guiding_replay(path, loaded.program, rom));

  const optimising::Optimised optimised = optimise(loaded, rom, options.request);
  if (options.output) platform::write_file(*options.output, optimised_file(input, loaded, optimised, options));
  if (options.output == "-") {
    fmt::print(stderr, "{}", as_text(optimised));
  } else {
    fmt::print("{}", options.as_json ? optimised_json(optimised, options) : as_text(optimised));
  }
  return !optimised.contest || optimised.contest->fits() ? success : findings;
}

}  // namespace fivebyte::cli
