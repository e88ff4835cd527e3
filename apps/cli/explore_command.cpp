#include <fmt/core.h>

#include <atomic>
#include <chrono>

#include "cli/explore_report.hpp"
#include "cli/inputs.hpp"
#include "cli/lcov_file.hpp"
#include "cli/progress_bar.hpp"
#include "cli/running.hpp"
#include "cli/subcommands.hpp"
#include "formats/names.hpp"
#include "formats/picture.hpp"
#include "platform/files.hpp"
#include "platform/ordered_work.hpp"
#include "platform/paths.hpp"
#include "platform/system/process.hpp"
#include "platform/system/signals.hpp"

namespace fivebyte::cli {
namespace {

namespace exploring = spectrum::exploring;

constexpr double usual_seconds_of_exploring = 10;

struct ExploreRequest {
  std::string file;
  formats::LoadOptions load;
  std::optional<std::string> rom, folder;
  std::optional<double> seconds;
  std::optional<uint64_t> statements;
  std::optional<size_t> jobs;
  uint64_t seed = 1;
  bool is_json = false, is_reasonable = false;
  LcovFile lcov;

  std::string name() const { return file == "-" ? "stdin" : formats::stem(file); }
  std::string findings_folder() const { return folder.value_or(name() + "-faults"); }
};

void declare_explore(Command& command, ExploreRequest& request) {
  command.positional("FILE", request.file, "A listing, a tape, a recording or a 48K snapshot, in an archive or not");
  command.real("--seconds", "N", request.seconds, 0, 1e6, "Search for this long (default 10)");
  command.integer("--statements", "N", request.statements, 1, INT64_MAX,
                  "Search for about this many statements instead, which gives the same result every time");
  command.integer("--seed", "N", request.seed, 0, INT64_MAX, "Another seed makes other choices (default 1)");
  command.flag("--reasonable", request.is_reasonable, "Give INPUT only answers that a sensible player might");
  command.option("--replays", "FOLDER", request.folder, "Where replays and screenshots go (default NAME-faults)");
  request.lcov.add_option(command);
  command.flag("--json", request.is_json, "Print the findings and the coverage as JSON");
  command.integer("--jobs", "N", request.jobs, 1, 256, "How many threads to use (default one for each core)");
  add_rom_option(command, request.rom);
  add_listing_options(command, request.load);
  add_program_option(command, request.load);
  command.details(
      "It plays the program over and over with keys and answers that a person could give, and goes on from wherever "
      "something new has happened. Each error that it meets is confirmed, and gets a short replay and a screenshot. "
      "Ctrl-C ends the search early.");
  command.details("The exit status is 1 if there are findings.");
  command.example("game.bas", "Look for faults for ten seconds");
  command.example("game.tap --seconds 300 --replays found", "Look for longer");
  command.example("game.bas --statements 50000000 --reasonable --lcov game.info",
                  "Test a game the same way every time");
}

/// Each thread takes the round's jobs until there are none left.
void run_round(exploring::Explorer& explorer, size_t jobs, platform::OrderedWork<bool>& work, size_t threads) {
  std::atomic<size_t> next = 0;
  std::vector<std::exception_ptr> failures(threads);
  for (size_t thread = 0; thread < threads; ++thread) {
    work.add(std::packaged_task<bool()>([&, thread] {
      // The others must have finished with `next` before a failure may leave this function.
      try {
        for (size_t job = next++; job < jobs; job = next++) explorer.run_job(job, thread);
      } catch (...) {
        failures[thread] = std::current_exception();
      }
      return true;
    }));
  }
  work.finish();
  for (const std::exception_ptr& failure : failures)
    if (failure) std::rethrow_exception(failure);
  explorer.end_round();
}

void search_until_done(exploring::Explorer& explorer, const ExploreRequest& request) {
  constexpr size_t thousandths = 1000;
  const auto began = std::chrono::steady_clock::now();
  const double seconds = request.seconds.value_or(request.statements ? 1e12 : usual_seconds_of_exploring);
  const size_t started = platform::usable_threads(request.jobs), threads = std::max<size_t>(started, 1);
  platform::OrderedWork<bool> work(threads > 1 ? threads : 0, [](bool /*is_done*/) {});
  const platform::SignalHandlers handlers({platform::Signal::interrupt});
  ProgressBar bar(thousandths);
  while (const size_t jobs = explorer.begin_round(threads)) {
    run_round(explorer, jobs, work, threads);
    const double taken = std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
    if (taken >= seconds || platform::take_signal(platform::Signal::interrupt)) explorer.wind_up();
    if (!bar.is_due()) continue;
    const exploring::Progress progress = explorer.progress();
    const double counted = static_cast<double>(progress.statements) / request.statements.value_or(UINT64_MAX);
    bar.show(thousandths * (taken >= seconds ? 1 : std::min(std::max(taken / seconds, counted), 1.0)),
             progress_text(progress));
  }
}

std::vector<FindingFiles> write_findings(const exploring::Explorer& explorer, const ExploreRequest& request) {
  const std::string folder = request.findings_folder();
  if (!explorer.findings().empty()) platform::make_folders(folder);
  std::vector<FindingFiles> written;
  for (const exploring::Finding& finding : explorer.findings()) {
    const spectrum::Outcome& outcome = finding.outcome;
    const char report = report_character(outcome.report);
    const std::string kind =
        outcome.stop != spectrum::Stop::report ? "stuck" : std::string(1, report == '?' ? '_' : report);
    std::string stem =
        platform::joined(folder, fmt::format("{}-{}-{}-{}", request.name(), outcome.line, outcome.statement, kind));
    while (std::any_of(written.begin(), written.end(),
                       [&](const auto& files) { return files.replay == stem + ".replay"; }))
      stem += '+';
    written.push_back({stem + ".replay", stem + ".png"});
    platform::write_file(written.back().replay, as_bytes(finding.replay));
    platform::write_file(written.back().screenshot, formats::screenshot_png(finding.screen, finding.border));
  }
  return written;
}

/// Throws before the search if its findings could not be written.
void check_folder_for_findings(const ExploreRequest& request) {
  const std::string folder = request.findings_folder();
  if (request.folder) platform::make_folders(folder);
  platform::require_writable(platform::is_folder(folder) ? platform::joined(folder, "finding.replay") : folder);
  if (platform::exists(folder) && !platform::is_folder(folder))
    throw UserError(folder, "this is not a folder, so name another with --replays");
}

}  // namespace

int explore_command(Command& command) {
  ExploreRequest request;
  declare_explore(command, request);
  command.parse();
  request.lcov.check({request.file, request.rom.value_or("")});
  const formats::Loaded loaded = load_program(request.file, request.load);
  const Bytes rom = load_rom(request.rom);
  spectrum::Spectrum trial(rom);
  start(trial, loaded, request.file);
  const FilePlaces places(request.file, request.load);
  check_folder_for_findings(request);

  exploring::Explorer explorer(loaded, rom,
                               {.fixes = request.load.fixes,
                                .seed = request.seed,
                                .statements = request.statements.value_or(UINT64_MAX),
                                .tries_unreasonable_answers = !request.is_reasonable});
  search_until_done(explorer, request);
  const ExploreReport report{explorer, request.file, places, request.seed, write_findings(explorer, request)};
  request.lcov.write(explorer.coverage(), request.file, places);
  fmt::print("{}", request.is_json ? report.json().text() : report.text());
  return explorer.findings().empty() ? success : findings;
}

}  // namespace fivebyte::cli
