#include "player/live_picture.hpp"

#include <algorithm>
#include <random>

#include "machine/clock.hpp"
#include "machine/graphics.hpp"

namespace fivebyte::player {
namespace {

using machine::tstates_a_frame;

/// The ULA draws a line in 224 T-states, and comes to the screen's first after 64 of them.
constexpr uint64_t time_of_row(size_t row) { return (64 - formats::picture_border + row) * 224; }

void undraw(View& view, machine::DrawnPoint point) {
  uint8_t& dots = view.screen[formats::dots_offset(point.x / 8, machine::plot_height - 1 - point.y)];
  const uint8_t dot = 0x80 >> point.x % 8;
  dots = point.was_ink ? dots | dot : dots & ~dot;
}

}  // namespace

uint64_t LivePicture::last_frame_start() const {
  return std::max<uint64_t>(ended_ / tstates_a_frame, 1) * tstates_a_frame - tstates_a_frame;
}

void LivePicture::add(const machine::Outputs& outputs, uint64_t began, uint64_t ended) {
  points_ = outputs.drawn_points;
  began_ = began;
  ended_ = ended;
  changes_.insert(changes_.end(), outputs.border_changes.begin(), outputs.border_changes.end());
  const auto is_past = [this](const machine::BorderChange& change) { return change.when < last_frame_start(); };
  const auto kept = std::partition_point(changes_.begin(), changes_.end(), is_past);
  if (kept != changes_.begin()) border_before_ = kept[-1].colour;
  changes_.erase(changes_.begin(), kept);
}

View LivePicture::at(uint64_t time, View view) const {
  if (time < ended_ && began_ < ended_) {
    const size_t due = points_.size() * (std::max(time, began_) - began_) / (ended_ - began_);
    for (size_t count = points_.size(); count > due; --count) undraw(view, points_[count - 1]);
  }
  if (changes_.empty()) return view;
  auto next = changes_.begin();
  uint8_t colour = border_before_;
  for (size_t row = 0; row < view.stripes.size(); ++row) {
    for (; next != changes_.end() && next->when <= last_frame_start() + time_of_row(row); ++next) colour = next->colour;
    view.stripes[row] = colour ^ view.border;
  }
  return view;
}

View loading_view(ByteView screen, uint64_t moment) {
  constexpr uint8_t blue = 1, yellow = 6;
  constexpr size_t rows_a_short_pulse = 4;
  View view{.border = blue};
  std::copy(screen.begin(), screen.end(), view.screen.begin());
  std::minstd_rand bits(moment + 1);
  for (size_t row = 0; row < view.stripes.size();) {
    const size_t width = rows_a_short_pulse << (bits() >> 8 & 1);
    for (size_t within = 0; within < 2 * width && row < view.stripes.size(); ++within)
      view.stripes[row++] = within < width ? 0 : blue ^ yellow;
  }
  return view;
}

}  // namespace fivebyte::player
