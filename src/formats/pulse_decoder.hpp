// Hearing blocks in a tape's pulses, by the measures of LD-BYTES, 0556h.
#pragma once

#include <cstdint>
#include <vector>

#include "language/bytes.hpp"

namespace fivebyte::formats {

inline constexpr uint32_t tstates_a_second = 3'500'000;

struct HeardBlock {
  Bytes data;           // with its flag and checksum; empty if nothing that the ROM could read followed the leader
  size_t expected = 0;  // the size that the header before it promised, if there was one
  uint64_t start = 0;   // of its leader, in T-states
  uint64_t end = 0;
  size_t neat_size = 0;  // how many of its bytes had bits of the right lengths, as hiss has not
};

/// A pulse is the time from one edge to the next, and a bit is two of them.
class PulseDecoder {
 public:
  /// A recording has hiss after each block, which must not be taken for more of it.
  enum class Signal : uint8_t { clean, recorded };

  explicit PulseDecoder(Signal signal) : signal_(signal) {}

  void hear(uint32_t pulse);
  /// Ends whatever was being heard.
  void stop();

  /// Whether the last thing heard was a block's sync pulse or one of its bits.
  bool awaits_bit() const { return state_ == State::first_half; }
  /// Whether the ROM would tell apart bits that last so long, each being two pulses.
  static bool can_read(uint32_t zero, uint32_t one);

  /// Those that have ended. The caller may take them away.
  std::vector<HeardBlock> blocks;

 private:
  enum class State : uint8_t { leader, sync, first_half, second_half };

  void hear_leader(uint32_t pulse);
  void hear_bit(uint32_t first, uint32_t second);
  void add_bit(bool bit, bool is_doubtful);
  void end_block();
  bool accept_size(size_t size);
  void find_end();

  Signal signal_;
  State state_ = State::leader;
  uint64_t time_ = 0;
  uint32_t previous_ = 0;

  uint64_t leader_start_ = 0;
  uint32_t leader_pulses_ = 0;
  uint32_t leader_misses_ = 0;   // in a row
  uint32_t leader_pair_ = 0;     // the usual length of two of its pulses
  uint64_t mendable_until_ = 0;  // a leader that a dropout broke may go on, if it does so by then

  Bytes data_;
  std::vector<bool> ends_in_doubt_;  // for each byte: its last bit's first pulse alone would make it the other bit
  uint8_t byte_ = 0;
  size_t bits_ = 0;
  size_t leader_like_bits_ = 0;  // in a row, up to the last
  size_t ragged_bits_ = 0;       // of this byte: those of a length that neither bit should have
  size_t neat_size_ = 0;         // how many bytes have had hardly any such
  size_t expected_ = 0;
};

}  // namespace fivebyte::formats
