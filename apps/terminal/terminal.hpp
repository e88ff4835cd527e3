// Playing in a terminal.
#pragma once

#include "terminal/terminal_keys.hpp"
#include "platform/terminal_mode.hpp"
#include "terminal/terminal_painter.hpp"
#include "window/window_link.hpp"

namespace fivebyte::player {

/// Whether standard input and standard output are both a terminal.
bool has_terminal();

/// Its sound comes from the window's program, if that is there.
class Terminal : public Front {
 public:
  explicit Terminal(bool is_mute);

  void show(const View& view) override;
  void set_status(const Status& status) override;
  void set_fonts(const Font& standard, const Font& current) override { painter_.set_fonts(standard, current); }
  void play(const Samples& samples) override;
  void hush() override;
  Events wait(Seconds longest) override;

 private:
  void paint();

  std::unique_ptr<WindowLink> loudspeaker_;
  TerminalMode mode_{TerminalMode::Kind::full_screen};
  SignalHandlers signals_{SIGWINCH, SIGTSTP, SIGCONT};
  TerminalPainter painter_;
  KeyDecoder decoder_;
  std::optional<View> view_;
  Status status_;
};

/// Waits for keys on standard input. Its end is a quit.
Events read_terminal_keys(KeyDecoder& decoder, Seconds longest);

}  // namespace fivebyte::player
