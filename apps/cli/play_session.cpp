#include "cli/play_session.hpp"

#include "cli/inputs.hpp"
#include "language/utf8.hpp"
#include "platform/files.hpp"
#include "platform/program_files.hpp"
#include "player/notice.hpp"
#include "vm/timing/timer.hpp"
#include "z80/z80.hpp"

namespace fivebyte::cli {
namespace {

using player::Order;
using spectrum::Outcome;
using spectrum::Stop;

/// A long path would crowd the cause off the screen.
std::string without_folder(std::string message, const std::string& file) {
  const std::string name = file.substr(file.rfind('/') + 1);
  for (size_t at = 0; (at = message.find(file + ":", at)) != std::string::npos; at += name.size() + 1)
    message.replace(at, file.size(), name);
  return message;
}

/// What the Spectrum has no report for.
std::string notice_of(const spectrum::Spectrum& spectrum, const Outcome& outcome) {
  const bool blames_rom = spectrum.machine().has_told_of_rom && outcome.stop != Stop::report;
  if (outcome.stop == Stop::report && !spectrum.foreign_statement()) return "";
  return report_text(spectrum, outcome) + (blames_rom ? "\nIt may need the original ROM: see --rom." : "");
}

}  // namespace

PlaySession::PlaySession(PlayOptions options) : options_(std::move(options)) {
  if (!options_.is_watched) {
    loaded_ = load_program(options_.file, options_.loading);
    return;
  }
  platform::read_file(options_.file);  // a name that is wrong will not be mended by saving
  load();
}

void PlaySession::load() try {
  if (options_.file == "-") return;
  loaded_ = platform::load_file(options_.file, options_.loading);
  for (const std::string& warning : loaded_->warnings) tell(warning);
} catch (const UserError& error) {
  fail(error);
}

void PlaySession::play(player::Console& console, bool owns_terminal) {
  owns_terminal_ = owns_terminal;
  for (;;) {
    if (loaded_) play_once(console);
    if (!loaded_) show_error(console);
    if (!console.take_order(Order::run_again)) return;
    held_back_.clear();
    load();
  }
}

void PlaySession::show_error(player::Console& console) {
  const player::Font font = player::font_of(options_.rom);
  status_ = unusable;
  console.front().set_fonts(font, font);
  do {
    console.linger(with_notice(player::View{.border = 0}, without_folder(error_, options_.file), font), "error");
  } while (console.take_order(Order::carry_on));
}

/// On a Spectrum that has just been switched on. Comes back with the order to quit or to run again.
void PlaySession::play_once(player::Console& console) try {
  player::LiveHost host(console, loaded_->following_blocks, options_.arrows);
  const auto processor = z80::make_processor();
  vm::timing::Timer timer;
  spectrum::Spectrum spectrum(options_.rom, host,
                              {.fixes = options_.loading.fixes,
                               .clock = machine::Clock::spectrum,
                               .first_frame = arbitrary_frame(),
                               .monitor = &timer,
                               .processor = processor.get()});
  host.begin(spectrum.machine());
  Outcome outcome = start(spectrum, *loaded_, options_.file);
  for (;;) {
    spectrum.show_report();
    host.finish();
    status_ = outcome.stop == Stop::stopped ? success : exit_status(outcome);
    if (outcome.stop == Stop::stopped) return;
    tell(report_text(spectrum, outcome));
    console.linger(with_notice(host.view(), notice_of(spectrum, outcome), player::font_of(options_.rom)), "stopped");
    if (!console.take_order(Order::carry_on)) return;
    host.begin(spectrum.machine());
    outcome = spectrum.run_command(Bytes{token::continue_});
  }
} catch (const UserError& error) {
  if (!options_.is_watched) throw;
  fail(error);
}

void PlaySession::fail(const UserError& error) {
  loaded_.reset();
  error_ = error.what();
  tell(error_);
}

void PlaySession::tell(const std::string& message) {
  held_back_.push_back(language::harmless(message));
  if (!owns_terminal_) print_warnings(std::exchange(held_back_, {}));
}

int PlaySession::finish() {
  print_warnings(held_back_);
  return status_;
}

}  // namespace fivebyte::cli
