#include "formats/pzx.hpp"

#include "formats/fields.hpp"
#include "formats/tape_player.hpp"
#include "language/utf8.hpp"

namespace fivebyte::formats {
namespace {

constexpr size_t pzx_tag_size = 4;
constexpr size_t pzx_header_size = 8;

/// Here a pulse is a wait and then an edge. One of no length only changes the level, so it joins its neighbours.
class PzxPulses {
 public:
  PzxPulses(TapePlayer& player, bool is_high) : player_(player), is_high_(is_high) {}

  void play(uint32_t length) {
    if (length > 0) player_.set_level(is_high_);
    player_.hold(length);
    is_high_ = !is_high_;
  }

 private:
  TapePlayer& player_;
  bool is_high_;
};

/// A word with its top bit set is a count of repeats, and after that the high half of a long pulse.
bool play_puls(ByteView block, TapePlayer& player) {
  constexpr uint32_t mark = 0x8000;
  PzxPulses pulses(player, false);
  size_t at = 0;
  const auto next_word = [&]() -> uint32_t {
    at += 2;
    return at <= block.size() ? word_at(block, at - 2) : 0;
  };
  while (at < block.size() && !player.is_spent()) {
    uint32_t length = next_word();
    const uint32_t count = length > mark ? length - mark : 1;
    if (length > mark) length = next_word();
    if (length >= mark) length = (length - mark) << 16 | next_word();
    player.spend(length == 0 ? count : 0);
    for (uint32_t i = 0; i < count; ++i) pulses.play(length);
  }
  return at <= block.size();
}

bool is_two_pulses(ByteView words) { return words.size() == 4 && word_at(words, 0) != 0 && word_at(words, 2) != 0; }

/// The first level and the count of bits, a closing pulse, how many pulses make a zero and a one, those, and the bits.
bool play_data(ByteView block, TapePlayer& player) {
  constexpr size_t header_size = 8;
  if (block.size() < header_size) return false;
  const size_t count = long_at(block, 0) & INT32_MAX;
  const uint16_t closing = word_at(block, 4);
  const size_t data_start = header_size + 2 * (block[6] + block[7]);
  if (data_start + (count + 7) / 8 > block.size()) return false;
  const ByteView zero = block.subspan(header_size, 2 * block[6]);
  const ByteView one = block.subspan(header_size + zero.size(), 2 * block[7]);
  const ByteView data = block.subspan(data_start, (count + 7) / 8);
  if (is_two_pulses(zero) && is_two_pulses(one)) {
    player.bits(data, count, {word_at(zero, 0), word_at(zero, 2)}, {word_at(one, 0), word_at(one, 2)},
                TapeBlock::Kind::standard);
    if (closing > 0) player.silence();
    return true;
  }
  PzxPulses pulses(player, block[3] >= 0x80);
  for (size_t i = 0; i < count; ++i) {
    const ByteView words = bit_at(data, i) ? one : zero;
    if (!player.spend(words.size() / 4)) break;
    for (size_t at = 0; at < words.size(); at += 2) pulses.play(word_at(words, at));
  }
  pulses.play(closing);
  return true;
}

/// Texts in UTF-8, with zeros between them.
std::string pzx_text(ByteView texts) {
  std::string line;
  for (const char c : as_text(texts).substr(0, as_text(texts).find_last_not_of('\0') + 1))
    line += c == '\0' ? "; " : std::string(1, c == '\n' || c == '\r' ? ' ' : c);
  return language::harmless(line);
}

void play_pzx_block(std::string_view tag, ByteView block, TapePlayer& player) {
  constexpr size_t version_size = 2;
  if (tag == "PULS" || tag == "DATA") {
    if ((tag == "PULS" ? play_puls : play_data)(block, player)) return;
    player.describe(tag == "PULS" ? "pulses" : "data");
    player.complain(player.tape.blocks.size() - 1, "is damaged");
  } else if (tag == "PAUS" || tag == "STOP") {
    player.silence();
  } else if (tag == "BRWS") {
    player.describe("text", pzx_text(block));
  } else if (tag == "PZXT" && block.size() > version_size) {
    player.describe("archive info", pzx_text(block.subspan(version_size)));
  }
}

}  // namespace

bool is_pzx(ByteView file) {
  // The last byte of the first block's length tells it from a listing that begins with these letters.
  return file.size() >= pzx_header_size && as_text(file).starts_with("PZXT") && file[pzx_header_size - 1] == 0;
}

Tape read_pzx_tape(ByteView file) {
  TapePlayer player;
  ByteView rest = file;
  while (!rest.empty() && !player.is_spent()) {
    if (rest.size() < pzx_header_size || long_at(rest, pzx_tag_size) > rest.size() - pzx_header_size) {
      player.tape.damage.push_back("the block at byte " + std::to_string(file.size() - rest.size()) +
                                   " runs past the end of the file, and is not read");
      break;
    }
    const ByteView block = rest.subspan(pzx_header_size, long_at(rest, pzx_tag_size));
    play_pzx_block(as_text(rest.first(pzx_tag_size)), block, player);
    rest = rest.subspan(pzx_header_size + block.size());
  }
  return player.finish();
}

}  // namespace fivebyte::formats
