// What a television would show of work that the engine does all at once.
#pragma once

#include <cstdint>
#include <vector>

#include "machine/outputs.hpp"
#include "player/front.hpp"

namespace fivebyte::player {

/// Times are the machine's, in T-states.
class LivePicture {
 public:
  explicit LivePicture(uint8_t border) : border_before_(border) {}

  /// The machine has run from `began` to `ended`, and given these out.
  void add(const machine::Outputs& outputs, uint64_t began, uint64_t ended);

  /// Takes out of `view` the points of lines and circles that are not yet due at `time`, and gives its border the
  /// stripes of the last whole frame.
  View at(uint64_t time, View view) const;

 private:
  uint64_t last_frame_start() const;

  std::vector<machine::DrawnPoint> points_;
  uint64_t began_ = 0, ended_ = 0;
  std::vector<machine::BorderChange> changes_;  // since the last whole frame began
  uint8_t border_before_;                       // as it was before `changes_`
};

/// A screen that has come from tape, within the blue and yellow stripes of loading. They differ with each `moment`.
View loading_view(ByteView screen, uint64_t moment);

}  // namespace fivebyte::player
