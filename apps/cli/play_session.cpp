#include "cli/play_session.hpp"

#include "cli/game_prompt.hpp"
#include "cli/inputs.hpp"
#include "language/utf8.hpp"
#include "platform/files.hpp"
#include "platform/paths.hpp"
#include "platform/program_files.hpp"
#include "player/notice.hpp"

namespace fivebyte::cli {
namespace {

using player::Order;
using spectrum::Outcome;
using spectrum::Stop;

/// A long path would crowd the cause off the screen.
std::string without_folder(std::string message, const std::string& file) {
  const std::string name = platform::name_of(file);
  for (size_t at = 0; (at = message.find(file + ":", at)) != std::string::npos; at += name.size() + 1)
    message.replace(at, file.size(), name);
  return message;
}

/// A message to draw over the screen, for an ending that the Spectrum's own report does not explain.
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

void PlaySession::play(player::Controls& controls, const WaitForEvents& wait, bool owns_terminal) {
  owns_terminal_ = owns_terminal;
  for (;;) {
    if (loaded_) play_once(controls, wait);
    if (!loaded_) show_error(controls, wait);
    if (!controls.take_order(Order::run_again)) return;
    held_back_.clear();
    load();
  }
}

void PlaySession::show_error(player::Controls& controls, const WaitForEvents& wait) {
  const player::Font font = player::font_of(options_.rom);
  const player::View view = with_notice(player::View{.border = 0}, without_folder(error_, options_.file), font);
  status_ = unusable;
  controls.display().set_fonts(font, font);
  controls.set_stopped("error");
  while (!controls.is_run_over()) {
    controls.show(view);
    for (const player::Event& event : wait(player::between_still_pictures)) controls.obey(event.kind);
    controls.take_order(Order::carry_on);
  }
}

/// On a Spectrum that has just been switched on. Comes back with the order to quit or to run again.
void PlaySession::play_once(player::Controls& controls, const WaitForEvents& wait) try {
  const ReplayFiles& replays = options_.replays;
  spectrum::Spectrum spectrum(options_.rom,
                              replays.applied_to(player::live_settings(options_.loading.fixes, arbitrary_frame())));
  start(spectrum, *loaded_, options_.file);
  for (const std::string& warning : replays.warnings(loaded_->program, options_.rom)) tell(warning);
  std::optional<spectrum::Playback> playback = replays.playback(true);
  std::optional<GamePrompt> game_prompt;
  const auto on_stop = [&](const Outcome& outcome) {
    if (spectrum.spot() != spectrum::Spot::end) return std::string();
    if (!game_prompt || !game_prompt->tells_of_stop()) tell(report_text(spectrum, outcome));
    return notice_of(spectrum, outcome);
  };
  player::Player player(controls, spectrum, options_.arrows, {.on_stop = on_stop});
  if (playback) player.follow(*playback);
  // A replay has no place for an edit, or for going back.
  if (terminal::is_in_foreground() && !playback && !replays.record_path()) {
    game_prompt.emplace(spectrum, player, controls, owns_terminal_);
    game_prompt->play(wait, [&] { print_warnings(std::exchange(held_back_, {})); });
  }
  while (!controls.is_run_over())
    for (const player::Event& event : wait(player.step())) player.hear(event);
  controls.display().hush();
  spectrum.give(spectrum::event::Halt{Stop::replay_ended});
  status_ = game_prompt ? game_prompt->status() : exit_status(spectrum.outcome());
  replays.write_recording(spectrum, loaded_->program);
  for (const std::string& error : playback ? replays.errors(*playback) : std::vector<std::string>()) tell(error);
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
