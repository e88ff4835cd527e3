// How long a 48K's ULA holds the Z80 up when both want the lower 16K of RAM.
#pragma once

#include <algorithm>
#include <cstdint>

namespace fivebyte::oracle {

enum class Display : uint8_t {
  none,    // no contention, no interrupts, and INKEY$ does not scan the keyboard
  always,  // every line is one of the picture's, so that the delay of a short probe hardly depends on when it runs
  real,    // with the interrupt
};

class Ula {
 public:
  static constexpr uint64_t frame = 69'888;

  explicit Ula(Display display) : display_(display) {}

  uint64_t delay() const { return delay_; }

  /// The Z80 puts an address on the bus for `times` cycles in a row, the first when it has worked for `tstates`.
  void contend(uint16_t address, uint64_t tstates, int times = 1) {
    if (address >> 14 != 1) return;
    for (int i = 0; i < times; ++i) delay_ += wait_at(tstates + i + delay_);
  }

 private:
  int wait_at(uint64_t time) const {
    constexpr uint64_t first = 14'335, line = 224, lines = 192, picture = 128;
    const uint64_t place = (time + frame - first) % frame;
    const bool is_picture_line = display_ == Display::always || (display_ == Display::real && place < lines * line);
    return is_picture_line && place % line < picture ? std::max(6 - static_cast<int>(place % 8), 0) : 0;
  }

  Display display_;
  uint64_t delay_ = 0;
};

}  // namespace fivebyte::oracle
