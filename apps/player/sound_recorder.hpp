// Keeping the sound of a run that does not wait.
#pragma once

#include <optional>

#include "player/speaker.hpp"

namespace fivebyte::player {

/// A recording goes from the first sound to the last.
class Recorder {
 public:
  /// A program that beeps for ever would otherwise fill the memory in seconds.
  static constexpr int most_minutes = 30;

  void play(const machine::Sound& sound);

  bool is_cut_short() const { return is_cut_short_; }
  Samples take_samples() { return speaker_.take_samples(); }

 private:
  Speaker speaker_{most_minutes * 60};
  std::optional<uint64_t> start_;
  bool is_cut_short_ = false;
};

}  // namespace fivebyte::player
