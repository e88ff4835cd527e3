// Adding up the ROM's work.
#pragma once

#include <algorithm>
#include <fivebyte/detail/bits.hpp>

#include "machine/costs.hpp"

namespace fivebyte::machine {

#ifndef FIVEBYTE_ITEMISED_WORK

/// An amount of the ROM's work, in T-states.
using Work = uint64_t;

constexpr Work work_of(Cost cost, uint64_t count = 1) { return count * prices[static_cast<size_t>(cost)]; }
constexpr uint64_t tstates_of(Work work) { return work; }

#else

/// In the build that `./dev fit` makes, it is how often each piece has been done.
struct Work {
  std::array<uint64_t, prices.size()> counts{};

  constexpr Work& operator+=(const Work& more) {
    for (size_t i = 0; i < counts.size(); ++i) counts[i] += more.counts[i];
    return *this;
  }
  friend constexpr Work operator+(Work sum, const Work& more) { return sum += more; }
};

constexpr Work work_of(Cost cost, uint64_t count = 1) {
  Work work;
  work.counts[static_cast<size_t>(cost)] = count;
  return work;
}

constexpr uint64_t tstates_of(const Work& work) {
  uint64_t sum = 0;
  for (size_t i = 0; i < prices.size(); ++i) sum += work.counts[i] * prices[i];
  return sum;
}

#endif

/// Work, by its Part.
class Bill {
 public:
  static constexpr size_t parts = delay_rates[0].size();

  FIVEBYTE_INLINE void add(Cost cost, uint64_t count = 1) {
    add(part_of(cost), work_of(cost, count));
    delay_ += count * delay_of(cost);
  }
  FIVEBYTE_INLINE void add(Part part, const Work& work) { work_[static_cast<size_t>(part)] += work; }

  FIVEBYTE_INLINE void add(const Bill& more) {
#pragma GCC unroll 3
    for (size_t part = 0; part < parts; ++part) work_[part] += more.work_[part];
    delay_ += more.delay_;
  }

  /// For an LDIR or an LDDR.
  void add_block_move(uint16_t to, uint16_t from, uint32_t count) {
    const auto low_bytes = [count](uint32_t first) { return first < 0x8000 ? std::min(count, 0x8000 - first) : 0; };
    add(Cost::byte_moved, count);
    add(Cost::low_byte_read, low_bytes(from));
    add(Cost::low_byte_written, low_bytes(to));
  }

  const Work& work(Part part) const { return work_[static_cast<size_t>(part)]; }
  uint64_t tstates(Part part) const { return tstates_of(work(part)); }
  /// That of FIVEBYTE_DELAYS, in 16ths of a T-state.
  uint64_t delay() const { return delay_; }

  uint64_t total() const {
    uint64_t sum = 0;
    for (const Work& part : work_) sum += tstates_of(part);
    return sum;
  }

 private:
  std::array<Work, parts> work_{};
  uint64_t delay_ = 0;
};

}  // namespace fivebyte::machine
