// The window is a program of its own, so that the command line need not load SDL. This starts it and talks to it.
#pragma once

#include <sys/types.h>

#include <memory>

#include "player/front.hpp"

namespace fivebyte::window {

class WindowLink : public player::Front {
 public:
  enum class Use : uint8_t { picture_and_sound, picture, sound };

  /// Throws `UserError` if the program is missing, or a picture is wanted and there is no display.
  explicit WindowLink(Use use);
  WindowLink(const WindowLink&) = delete;
  ~WindowLink() override { close_link(); }

  /// For sound alone. Gives null if the program is missing.
  static std::unique_ptr<WindowLink> loudspeaker();

  void show(const player::View& view) override;
  void set_status(const player::Status& status) override;
  void play(const player::Samples& samples) override;
  void hush() override;
  player::Events wait(player::Seconds longest) override;

 private:
  void start_program(Use use);
  void await_window();
  void close_link();

  int socket_ = -1;
  pid_t process_ = 0;
};

/// Whether the environment names a display, or the system always has one.
bool has_display();

}  // namespace fivebyte::window
