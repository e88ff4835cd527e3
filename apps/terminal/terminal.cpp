#include "terminal/terminal.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>

#include "player/notice.hpp"
#include "player/player.hpp"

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

bool is_in_foreground() { return has_terminal() && tcgetpgrp(STDIN_FILENO) == getpgrp(); }

std::string picture_of(const spectrum::Spectrum& spectrum) {
  const machine::Machine& m = spectrum.machine();
  const Bytes screen = spectrum.screen_with_report();
  player::View view{.border = m.border};
  std::copy(screen.begin(), screen.end(), view.screen.begin());
  TerminalPainter painter(has_true_colour());
  painter.set_fonts(player::font_of(m.memory.all()), player::font_in_use(m.memory));
  return painter.paint_in_place(view, terminal_size().columns);
}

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
  if (view_ && hold_) platform::write_to_terminal(painter_.paint(*view_, status_, terminal_size()));
}

void Terminal::set_aside(bool is_aside) {
  if (is_aside) return hold_.reset();
  hold_.emplace();
  painter_.forget();
  paint();
}

void Terminal::play(const player::Samples& samples) {
  if (loudspeaker_) loudspeaker_->play(samples);
}

void Terminal::hush() {
  if (loudspeaker_) loudspeaker_->hush();
}

player::Events Terminal::wait(player::Seconds longest) {
  if (!hold_) return {};
  player::Events events = read_terminal_keys(decoder_, longest);
  const bool is_suspended =
      std::erase(events, player::Event{player::Event::Kind::suspend}) != 0 || platform::take_signal(SIGTSTP);
  if (is_suspended) hold_->mode.suspend();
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
