#include <cstdio>
#include <stdexcept>

#include "cli/inputs.hpp"
#include "cli/play_session.hpp"
#include "cli/playground_play.hpp"
#include "cli/subcommands.hpp"
#include "formats/names.hpp"
#include "language/characters.hpp"
#include "language/utf8.hpp"
#include "platform/file_watch.hpp"
#include "platform/paths.hpp"
#include "platform/system/playground.hpp"
#include "platform/system/process.hpp"
#include "platform/system/signals.hpp"
#include "terminal/terminal.hpp"

namespace fivebyte::cli {
namespace {

struct PlayRequest : PlayOptions {
  std::optional<std::string> rom_path;
  double speed = 1;
  bool is_in_terminal = false;
  bool is_mute = false;
};

double speed_named(const std::string& text) try {
  return text == "max" ? player::max_speed : Command::real_number(text, 0.01, 100'000);
} catch (const std::invalid_argument&) {
  throw std::invalid_argument("'" + text + "' is neither max nor a number from 0.01 to 100000");
}

player::Arrows arrows_named(const std::string& text) {
  if (text == "kempston") return player::kempston_arrows;
  const std::string keys = language::spectrum_text(text);
  if (keys.size() != 4)
    throw std::invalid_argument("expected the four keys for up, down, left and right, as in qaop, or kempston");
  const ByteView key = as_bytes(keys);
  return {key[2], key[3], key[1], key[0]};
}

void declare_play(Command& command, PlayRequest& request) {
  const auto set_speed = [&request](const std::string& text) { request.speed = speed_named(text); };
  const auto set_arrows = [&request](const std::string& text) { request.arrows = arrows_named(text); };
  command.positional("FILE", request.file, "A listing, a tape or a snapshot");
  command.flag("--terminal", request.is_in_terminal, "Play in this terminal, as when there is no display");
  command.option("--speed", "N|max", set_speed, "Run N times as fast as a Spectrum (1)");
  command.flag("--watch", request.is_watched, "Run FILE again whenever it is saved");
  command.option("--arrows", "KEYS", set_arrows,
                 "The four keys to press for the up, down, left and right arrows, or kempston");
  command.flag("--mute", request.is_mute, "Make no sound");
  request.replays.add_record_option(command);
  request.replays.add_replay_option(command);
  add_rom_option(command, request.rom_path);
  add_program_option(command, request.loading);
  add_listing_options(command, request.loading);
  command.details(
      "Esc is BREAK, F5 runs the program again, F6 is CONTINUE and F10 quits. Page Up and Page Down change the "
      "speed, and Tab goes to max and back. In the window, Shift is CAPS SHIFT, Ctrl is SYMBOL SHIFT, and F11 fills "
      "the screen. In a terminal, Ctrl-C is BREAK and a second one quits.");
  command.details(
      "When the program stops, this terminal has a prompt at which to look at its variables, step back and change it. "
      "CONTINUE goes back to the game.");
  command.example("game.tap --arrows qaop", "Play a game whose keys are Q, A, O and P");
  command.example("picture.bas --watch --speed max", "See each change as it is saved");
}

/// The terminal is used for any option that the playground cannot follow.
bool suits_playground(const PlayRequest& request) {
  const bool has_own_rom = request.rom_path || !platform::environment("FIVEBYTE_ROM").empty();
  const bool has_replay = request.replays.replay_path() || request.replays.record_path();
  return !request.is_in_terminal && !request.is_watched && !request.is_mute && !has_own_rom && !has_replay &&
         request.arrows == player::cursor_keys && (request.speed == 1 || request.speed == player::max_speed);
}

/// Gives null if the terminal is to be used instead.
std::unique_ptr<player::Front> open_window(const PlayRequest& request) try {
  using Use = window::WindowLink::Use;
  if (request.is_in_terminal || !platform::has_display()) return nullptr;
  return std::make_unique<window::WindowLink>(request.is_mute ? Use::picture : Use::picture_and_sound);
} catch (const UserError& error) {
  if (!terminal::has_terminal()) throw;
  print_message("fivebyte", language::Severity::warning, error.cause() + "; playing in the terminal");
  return nullptr;
}

std::unique_ptr<player::Front> open_terminal(const PlayRequest& request) {
  if (terminal::has_terminal() && platform::environment("TERM") != "dumb")
    return std::make_unique<terminal::Terminal>(request.is_mute);
  throw UserError(std::string(request.is_in_terminal ? "" : "there is no display, and ") +
                  "standard input and output are not a terminal that can show a picture; 'fivebyte run' needs none");
}

player::Events outside_events(std::optional<platform::FileWatch>& watch) {
  using enum player::Event::Kind;
  player::Events events;
  if (platform::take_signal(platform::Signal::interrupt)) events.push_back({interrupt});
  if (platform::take_signal(platform::Signal::terminate) || platform::take_signal(platform::Signal::hang_up))
    events.push_back({quit});
  if (watch && watch->is_saved()) events.push_back({run_again});
  return events;
}

void play_until_left(PlaySession& session, const PlayRequest& request, std::optional<platform::FileWatch> watch) {
  std::unique_ptr<player::Front> front = open_window(request);
  const bool is_in_terminal = front == nullptr;
  if (is_in_terminal) front = open_terminal(request);
  const std::string name = formats::input_name(platform::name_of(request.file));
  const platform::SignalHandlers signals{platform::Signal::interrupt, platform::Signal::terminate,
                                         platform::Signal::hang_up};
  player::Controls controls(*front, language::harmless(name), request.speed);
  const auto wait = [&](player::Seconds longest) {
    player::Events events = front->wait(longest);
    for (const player::Event& event : outside_events(watch)) events.push_back(event);
    return events;
  };
  session.play(controls, wait, is_in_terminal);
}

}  // namespace

int play_command(Command& command) {
  PlayRequest request;
  declare_play(command, request);
  command.parse();
  if (request.is_watched && request.file == "-") throw command.usage_error("standard input cannot be watched");
  if (suits_playground(request) && platform::has_playground()) {
    play_in_playground(request.file, request.loading, request.speed == player::max_speed);
    return success;
  }
  request.replays.open({request.file, request.rom_path.value_or("")}, request.loading.fixes);
  request.rom = load_rom(request.rom_path);
  // The watch starts before the file is read, so that no save is missed.
  auto watch = request.is_watched ? std::optional(platform::FileWatch(request.file)) : std::nullopt;
  PlaySession session(request);
  play_until_left(session, request, std::move(watch));
  return session.finish();
}

}  // namespace fivebyte::cli
