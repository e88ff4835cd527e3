#include "terminal/terminal.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cstdlib>

namespace fivebyte::terminal {
namespace {

bool has_true_colour() {
  const char* value = std::getenv("COLORTERM");
  return value != nullptr && (std::string_view(value) == "truecolor" || std::string_view(value) == "24bit");
}

TerminalSize terminal_size() {
  winsize size{};
  if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_row == 0 || size.ws_col == 0) return {};
  return {size.ws_row, size.ws_col};
}

}  // namespace

bool has_terminal() { return isatty(STDIN_FILENO) != 0 && isatty(STDOUT_FILENO) != 0; }

Terminal::Terminal(bool is_mute)
    : loudspeaker_(is_mute ? nullptr : window::WindowLink::loudspeaker()), painter_(has_true_colour()) {}

void Terminal::show(const player::View& view) {
  view_ = view;
  paint();
}

void Terminal::set_status(const player::Status& status) {
  status_ = status;
  paint();
}

void Terminal::paint() {
  if (view_) platform::write_to_terminal(painter_.paint(*view_, status_, terminal_size()));
}

void Terminal::play(const player::Samples& samples) {
  if (loudspeaker_) loudspeaker_->play(samples);
}

void Terminal::hush() {
  if (loudspeaker_) loudspeaker_->hush();
}

player::Events Terminal::wait(player::Seconds longest) {
  player::Events events = read_terminal_keys(decoder_, longest);
  const bool is_suspended =
      std::erase(events, player::Event{player::Event::Kind::suspend}) != 0 || platform::take_signal(SIGTSTP);
  if (is_suspended) mode_.suspend();
  if (platform::take_signal(SIGCONT) || platform::take_signal(SIGWINCH) || is_suspended) {
    painter_.forget();
    paint();
  }
  return events;
}

player::Events read_terminal_keys(KeyDecoder& decoder, player::Seconds longest) {
  constexpr player::Seconds longest_gap_in_sequence(0.04);
  if (!platform::wait_until_readable(STDIN_FILENO, longest)) return {};
  player::Events events;
  do {
    const std::string bytes = platform::read_from_terminal();
    if (bytes.empty()) return {{player::Event::Kind::quit}};
    for (const player::Event& event : decoder.decode(bytes, player::WallClock::now())) events.push_back(event);
  } while (decoder.is_in_sequence() && platform::wait_until_readable(STDIN_FILENO, longest_gap_in_sequence));
  for (const player::Event& event : decoder.give_up_sequence()) events.push_back(event);
  return events;
}

}  // namespace fivebyte::terminal
