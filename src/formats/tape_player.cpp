#include "formats/tape_player.hpp"

#include <algorithm>
#include <utility>

#include "formats/fields.hpp"
#include "formats/limits.hpp"

namespace fivebyte::formats {

void TapePlayer::hold(uint64_t tstates) { held_ += tstates; }

void TapePlayer::set_level(bool is_high) {
  if (is_high != is_high_) end_pulse();
  is_high_ = is_high;
}

void TapePlayer::pulse(uint64_t tstates) {
  toggle();
  hold(tstates);
}

void TapePlayer::end_pulse() {
  ++pulses_;
  if (held_ == 0) return;
  decoder_.hear(std::min<uint64_t>(std::exchange(held_, 0), UINT32_MAX));
  if (!decoder_.blocks.empty()) collect();
}

void TapePlayer::silence() {
  end_pulse();
  decoder_.stop();
  collect();
  for (const size_t index : std::exchange(unheard_, {})) complain(index, "holds nothing that the ROM could load");
}

void TapePlayer::collect() {
  for (HeardBlock& heard : std::exchange(decoder_.blocks, {})) {
    if (!heard.data.empty()) keep({heard_kind_, std::move(heard.data)});
    heard_kind_ = TapeBlock::Kind::decoded;
  }
}

void TapePlayer::keep(TapeBlock block) {
  if (block.holds_data()) unheard_.clear();
  bytes_ += block.data.size() + block.text.size();
  tape.blocks.push_back(std::move(block));
}

void TapePlayer::bits(ByteView data, size_t count, BitPulses zero, BitPulses one, TapeBlock::Kind kind) {
  end_pulse();
  if (decoder_.awaits_bit() && PulseDecoder::can_read(zero[0] + zero[1], one[0] + one[1]) && spend(2 * count)) {
    heard_kind_ = kind;
    for (size_t i = 0; i < count; ++i) {
      for (const uint32_t length : bit_at(data, i) ? one : zero) decoder_.hear(length);
    }
    return collect();
  }
  unheard_.clear();
  add({kind == TapeBlock::Kind::pure_data ? kind : TapeBlock::Kind::turbo, {data.begin(), data.end()}});
}

void TapePlayer::add(TapeBlock block) {
  if (block.holds_data()) silence();
  keep(std::move(block));
}

void TapePlayer::describe(std::string_view description, std::string text) {
  keep({TapeBlock::Kind::other, {}, 0, std::string(description), std::move(text)});
}

void TapePlayer::complain(size_t index, const std::string& cause) {
  tape.damage.push_back(block_name(index) + " (" + tape.blocks[index].description + ") " + cause);
}

void TapePlayer::expect_data() { unheard_.push_back(tape.blocks.size() - 1); }

bool TapePlayer::spend(uint64_t pulses) {
  pulses_ += pulses;
  return !is_spent();
}

bool TapePlayer::is_spent() const {
  return pulses_ > max_tape_pulses || bytes_ > max_input_size || tape.blocks.size() >= max_tape_blocks;
}

Tape TapePlayer::finish() {
  silence();
  if (is_spent()) tape.damage.emplace_back("only the first 100,000 blocks, 16 MiB or 50 million pulses are read");
  find_damage(tape);
  return std::move(tape);
}

}  // namespace fivebyte::formats
