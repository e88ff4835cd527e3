#include <fmt/core.h>

#include "cli/audit_report.hpp"
#include "cli/headless_run.hpp"
#include "cli/lcov_file.hpp"
#include "cli/run_files.hpp"
#include "cli/subcommands.hpp"
#include "cli/trace.hpp"
#include "language/utf8.hpp"
#include "spectrum/debugging/wording.hpp"
#include "spectrum/inspection.hpp"

namespace fivebyte::cli {
namespace {

void describe_run(Command& command) {
  command.details(
      "What the program prints goes to standard output, and its report to standard error. INPUT takes a line of "
      "standard input for each item. Nothing waits: PAUSE n and BEEP return at once, and scroll? is answered. "
      "Ctrl-C is BREAK, and the files asked for are still written.");
  command.details("The exit status is 0 for report 0 or 9, NEW or the statement limit, and 1 for any other stop.");
  command.example("game.tap", "Run a tape");
  command.example("game.bas --replay level1.replay", "Play a replay, and check what it expects");
  command.example("picture.bas --screenshot picture.png", "Keep what it draws");
  command.example("game.bas --keys 'y5 ' --clock frozen --max-statements 5000", "Run the same way every time");
}

void print_variables(const spectrum::Spectrum& spectrum) {
  for (const language::SavedVariable& variable : variables_of(spectrum))
    fmt::print("{}\n", language::harmless(spectrum::debugging::variable_line(variable, spectrum.settings().fixes)));
}

}  // namespace

int run_command(Command& command) {
  HeadlessOptions options;
  RunFiles files;
  LcovFile lcov;
  bool is_traced = false, is_timed = false, is_audited = false, shows_variables = false;
  options.add_options(command);
  options.replays.add_record_option(command);
  files.add_options(command);
  lcov.add_option(command);
  command.flag("--trace", is_traced,
               "Print each statement to standard error as it runs. With lines after it, as in --trace 100-200, print "
               "only those, with the values that they assign");
  const std::optional<LineRange> traced_lines = take_traced_lines(command);
  command.flag("--variables", shows_variables, "Print the variables at the stop");
  command.flag("--timing", is_timed, "Count the T-states that the ROM would take");
  command.flag("--audit", is_audited, "List the lines at which a ROM bug changed a value");
  describe_run(command);
  command.parse();
  options.check(command);
  files.check(options.inputs());
  lcov.check(options.inputs());

  HeadlessRun run(options);
  run.console().kept.keeps_saved = files.save_to.has_value();
  run.console().kept.keeps_printed = files.printer.has_value();
  if (files.sound) run.console().kept.recorder.emplace();
  Trace trace(run.console(), traced_lines);
  spectrum::Audit audit;
  vm::Monitors monitors;
  std::optional<spectrum::exploring::Coverage> coverage;
  if (lcov.path) monitors.add(coverage.emplace(run.program()));
  if (is_audited) monitors.add(audit);
  if (is_traced) monitors.add(trace);
  const spectrum::Outcome outcome = run.go(monitors.combined(), is_timed);
  machine::Machine& m = run.spectrum().machine();
  if (shows_variables) print_variables(run.spectrum());
  Json summary = summary_of(outcome);
  if (outcome.stop == machine::Stop::stopped && run.console().streams.write_error() != 0) summary.set("stop", "output");
  if (is_timed) {
    const double seconds = static_cast<double>(m.tstates) / machine::tstates_a_second;
    fmt::print(stderr, "The ROM would take {} T-states, or {:.3f} seconds, apart from waiting.\n", m.tstates, seconds);
    summary.set("tstates", m.tstates);
  }
  if (is_audited) {
    print_audit(audit);
    summary.set("audit", audit_json(audit));
  }
  files.write(run.spectrum(), run.console().kept, summary);
  if (coverage) lcov.write(*coverage, options.file, FilePlaces(options.file, options.load));
  return run.status();
}

}  // namespace fivebyte::cli
