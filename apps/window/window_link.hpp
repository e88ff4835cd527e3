// The window is a program of its own, so that the command line need not load SDL. This starts it and talks to it.
#pragma once

#include <memory>

#include "platform/system/companion.hpp"
#include "player/front.hpp"

namespace fivebyte::window {

class WindowLink : public player::Front {
 public:
  enum class Use : uint8_t { picture_and_sound, picture, sound };

  /// Throws `UserError` if the program is missing, or a picture is wanted and there is no display.
  explicit WindowLink(Use use);

  /// For sound alone. Gives null if the program is missing.
  static std::unique_ptr<WindowLink> loudspeaker();

  void show(const player::View& view) override;
  void set_status(const player::Status& status) override;
  void play(const player::Samples& samples) override;
  void hush() override;
  player::Events wait(player::Seconds longest) override;

 private:
  void await_window();

  std::unique_ptr<platform::Channel> channel_;
};

}  // namespace fivebyte::window
