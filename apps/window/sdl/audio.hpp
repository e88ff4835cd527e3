#pragma once

#include <SDL.h>

#include "language/bytes.hpp"

namespace fivebyte::window {

/// The sound card. With none, it is silent.
class Audio {
 public:
  explicit Audio(bool is_wanted);
  Audio(const Audio&) = delete;
  ~Audio();

  void play(ByteView samples);
  void hush();

 private:
  SDL_AudioDeviceID device_ = 0;
};

}  // namespace fivebyte::window
