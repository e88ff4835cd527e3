// The Spectrum's one-bit loudspeaker, as samples. There is no I/O here: times are the machine's, in T-states.
#pragma once

#include <cstdint>
#include <vector>

#include "machine/clock.hpp"
#include "machine/outputs.hpp"

namespace fivebyte::player {

using Samples = std::vector<int16_t>;
constexpr uint32_t sample_rate = 44'100;

/// There are no samples until the first sound.
class Speaker {
 public:
  /// A silence is cut short after `longest_silence` seconds.
  explicit Speaker(double longest_silence);

  /// At another speed a tone keeps its pitch and changes its length. At an infinite one there is no sound.
  void set_speed(double speed) { speed_ = speed; }

  void play(const machine::Sound& sound);

  /// Makes the silence up to `when`.
  void run_to(uint64_t when);

  /// Those made since it was last asked.
  Samples take_samples();

 private:
  void play_tone(machine::Tone tone);
  void hold_level(double level, double tstates);
  void finish_sample();

  double longest_silence_;
  double silence_left_ = 0;
  double speed_ = 1;
  uint64_t now_ = 0;
  bool is_high_ = false;

  double filled_ = 0, area_ = 0;  // of the sample being made: T-states so far, and the level's integral over them
  double drift_ = 0;
  Samples samples_;
};

}  // namespace fivebyte::player
