#include "player/speaker.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace fivebyte::player {
namespace {

constexpr double tstates_a_sample = double{machine::tstates_a_second} / sample_rate;

}  // namespace

Speaker::Speaker(double longest_silence) : longest_silence_(longest_silence * machine::tstates_a_second) {}

void Speaker::play(const machine::Sound& sound) {
  run_to(sound.when);
  if (sound.tone.cycles == 0) {
    is_high_ = sound.is_high;
  } else {
    play_tone(sound.tone);
  }
  silence_left_ = longest_silence_;
}

void Speaker::play_tone(machine::Tone tone) {
  const double rest = is_high_ ? 1 : 0;
  for (int64_t cycles = std::llround(tone.cycles / speed_); cycles > 0; --cycles) {
    hold_level(rest + 0.5, tone.tstates_a_cycle / 2.0);
    hold_level(rest - 0.5, tone.tstates_a_cycle / 2.0);
  }
  now_ += tone.tstates();
}

void Speaker::run_to(uint64_t when) {
  if (when <= now_) return;
  const double silence = std::min(static_cast<double>(when - now_) / speed_, silence_left_);
  hold_level(is_high_ ? 1 : 0, silence);
  silence_left_ -= silence;
  now_ = when;
}

Samples Speaker::take_samples() { return std::exchange(samples_, {}); }

/// Each sample is the mean level over its span, so an edge between two samples does not bend the pitch.
void Speaker::hold_level(double level, double tstates) {
  while (filled_ + tstates >= tstates_a_sample) {
    const double part = tstates_a_sample - filled_;
    area_ += level * part;
    tstates -= part;
    finish_sample();
  }
  filled_ += tstates;
  area_ += level * tstates;
}

/// As with a real cone, a level that is held dies away.
void Speaker::finish_sample() {
  constexpr double loudness = 14'000, settling = 0.002;
  const double swing = area_ / tstates_a_sample - drift_;
  if (std::abs(swing) * loudness >= 0.5) drift_ += swing * settling;
  samples_.push_back(static_cast<int16_t>(std::lround(swing * loudness)));
  filled_ = area_ = 0;
}

}  // namespace fivebyte::player
