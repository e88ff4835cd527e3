// Holding the machine's time to the wall clock's.
#pragma once

#include <limits>

#include "machine/clock.hpp"
#include "player/front.hpp"

namespace fivebyte::player {

/// Speeds are multiples of a real Spectrum's.
constexpr double max_speed = std::numeric_limits<double>::infinity();

class Pace {
 public:
  double speed() const { return speed_; }

  /// From now on, with the machine at `tstates`.
  void start(double speed, uint64_t tstates) {
    speed_ = speed;
    start_tstates_ = tstates;
    start_ = WallClock::now();
  }

  /// How long it is until `tstates` are due. Time that was lost to a busy host is not made up in a rush.
  Seconds time_until(uint64_t tstates) {
    constexpr Seconds longest_lag(0.1);
    const Seconds due(static_cast<double>(tstates - start_tstates_) / (machine::tstates_a_second * speed_));
    const Seconds left = due - (WallClock::now() - start_);
    if (left < -longest_lag) start(speed_, tstates);
    return left;
  }

  /// The time that the player has reached, when the machine has run ahead to `tstates`.
  uint64_t position(uint64_t tstates) {
    const double lead = time_until(tstates).count();
    return lead <= 0 ? tstates : tstates - static_cast<uint64_t>(lead * machine::tstates_a_second * speed_);
  }

 private:
  double speed_ = 1;
  uint64_t start_tstates_ = 0;
  WallClock::time_point start_ = WallClock::now();
};

}  // namespace fivebyte::player
