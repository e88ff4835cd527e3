#include "terminal/terminal.hpp"

#include <algorithm>

#include "platform/system/descriptors.hpp"
#include "player/notice.hpp"
#include "player/player.hpp"

namespace fivebyte::terminal {

bool has_terminal() {
  return platform::is_terminal(platform::standard_input) && platform::is_terminal(platform::standard_output);
}

bool is_in_foreground() { return has_terminal() && !platform::is_in_background(); }

std::string picture_of(const spectrum::Spectrum& spectrum) {
  const machine::Machine& m = spectrum.machine();
  const Bytes screen = spectrum.screen_with_report();
  player::View view{.border = m.border};
  std::copy(screen.begin(), screen.end(), view.screen.begin());
  TerminalPainter painter(platform::has_true_colour());
  painter.set_fonts(player::font_of(m.memory.all()), player::font_in_use(m.memory));
  return painter.paint_in_place(view, platform::terminal_size().columns);
}

Terminal::Terminal(bool is_mute)
    : loudspeaker_(is_mute ? nullptr : window::WindowLink::loudspeaker()), painter_(platform::has_true_colour()) {}

void Terminal::show(const player::View& view) {
  view_ = view;
  paint();
}

void Terminal::set_status(const player::Status& status) {
  status_ = status;
  paint();
}

void Terminal::paint() {
  if (view_ && hold_) platform::write_to_terminal(painter_.paint(*view_, status_, platform::terminal_size()));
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
  const bool is_suspended = std::erase(events, player::Event{player::Event::Kind::suspend}) != 0 ||
                            platform::take_signal(platform::Signal::suspend);
  if (is_suspended) hold_->mode.suspend();
  if (platform::take_signal(platform::Signal::resume) || platform::take_signal(platform::Signal::resize) ||
      is_suspended) {
    painter_.forget();
    paint();
  }
  return events;
}

player::Events read_terminal_keys(KeyDecoder& decoder, player::Seconds longest) {
  constexpr player::Seconds longest_gap_in_sequence(0.04);
  if (!platform::wait_until_readable(platform::standard_input, longest)) return {};
  player::Events events;
  do {
    const std::string bytes = platform::read_from_terminal();
    if (bytes.empty()) return {{player::Event::Kind::quit}};
    for (const player::Event& event : decoder.decode(bytes, player::WallClock::now())) events.push_back(event);
  } while (decoder.is_in_sequence() &&
           platform::wait_until_readable(platform::standard_input, longest_gap_in_sequence));
  for (const player::Event& event : decoder.give_up_sequence()) events.push_back(event);
  return events;
}

}  // namespace fivebyte::terminal
