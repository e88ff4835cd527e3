#include "player/sound_recorder.hpp"

namespace fivebyte::player {

void Recorder::play(const machine::Sound& sound) {
  if (!start_) start_ = sound.when;
  is_cut_short_ = sound.when - *start_ >= uint64_t{most_minutes} * 60 * machine::tstates_a_second;
  if (!is_cut_short_) speaker_.play(sound);
}

}  // namespace fivebyte::player
