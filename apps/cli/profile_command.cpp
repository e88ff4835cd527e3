#include "cli/file_places.hpp"
#include "cli/headless_run.hpp"
#include "cli/inputs.hpp"
#include "cli/profile_report.hpp"
#include "cli/subcommands.hpp"
#include "formats/names.hpp"
#include "language/characters.hpp"
#include "listing/stored_lines.hpp"
#include "listing/text.hpp"
#include "platform/files.hpp"

namespace fivebyte::cli {
namespace {

void describe_profile(Command& command) {
  command.details(
      "The program runs as it does for `run`, but what it prints is not shown. Give a game some --keys and a limit, "
      "or press Ctrl-C: the profile is of the run so far.");
  command.details(
      "The ROM looks for a line from the start of the program, and for a variable from the first that was made. So "
      "busy loops, subroutines and DEF FN run faster near the top, and busy variables when they are set first.");
  command.example("plot.bas", "Show the slowest lines");
  command.example("game.tap --keys qqpp --max-statements 20000", "Profile the start of a game");
  command.example("plot.bas --callgrind callgrind.out", "Write the subroutines' calls for KCachegrind");
}

/// Lines that are there already keep their text.
void add_line_texts(LineTexts& texts, const Program& program) {
  for (const listing::StoredLine& line : listing::split_lines(program.lines).lines)
    texts.emplace(line.number, listing::trimmed(language::display_text(line.text)));
}

}  // namespace

int profile_command(Command& command) {
  HeadlessOptions options{.clock = "spectrum"};
  size_t most_lines = 20;
  bool as_json = false;
  std::optional<std::string> callgrind;
  options.add_options(command);
  command.integer("--top", "N", most_lines, 0, UINT16_MAX, "Show the N slowest lines, or all for 0. The default is 20");
  command.flag("--json", as_json, "Give every line that ran, as JSON");
  command.option("--callgrind", "OUT", callgrind, "Also write the profile in callgrind's format; - for that alone");
  describe_profile(command);
  command.parse();
  options.check(command);
  if (as_json && callgrind == "-") throw command.usage_error("--json and --callgrind - both want standard output");
  if (callgrind) reserve_output(*callgrind, options.inputs());

  HeadlessRun run(options);
  const auto file_lines =
      callgrind ? FilePlaces(options.file, options.load).lines_in(options.file) : std::map<LineNumber, uint32_t>();
  run.console().shows_output = false;
  vm::timing::Profiler profiler;
  const spectrum::Outcome outcome = run.go(&profiler, true);

  LineTexts texts;
  add_line_texts(texts, run.spectrum().program());
  add_line_texts(texts, run.program());  // which NEW or LOAD may have taken away
  if (callgrind) {
    const std::string profile = profile_callgrind(profiler, formats::input_name(options.file), file_lines);
    platform::write_file(*callgrind, as_bytes(profile));
  }
  if (callgrind != "-") {
    const bool is_finished = outcome.is_success() && outcome.stop != machine::Stop::limit;
    const std::string report = as_json ? profile_json(profiler, texts, summary_of(outcome)).text()
                                       : profile_table(profiler, texts, most_lines, is_finished);
    platform::write_file("-", as_bytes(report));
  }
  return run.status();
}

}  // namespace fivebyte::cli
