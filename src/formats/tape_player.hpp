// Turning a tape that is described by its signal, as .tzx and .pzx tapes are, into its blocks.
#pragma once

#include <array>

#include "formats/pulse_decoder.hpp"
#include "formats/tape.hpp"

namespace fivebyte::formats {

class TapePlayer {
 public:
  using BitPulses = std::array<uint32_t, 2>;

  /// Goes on at the present level.
  void hold(uint64_t tstates);
  void set_level(bool is_high);
  void toggle() { set_level(!is_high_); }
  /// An edge, then a wait.
  void pulse(uint64_t tstates);
  void silence();

  /// The first `count` bits of `data`, each as two pulses. They go on from the leader or the bits before them if the
  /// ROM could read them so. If not they are a block of their own, for some other loader.
  void bits(ByteView data, size_t count, BitPulses zero, BitPulses one, TapeBlock::Kind kind);

  /// A block whose bytes are known, or one that is only described.
  void add(TapeBlock block);
  void describe(std::string_view description, std::string text = "");
  /// Notes what is wrong with a block that has been described.
  void complain(size_t index, const std::string& cause);

  /// The block just described is a sound, which should hold data.
  void expect_data();

  /// Counts work against the limits, and gives whether there is any left.
  bool spend(uint64_t pulses);
  bool is_spent() const;

  Tape finish();

  Tape tape;

 private:
  void end_pulse();
  void collect();
  void keep(TapeBlock block);

  PulseDecoder decoder_{PulseDecoder::Signal::clean};
  bool is_high_ = false;
  uint64_t held_ = 0;
  uint64_t pulses_ = 0;
  size_t bytes_ = 0;
  TapeBlock::Kind heard_kind_ = TapeBlock::Kind::decoded;
  std::vector<size_t> unheard_;  // the sounds since the last silence, if they have given no data yet
};

}  // namespace fivebyte::formats
