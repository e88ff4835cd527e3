// Finding the edges in a recording.
#pragma once

#include <span>
#include <vector>

#include "formats/pulse_decoder.hpp"

namespace fivebyte::formats {

/// It hears the average of the last few samples, which removes hiss, less that of many, which removes hum and any
/// offset. An edge is where that passes a share of its usual size, so loudness and polarity do not matter.
class Ear {
 public:
  struct Tuning {
    float smoothing;  // how many T-states the short average covers
    float threshold;  // the share
    float memory;     // over how many seconds the usual size is taken
  };

  Ear(uint32_t rate, Tuning tuning);

  void hear(std::span<const int32_t> samples);
  std::vector<HeardBlock> finish();

 private:
  void note_edge(double sample);

  double tstates_a_sample_;
  size_t short_count_;
  size_t long_count_;
  float threshold_;
  float settling_;  // how much of the difference `loudness_` makes up at each sample

  std::vector<uint64_t> sums_;  // of all the samples so far, at each of the latest; they may wrap round
  uint64_t heard_ = 0;
  float loudness_ = 0;
  float previous_ = 0;
  float awaited_sign_ = 1;
  uint64_t last_edge_ = 0;
  PulseDecoder decoder_{PulseDecoder::Signal::recorded};
};

}  // namespace fivebyte::formats
