#include <fmt/core.h>

#include "cli/headless_run.hpp"
#include "cli/inputs.hpp"
#include "cli/profile_report.hpp"
#include "cli/run_files.hpp"
#include "cli/subcommands.hpp"
#include "formats/names.hpp"
#include "language/characters.hpp"
#include "listing/stored_lines.hpp"
#include "platform/files.hpp"
#include "platform/program_files.hpp"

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
  for (const listing::StoredLine& line : listing::split_lines(program.lines).lines) {
    std::string text = language::display_text(line.text);
    text.erase(text.find_last_not_of(' ') + 1).erase(0, text.find_first_not_of(' '));
    texts.emplace(line.number, std::move(text));
  }
}

/// Where each line is in the file, if that is a listing that can be read again.
std::map<LineNumber, uint32_t> lines_in_file(const HeadlessOptions& options) {
  std::map<LineNumber, uint32_t> lines;
  if (options.file == "-" || !platform::is_regular_file(options.file)) return lines;
  const formats::Input input = platform::open_file(options.file, options.load);
  const auto* const text = std::get_if<formats::DecodedText>(&input.content);
  if (text == nullptr) return lines;
  const listing::Listing listing = listing_in(input, options.load);
  for (const listing::ListedLine& line : listing.lines)
    if (!line.is_replaced && !line.spans.empty() && listing.source.file_of(line.number_span).name.empty())
      lines[line.number] = listing.source.line_number(line.spans.front());
  return lines;
}

void write_report(const std::string& path, const std::string& report) {
  platform::write_file(path, {reinterpret_cast<const uint8_t*>(report.data()), report.size()});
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
  if (callgrind) {
    for (const std::string& input : options.inputs()) refuse_to_overwrite(input, *callgrind);
    platform::reserve_output(*callgrind);
  }

  HeadlessRun run(options);
  const auto file_lines = callgrind ? lines_in_file(options) : std::map<LineNumber, uint32_t>();
  run.console().shows_output = false;
  vm::timing::Profiler profiler;
  const spectrum::Outcome outcome = run.go(&profiler, true);

  LineTexts texts;
  add_line_texts(texts, run.spectrum().program());
  add_line_texts(texts, run.program());  // which NEW or LOAD may have taken away
  if (callgrind) write_report(*callgrind, profile_callgrind(profiler, formats::input_name(options.file), file_lines));
  if (callgrind != "-") {
    const bool is_finished = outcome.is_success() && outcome.stop != machine::Stop::limit;
    write_report("-", as_json ? profile_json(profiler, texts, summary_of(outcome)).text()
                              : profile_table(profiler, texts, most_lines, is_finished));
  }
  return run.status();
}

}  // namespace fivebyte::cli
