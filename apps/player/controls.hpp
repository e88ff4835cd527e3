// The player's side of the machine: the picture, the speed, and the keys that control the run and not the program.
#pragma once

#include <algorithm>
#include <optional>
#include <string>

#include "player/front.hpp"

namespace fivebyte::player {

enum class Order : uint8_t { none, break_key, carry_on, run_again, quit };

/// One of these lasts through all the runs of a program, so that the speed stays as it was set.
class Controls {
 public:
  Controls(Display& display, std::string name, double speed);

  Display& display() { return display_; }
  double speed() const;

  /// Sets the flash phase, and passes the view on if it looks different.
  void show(View view);

  /// `state` is a word for why no program is running, or is empty while one is.
  void set_stopped(std::string state);

  /// Gives whether the event was one of its own. Any other is for the Spectrum's keyboard.
  bool obey(Event::Kind kind);

  Order order() const { return order_; }

  /// Whether the order is to run again or to quit.
  bool is_run_over() const { return order_ >= Order::run_again; }

  /// Clears the order, if it is this one.
  bool take_order(Order order);

  /// Of two orders, the one that comes later in `Order` is kept.
  void give_order(Order order) { order_ = std::max(order_, order); }

 private:
  void change_speed(bool is_faster);
  void update_status();

  Display& display_;
  std::string name_, stopped_;
  double speed_;
  bool is_flat_out_;
  std::optional<View> shown_;
  Order order_ = Order::none;
};

}  // namespace fivebyte::player
