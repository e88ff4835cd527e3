#include "formats/tape_sound.hpp"

#include "formats/error.hpp"
#include "formats/pulse_decoder.hpp"
#include "formats/wav.hpp"

namespace fivebyte::formats {
namespace {

constexpr uint32_t sample_rate = 44'100;
constexpr uint64_t longest_tape = uint64_t{tstates_a_second} * 90 * 60;

/// In T-states. SA-BYTES, 04C2h.
namespace pulse {
constexpr uint32_t leader = 2168;
constexpr uint32_t first_sync = 667;
constexpr uint32_t second_sync = 735;
constexpr uint32_t zero = 855;
constexpr uint32_t one = 1710;
constexpr uint32_t closing = 945;  // ends the last bit with an edge
}  // namespace pulse

class Recorder {
 public:
  void record(ByteView block) {
    const int leader_pulses = block[0] < 0x80 ? 8063 : 3223;
    for (int i = 0; i < leader_pulses; ++i) put_pulse(pulse::leader);
    put_pulse(pulse::first_sync);
    put_pulse(pulse::second_sync);
    for (const uint8_t byte : block) put_byte(byte);
    put_pulse(pulse::closing);
    hold(silence, tstates_a_second);
  }

  const Bytes& samples() const { return samples_; }

 private:
  static constexpr uint8_t low = 16;
  static constexpr uint8_t silence = 128;
  static constexpr uint8_t high = 240;

  void put_byte(uint8_t byte) {
    for (int bit = 0x80; bit != 0; bit >>= 1) {
      const uint32_t length = (byte & bit) != 0 ? pulse::one : pulse::zero;
      put_pulse(length);
      put_pulse(length);
    }
  }

  void put_pulse(uint32_t length) {
    is_high_ = !is_high_;
    hold(is_high_ ? high : low, length);
  }

  /// Time is kept in T-states, so that rounding to samples does not build up.
  void hold(uint8_t level, uint64_t length) {
    time_ += length;
    if (time_ > longest_tape) throw UserError("the tape would play for more than the limit of 90 minutes");
    samples_.resize((time_ * sample_rate + tstates_a_second / 2) / tstates_a_second, level);
  }

  Bytes samples_;
  uint64_t time_ = 0;
  bool is_high_ = false;
};

}  // namespace

Bytes tape_sound(const language::Blocks& blocks) {
  Recorder recorder;
  for (const Bytes& block : blocks) {
    if (!block.empty()) recorder.record(block);
  }
  return wav(recorder.samples(), sample_rate);
}

}  // namespace fivebyte::formats
