#include "window/sdl/audio.hpp"

#include "player/speaker.hpp"

namespace fivebyte::window {

Audio::Audio(bool is_wanted) {
  if (!is_wanted || SDL_InitSubSystem(SDL_INIT_AUDIO) != 0) return;
  const SDL_AudioSpec wanted{.freq = player::sample_rate, .format = AUDIO_S16SYS, .channels = 1, .samples = 512};
  device_ = SDL_OpenAudioDevice(nullptr, 0, &wanted, nullptr, 0);
  if (device_ != 0) SDL_PauseAudioDevice(device_, 0);
}

Audio::~Audio() {
  if (device_ != 0) SDL_CloseAudioDevice(device_);
}

/// Samples come a frame at a time and not quite evenly, so a sound starts behind a little silence.
void Audio::play(ByteView samples) {
  static const player::Samples cushion(player::sample_rate / 20);
  if (device_ == 0) return;
  if (SDL_GetQueuedAudioSize(device_) == 0) SDL_QueueAudio(device_, cushion.data(), cushion.size() * sizeof cushion[0]);
  SDL_QueueAudio(device_, samples.data(), samples.size());
}

void Audio::hush() {
  if (device_ != 0) SDL_ClearQueuedAudio(device_);
}

}  // namespace fivebyte::window
