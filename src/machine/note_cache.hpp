// What BEEP made of the notes that it played lately. Games play the same few again and again.
#pragma once

#include <array>
#include <fivebyte/number.hpp>
#include <optional>

namespace fivebyte::machine {

/// What BEEP gives to BEEPER.
struct NoteCounts {
  uint16_t cycles = 0, delay = 0;
};

class NoteCache {
 public:
  std::optional<NoteCounts> find(Number length, Number pitch) const {
    const Entry& entry = entries_[place(length, pitch)];
    return entry.length == length.bits() && entry.pitch == pitch.bits() ? std::optional(entry.counts) : std::nullopt;
  }

  void keep(Number length, Number pitch, NoteCounts counts) {
    entries_[place(length, pitch)] = {length.bits(), pitch.bits(), counts};
  }

 private:
  struct Entry {
    uint64_t length = UINT64_MAX, pitch = 0;  // no five bytes have that value
    NoteCounts counts;
  };

  static constexpr int place_bits = 7;

  /// Fibonacci hashing.
  static size_t place(Number length, Number pitch) {
    return (length.bits() * 3 + pitch.bits()) * 0x9E3779B97F4A7C15U >> (64 - place_bits);
  }

  std::array<Entry, 1 << place_bits> entries_{};
};

}  // namespace fivebyte::machine
