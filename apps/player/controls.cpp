#include "player/controls.hpp"

#include <algorithm>
#include <cstdio>
#include <utility>

#include "machine/clock.hpp"
#include "player/pace.hpp"

namespace fivebyte::player {
namespace {

bool is_flash_phase_swapped() {
  constexpr Seconds phase(16.0 * machine::tstates_a_frame / machine::tstates_a_second);
  return static_cast<uint64_t>(WallClock::now().time_since_epoch() / phase) % 2 != 0;
}

bool has_flashing_cell(const View& view) {
  const auto* attributes = view.screen.begin() + (machine::area::attributes - machine::area::pixels);
  return std::any_of(attributes, view.screen.end(), [](uint8_t attribute) { return attribute >= 0x80; });
}

std::string speed_text(double speed) {
  if (speed == max_speed) return "speed max";
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "speed %g", speed);
  return speed == 1 ? "" : text.data();
}

}  // namespace

Controls::Controls(Display& display, std::string name, double speed)
    : display_(display),
      name_(std::move(name)),
      speed_(speed == max_speed ? 1 : speed),
      is_flat_out_(speed == max_speed) {
  update_status();
}

double Controls::speed() const { return is_flat_out_ ? max_speed : speed_; }

void Controls::set_stopped(std::string state) {
  stopped_ = std::move(state);
  update_status();
}

bool Controls::take_order(Order order) {
  if (order_ != order) return false;
  order_ = Order::none;
  return true;
}

void Controls::show(View view) {
  view.is_flashed = is_flash_phase_swapped() && has_flashing_cell(view);
  if (shown_ == view) return;
  shown_ = view;
  display_.show(view);
}

bool Controls::obey(Event::Kind kind) {
  using enum Event::Kind;
  const bool is_running = stopped_.empty();
  switch (kind) {
    case break_key: give_order(is_running ? Order::break_key : Order::none); break;
    case interrupt: give_order(is_running && order_ == Order::none ? Order::break_key : Order::quit); break;
    case carry_on: give_order(is_running ? Order::none : Order::carry_on); break;
    case run_again: give_order(Order::run_again); break;
    case quit: give_order(Order::quit); break;
    case faster:
    case slower: change_speed(kind == faster); break;
    case flat_out: is_flat_out_ = !is_flat_out_; break;
    default: return false;
  }
  update_status();
  return true;
}

void Controls::change_speed(bool is_faster) {
  constexpr double slowest = 0.125, fastest = 1024;
  if (std::exchange(is_flat_out_, is_flat_out_ && is_faster)) return;
  if (is_faster ? speed_ < fastest : speed_ > slowest) speed_ *= is_faster ? 2 : 0.5;
}

void Controls::update_status() {
  const std::string pace = speed_text(speed());
  display_.set_status({name_, stopped_ + (stopped_.empty() || pace.empty() ? "" : "; ") + pace});
}

}  // namespace fivebyte::player
