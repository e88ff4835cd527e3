// The player's side of the machine: the front, the speed, and the keys that control the run and not the program.
#pragma once

#include <algorithm>
#include <functional>
#include <optional>

#include "player/front.hpp"

namespace fivebyte::player {

enum class Order : uint8_t { none, break_key, carry_on, run_again, quit };

/// It outlives each run of the program.
class Console {
 public:
  /// `other_events` is asked after each wait, for those that do not come through the front.
  Console(Front& front, std::string name, double speed, std::function<Events()> other_events = {});

  Front& front() { return front_; }
  double speed() const;

  /// Sets the flash phase, and passes the view on if it looks different.
  void show(View view);

  /// Comes back as soon as anything happens, with the events that are for the Spectrum's keyboard.
  Events wait(Seconds longest);

  /// While no program runs: keeps a picture up until there is an order.
  void linger(const View& view, std::string state);

  Order order() const { return order_; }
  /// Clears the order, if it is this one.
  bool take_order(Order order);
  /// The weightier of two orders stands.
  void give_order(Order order) { order_ = std::max(order_, order); }

 private:
  /// Gives whether the event was one of its own.
  bool obey(Event::Kind kind);
  void change_speed(bool is_faster);
  void update_status();

  Front& front_;
  std::string name_, stopped_;
  double speed_;
  bool is_flat_out_;
  std::function<Events()> other_events_;
  std::optional<View> shown_;
  Order order_ = Order::none;
};

}  // namespace fivebyte::player
