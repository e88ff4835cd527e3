#include "player/sound_recorder.hpp"

namespace fivebyte::player {

void Recorder::play(machine::Tone tone, uint64_t when) {
  if (has_room_at(when)) speaker_.play(tone, when);
}

void Recorder::write_port(uint16_t port, uint8_t value, uint64_t when) {
  if (speaker_.is_moved_by(port, value) && has_room_at(when)) speaker_.write_port(port, value, when);
}

bool Recorder::has_room_at(uint64_t when) {
  if (!start_) start_ = when;
  is_cut_short_ = when - *start_ >= uint64_t{most_minutes} * 60 * machine::tstates_a_second;
  return !is_cut_short_;
}

}  // namespace fivebyte::player
