#pragma once

#include "language/bytes.hpp"
#include "machine/shared_queue.hpp"

namespace fivebyte::machine {

/// Keys for a run that nobody attends. Each is up for three looks at the keyboard, then down for three.
class KeyScript {
 public:
  static constexpr int looks_up = 3, looks_a_key = 6;

  void add(ByteView keys) { keys_.append(keys); }

  bool is_finished() const { return keys_.empty(); }

  /// The key that is down, or 0.
  uint8_t look() {
    if (keys_.empty()) return 0;
    const uint8_t key = looks_ < looks_up ? 0 : keys_.front();
    if (++looks_ == looks_a_key) advance();
    return key;
  }

  /// Lets go of a key that is down and presses the next. Gives 0 if there is none.
  uint8_t press() {
    if (looks_ >= looks_up) advance();
    if (keys_.empty()) return 0;
    looks_ = looks_up;
    return keys_.front();
  }

 private:
  void advance() {
    keys_.drop(1);
    looks_ = 0;
  }

  SharedQueue<uint8_t> keys_;
  int looks_ = 0;
};

}  // namespace fivebyte::machine
