#pragma once

#include <cstdint>
#include <initializer_list>

namespace fivebyte::spectrum::exploring {

/// One well-stirred number from two. The steps are those of SplitMix64.
constexpr uint64_t mix(uint64_t first, uint64_t second) {
  uint64_t bits = first * 0x9E3779B97F4A7C15 + second + 0x632BE59BD9B4E019;
  bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
  bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
  return bits ^ bits >> 31;
}

/// Random choices that are the same on every computer, as those of the standard library are not.
class Dice {
 public:
  explicit Dice(uint64_t seed) : seed_(seed) {}

  uint64_t roll() { return mix(seed_, ++rolls_); }
  uint32_t below(uint64_t count) { return (roll() >> 32) * count >> 32; }
  int between(int least, int most) { return least + static_cast<int>(below(most - least + 1)); }
  bool chance(int percent) { return between(0, 99) < percent; }

  /// From 1 to `most`, with each doubling about as likely as the last.
  uint32_t mostly_small(uint32_t most) {
    uint32_t doublings = 0;
    while (uint64_t{1} << doublings < most) ++doublings;
    const uint64_t bound = uint64_t{1} << below(doublings + 1);
    return 1 + below(bound < most ? bound : most);
  }

  template <class Items>
  const auto& pick(const Items& items) {
    return items[below(items.size())];
  }

  int pick(std::initializer_list<int> numbers) { return numbers.begin()[below(numbers.size())]; }

 private:
  uint64_t seed_;
  uint64_t rolls_ = 0;
};

}  // namespace fivebyte::spectrum::exploring
