#include "formats/pulse_decoder.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

#include "language/tap.hpp"

namespace fivebyte::formats {
namespace {

// In T-states. LD-EDGE, 05E7h, takes about 410 and then counts in 59s; each limit is one of the ROM's counts.
constexpr uint32_t shortest_leader_pair = 3300;
constexpr uint32_t longest_leader_pair = 6700;
constexpr uint32_t longest_sync = 1100;
constexpr uint32_t longest_zero = 2480;
constexpr uint32_t longest_one = 5600;

/// Longer than the ones of a slow recording, so that a run of them is not taken for a leader.
constexpr uint32_t unmistakable_leader_pair = 3750;
constexpr uint32_t enough_leader_pulses = 512;
constexpr uint32_t enough_to_mend_a_leader = 16;
constexpr uint32_t most_leader_misses = 4;
/// The ROM is told how long a block is, and we are not. So many bits like a leader's are the next block's leader.
constexpr size_t bits_that_are_a_leader = 48;
constexpr size_t header_block_size = 19;

}  // namespace

bool PulseDecoder::can_read(uint32_t zero, uint32_t one) {
  return zero <= longest_zero && one > longest_zero && one < unmistakable_leader_pair;
}

void PulseDecoder::hear(uint32_t pulse) {
  pulse = std::min<uint32_t>(pulse, INT32_MAX);
  switch (state_) {
    case State::leader: hear_leader(pulse); break;
    case State::sync: state_ = State::first_half; break;
    case State::first_half:
      state_ = State::second_half;
      if (pulse > longest_one) end_block();
      break;
    case State::second_half:
      state_ = State::first_half;
      hear_bit(previous_, pulse);
      break;
  }
  previous_ = pulse;
  time_ += pulse;
}

void PulseDecoder::stop() {
  if (state_ == State::second_half) add_bit(2 * previous_ > longest_zero, false);
  end_block();
}

void PulseDecoder::hear_leader(uint32_t pulse) {
  const uint32_t pair = previous_ + pulse;
  const uint32_t shortest = signal_ == Signal::clean ? shortest_leader_pair : unmistakable_leader_pair;
  if (leader_pulses_ >= enough_leader_pulses && pulse <= longest_sync) {
    state_ = State::sync;
  } else if (pair >= shortest && pair <= longest_leader_pair) {
    if (leader_pulses_++ == 0) leader_start_ = time_;
    leader_pair_ = leader_pulses_ == 1 ? pair : (31 * leader_pair_ + pair) / 32;
    leader_misses_ = 0;
    if (leader_pulses_ == enough_to_mend_a_leader && time_ < mendable_until_) leader_pulses_ = enough_leader_pulses;
  } else if (leader_pulses_ < enough_leader_pulses || ++leader_misses_ > most_leader_misses ||
             pulse > longest_leader_pair) {
    if (leader_pulses_ > 0) end_block();
  }
}

void PulseDecoder::hear_bit(uint32_t first, uint32_t second) {
  // A block's last pulse may run on into the silence, and then only the first tells which bit it is.
  const bool by_first = 2 * first > longest_zero;
  const uint32_t pair = first + second;
  if (pair > longest_one) {
    add_bit(by_first, false);
    return end_block();
  }
  const bool bit = pair > longest_zero;
  const uint32_t due = leader_pair_ * (bit ? 1710 : 855) / 2168;
  if (7 * pair < 6 * due || 7 * pair > 8 * due) ++ragged_bits_;
  add_bit(bit, bit != by_first);
  const bool is_like_leader = pair >= std::max(unmistakable_leader_pair, leader_pair_ * 9 / 10);
  leader_like_bits_ = is_like_leader ? leader_like_bits_ + 1 : 0;
  if (leader_like_bits_ < bits_that_are_a_leader) return;
  const bool was_a_click = bits_ - leader_like_bits_ < 16;
  if (was_a_click) leader_pulses_ = 0;
  // The block's last bit may have run into the leader, and so look like a part of it.
  data_.resize((bits_ - leader_like_bits_ + 1) / 8);
  end_block();
  if (!was_a_click) leader_start_ = time_;
  leader_pulses_ = enough_leader_pulses;
}

void PulseDecoder::add_bit(bool bit, bool is_doubtful) {
  byte_ = byte_ << 1 | (bit ? 1 : 0);
  if (++bits_ % 8 != 0) return;
  data_.push_back(byte_);
  ends_in_doubt_.push_back(is_doubtful);
  if (std::exchange(ragged_bits_, 0) <= 1) ++neat_size_;
}

/// Ends the block at that size, if its checksum is good there.
bool PulseDecoder::accept_size(size_t size) {
  if (size < 2 || size > data_.size()) return false;
  const uint8_t parity = std::accumulate(data_.begin(), data_.begin() + size, uint8_t{0}, std::bit_xor<>());
  if (parity != 0 && (parity != 1 || !ends_in_doubt_[size - 1])) return false;
  data_.resize(size);
  data_.back() ^= parity;
  return true;
}

void PulseDecoder::find_end() {
  // Bytes of hiss that are dropped: many where something shows the true end, few where only the checksum does.
  constexpr size_t most_sure_hiss = 64;
  constexpr size_t most_hiss = 3;
  if (data_.empty()) return;
  if (data_[0] != language::data_flag) expected_ = 0;
  if (signal_ == Signal::clean) {
    accept_size(data_.size());
    return;
  }
  const size_t known = data_[0] == language::header_flag ? header_block_size : expected_;
  const bool is_near_known = known != 0 && data_.size() >= known && data_.size() <= known + most_sure_hiss;
  if (is_near_known && accept_size(known)) return;
  if (is_near_known && expected_ != 0) return data_.resize(known);
  const bool is_near_neat = expected_ == 0 && data_.size() <= neat_size_ + most_sure_hiss;
  if (is_near_neat && (accept_size(neat_size_) || accept_size(neat_size_ + 1))) return;
  for (size_t hiss = 0; hiss <= most_hiss && !accept_size(data_.size() - hiss);) ++hiss;
}

void PulseDecoder::end_block() {
  // To the ROM, both bits of a faster loader are zeros.
  if (std::all_of(data_.begin(), data_.end(), [](uint8_t byte) { return byte == 0; })) data_.clear();
  if (leader_pulses_ >= enough_leader_pulses) {
    find_end();
    mendable_until_ = data_.empty() && signal_ == Signal::recorded ? time_ + tstates_a_second / 4 : 0;
    blocks.push_back({data_, expected_, leader_start_, time_, neat_size_});
    const auto header = language::has_good_checksum(data_) ? language::read_header(data_) : std::nullopt;
    if (!data_.empty()) expected_ = header ? header->length + 2 : 0;
  }
  state_ = State::leader;
  data_.clear();
  ends_in_doubt_.clear();
  leader_pulses_ = 0;
  leader_misses_ = 0;
  bits_ = 0;
  ragged_bits_ = 0;
  neat_size_ = 0;
  leader_like_bits_ = 0;
}

}  // namespace fivebyte::formats
