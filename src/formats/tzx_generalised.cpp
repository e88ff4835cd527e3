// The .tzx block of generalised data: a leader and data, each spelt in an alphabet of its own.
#include <optional>

#include "formats/fields.hpp"
#include "formats/tzx_blocks.hpp"

namespace fivebyte::formats::detail {
namespace {

/// The leader or the data. A symbol is a byte that says how it begins, then its pulses, which a zero may end early.
struct Spelling {
  /// From the six bytes that describe it.
  explicit Spelling(ByteView fields)
      : count(long_at(fields, 0)), symbol_size(1 + 2 * fields[4]), symbols(fields[5] == 0 ? 256 : fields[5]) {}

  /// Takes its alphabet and `stream_size` more bytes off the block, if they are there.
  bool take_from(ByteView& block, uint64_t stream_size) {
    if (count == 0) return true;
    if (symbols * symbol_size + stream_size > block.size()) return false;
    alphabet = block.first(symbols * symbol_size);
    stream = block.subspan(alphabet.size(), stream_size);
    block = block.subspan(alphabet.size() + stream.size());
    return true;
  }

  size_t bits_a_symbol() const {
    size_t bits = 0;
    while (size_t{1} << bits < symbols) ++bits;
    return bits;
  }

  ByteView symbol(size_t number) const { return alphabet.subspan(number * symbol_size, symbol_size); }

  uint64_t count;
  size_t symbol_size;
  size_t symbols;
  ByteView alphabet;
  ByteView stream;
};

enum class Beginning : uint8_t { edge, no_edge, low, high };

void play_symbol(ByteView symbol, TapePlayer& player) {
  const auto beginning = static_cast<Beginning>(symbol[0] & 3);
  for (size_t at = 1; at < symbol.size() && word_at(symbol, at) != 0; at += 2) {
    if (at > 1 || beginning == Beginning::edge) {
      player.toggle();
    } else if (beginning != Beginning::no_edge) {
      player.set_level(beginning == Beginning::high);
    }
    player.hold(word_at(symbol, at));
  }
}

/// Nothing unless the symbol is an edge and two pulses, as the ROM's bits are.
std::optional<TapePlayer::BitPulses> as_bit(ByteView symbol) {
  if (symbol.size() < 5 || Beginning{symbol[0]} != Beginning::edge) return std::nullopt;
  if (word_at(symbol, 1) == 0 || word_at(symbol, 3) == 0 || (symbol.size() > 5 && word_at(symbol, 5) != 0))
    return std::nullopt;
  return TapePlayer::BitPulses{word_at(symbol, 1), word_at(symbol, 3)};
}

/// The stream has a symbol's number and a word that says how often.
bool play_leader(const Spelling& leader, TapePlayer& player) {
  for (size_t at = 0; at < leader.stream.size(); at += 3) {
    if (leader.stream[at] >= leader.symbols) return false;
    for (size_t i = word_at(leader.stream, at + 1); i > 0 && player.spend(1); --i)
      play_symbol(leader.symbol(leader.stream[at]), player);
  }
  return true;
}

/// The stream has symbols' numbers, packed into as few bits as they need.
bool play_symbols(const Spelling& data, TapePlayer& player) {
  if (data.count == 0) return true;
  const auto zero = data.symbols == 2 ? as_bit(data.symbol(0)) : std::nullopt;
  const auto one = data.symbols == 2 ? as_bit(data.symbol(1)) : std::nullopt;
  if (zero && one) {
    player.bits(data.stream, data.count, *zero, *one, TapeBlock::Kind::decoded);
    return true;
  }
  const size_t width = data.bits_a_symbol();
  for (uint64_t i = 0; i < data.count && player.spend(1); ++i) {
    size_t number = 0;
    for (uint64_t bit = i * width; bit < (i + 1) * width; ++bit)
      number = number << 1 | (bit_at(data.stream, bit) ? 1 : 0);
    if (number >= data.symbols) return false;
    play_symbol(data.symbol(number), player);
  }
  return true;
}

}  // namespace

bool play_generalised(ByteView block, TapePlayer& player) {
  constexpr size_t header_size = 14;
  if (block.size() < header_size) return false;
  const uint16_t pause = word_at(block, 0);
  Spelling leader(block.subspan(2));
  Spelling data(block.subspan(8));
  block = block.subspan(header_size);
  if (!leader.take_from(block, 3 * leader.count) || !data.take_from(block, (data.count * data.bits_a_symbol() + 7) / 8))
    return false;
  if (data.count > 0) player.expect_data();
  const bool is_sound = play_leader(leader, player) && play_symbols(data, player);
  if (pause > 0) player.silence();
  return is_sound;
}

}  // namespace fivebyte::formats::detail
