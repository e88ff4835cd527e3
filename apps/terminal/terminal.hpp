// Playing in a terminal.
#pragma once

#include "platform/system/signals.hpp"
#include "platform/system/terminal_mode.hpp"
#include "spectrum/spectrum.hpp"
#include "terminal/terminal_keys.hpp"
#include "terminal/terminal_painter.hpp"
#include "window/window_link.hpp"

namespace fivebyte::terminal {

/// Whether standard input and standard output are both a terminal.
bool has_terminal();

/// Whether a line can be read from it, as it cannot by a job in the background.
bool is_in_foreground();

/// The Spectrum's screen in colour, to be printed wherever the cursor is.
std::string picture_of(const spectrum::Spectrum& spectrum);

/// Its sound comes from the window's program, if that is there.
class Terminal : public player::Front {
 public:
  explicit Terminal(bool is_mute);

  void show(const player::View& view) override;
  void set_status(const player::Status& status) override;
  void set_fonts(const player::Font& standard, const player::Font& current) override {
    painter_.set_fonts(standard, current);
  }
  void set_aside(bool is_aside) override;
  void play(const player::Samples& samples) override;
  void hush() override;
  player::Events wait(player::Seconds longest) override;

 private:
  struct Hold {
    Hold()
        : mode(platform::TerminalMode::Kind::full_screen),
          signals{platform::Signal::resize, platform::Signal::suspend, platform::Signal::resume} {}

    platform::TerminalMode mode;
    platform::SignalHandlers signals;
  };

  void paint();

  std::unique_ptr<window::WindowLink> loudspeaker_;
  std::optional<Hold> hold_{std::in_place};
  TerminalPainter painter_;
  KeyDecoder decoder_;
  std::optional<player::View> view_;
  player::Status status_;
};

/// Waits for keys on standard input. Its end is a quit.
player::Events read_terminal_keys(KeyDecoder& decoder, player::Seconds longest);

}  // namespace fivebyte::terminal
