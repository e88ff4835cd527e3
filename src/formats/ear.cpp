#include "formats/ear.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace fivebyte::formats {
namespace {

/// A whole wave of the leader, in T-states, so that the leader adds nothing to the long average.
constexpr double long_average = 2 * 2168;

}  // namespace

Ear::Ear(uint32_t rate, Tuning tuning)
    : tstates_a_sample_(static_cast<double>(tstates_a_second) / rate),
      short_count_(std::max(1L, std::lround(tuning.smoothing / tstates_a_sample_))),
      long_count_(short_count_ + 2 * std::lround((long_average - tuning.smoothing) / 2 / tstates_a_sample_)),
      threshold_(tuning.threshold),
      settling_(1 / (tuning.memory * static_cast<float>(rate))) {}

void Ear::hear(std::span<const int32_t> samples) {
  sums_.resize(long_count_ + samples.size());
  uint64_t* sums = sums_.data();
  for (size_t i = 0; i < samples.size(); ++i) sums[long_count_ + i] = sums[long_count_ + i - 1] + samples[i];
  // The short average lies in the middle of the long one. Each is scaled by the other's count, to keep them whole.
  const size_t margin = (long_count_ - short_count_) / 2;
  float loudness = loudness_;
  float previous = previous_;
  for (size_t i = 0; i < samples.size(); ++i) {
    const uint64_t near = sums[i + margin + short_count_] - sums[i + margin];
    const uint64_t far = sums[i + long_count_] - sums[i];
    const auto level = static_cast<float>(static_cast<int64_t>(near * long_count_ - far * short_count_));
    // The 1 keeps silence from taking the loudness down to numbers so small that arithmetic on them is slow.
    loudness = loudness * (1 - settling_) + (std::abs(level) + 1) * settling_;
    const float beyond = level * awaited_sign_ - threshold_ * loudness;
    if (beyond > 0) note_edge(static_cast<double>(heard_ + i) - beyond / std::max(std::abs(level - previous), beyond));
    previous = level;
  }
  loudness_ = loudness;
  previous_ = previous;
  heard_ += samples.size();
  sums_.erase(sums_.begin(), sums_.begin() + samples.size());
}

void Ear::note_edge(double sample) {
  const uint64_t time = std::max(last_edge_, static_cast<uint64_t>((sample + 1) * tstates_a_sample_));
  uint64_t pulse = time - std::exchange(last_edge_, time);
  // The decoder keeps the time by its pulses, so a long silence is not cut short but told in parts.
  for (; pulse > INT32_MAX; pulse -= INT32_MAX / 2) decoder_.hear(INT32_MAX / 2);
  decoder_.hear(pulse);
  awaited_sign_ = -awaited_sign_;
}

std::vector<HeardBlock> Ear::finish() {
  // The averages lag behind the sound, and a file may end with its last pulse.
  const auto last = static_cast<int32_t>(sums_.empty() ? 0 : sums_.back() - sums_[sums_.size() - 2]);
  hear(std::vector<int32_t>(long_count_, last));
  decoder_.stop();
  return std::move(decoder_.blocks);
}

}  // namespace fivebyte::formats
