#include "formats/tzx_blocks.hpp"

#include <algorithm>
#include <array>

#include "formats/csw.hpp"
#include "formats/fields.hpp"
#include "formats/limits.hpp"
#include "language/utf8.hpp"

namespace fivebyte::formats::detail {
namespace {

/// After its ID a block has a fixed part, whose last `count_size` bytes count the `unit`s that follow.
struct Framing {
  uint8_t id;
  uint8_t fixed_size;
  uint8_t count_size;
  uint8_t unit;
  std::string_view description;
};

constexpr std::array<Framing, 27> framings = {{
    {0x10, 4, 2, 1, "standard data"}, {0x11, 18, 3, 1, "turbo data"},
    {0x12, 4, 0, 0, "pure tone"},     {0x13, 1, 1, 2, "pulses"},
    {0x14, 10, 3, 1, "pure data"},    {0x15, 8, 3, 1, "direct recording"},
    {0x18, 4, 4, 1, "CSW recording"}, {0x19, 4, 4, 1, "generalised data"},
    {0x20, 2, 0, 0, "pause"},         {0x21, 1, 1, 1, "group start"},
    {0x22, 0, 0, 0, "group end"},     {0x23, 2, 0, 0, "jump"},
    {0x24, 2, 0, 0, "loop start"},    {0x25, 0, 0, 0, "loop end"},
    {0x26, 2, 2, 2, "call sequence"}, {0x27, 0, 0, 0, "return"},
    {0x28, 2, 2, 1, "select"},        {0x2A, 4, 4, 1, "stop if 48K"},
    {0x2B, 4, 4, 1, "signal level"},  {0x30, 1, 1, 1, "text"},
    {0x31, 2, 1, 1, "message"},       {0x32, 2, 2, 1, "archive info"},
    {0x33, 1, 1, 3, "hardware type"}, {0x34, 8, 0, 0, "emulation info"},
    {0x35, 20, 4, 1, "custom info"},  {0x40, 4, 3, 1, "snapshot"},
    {0x5A, 9, 0, 0, "glue"},
}};

/// The format promises that any block added to it will begin with its length.
Framing framing_of(uint8_t id) {
  const auto* known = std::find_if(framings.begin(), framings.end(), [id](const Framing& one) { return one.id == id; });
  return known != framings.end() ? *known : Framing{id, 4, 4, 1, "unknown"};
}

/// The last byte may not be used in full.
size_t bit_count(ByteView data, uint8_t used_bits) {
  return data.empty() ? 0 : 8 * (data.size() - 1) + (used_bits == 0 ? 8 : std::min<size_t>(used_bits, 8));
}

void pause_for(uint16_t milliseconds, TapePlayer& player) {
  if (milliseconds == 0) return;
  player.silence();
  player.set_level(false);
}

/// The pulse of a zero, that of a one, the bits used of the last byte, and the pause.
void play_pure_data(const TzxBlock& block, TapePlayer& player) {
  const uint32_t zero = word_at(block.fixed, 0);
  const uint32_t one = word_at(block.fixed, 2);
  player.bits(block.rest, bit_count(block.rest, block.fixed[4]), {zero, zero}, {one, one}, block.kind());
  pause_for(word_at(block.fixed, 5), player);
}

/// T-states a sample, the pause, and the bits used of the last byte. Then each bit is a sample.
void play_direct(const TzxBlock& block, TapePlayer& player) {
  const size_t count = bit_count(block.rest, block.fixed[4]);
  player.expect_data();
  for (size_t i = 0; i < count; ++i) {
    player.set_level(bit_at(block.rest, i));
    player.hold(word_at(block.fixed, 0));
  }
  pause_for(word_at(block.fixed, 2), player);
}

/// The pause, samples a second, the kind of packing and a count of pulses. Then the pulses, as in a .csw file.
bool play_csw_block(ByteView block, TapePlayer& player) {
  constexpr size_t header_size = 10;
  if (block.size() < header_size) return false;
  const auto pulses = CswPulses::unpack(block.subspan(header_size), block[5], triple_at(block, 2));
  // Unpacking is work too, and a loop could ask for it again and again.
  player.spend(pulses ? 0 : max_tape_pulses / 16);
  if (!pulses) return false;
  player.expect_data();
  pulses->for_each([&player](uint32_t pulse) { player.pulse(pulse); });
  pause_for(word_at(block, 0), player);
  return true;
}

/// The texts in .tzx files are in Latin-1.
std::string line_from_latin1(ByteView text) {
  std::u32string characters;
  for (const uint8_t byte : text) characters += byte == '\n' || byte == '\r' ? U' ' : char32_t{byte};
  return language::harmless(language::encode_utf8(characters));
}

/// A count, then for each text its kind, its length and its characters.
std::string archive_text(ByteView list) {
  std::string text;
  for (size_t at = 1; at + 2 <= list.size() && at + 2 + list[at + 1] <= list.size(); at += 2 + list[at + 1])
    text += (at == 1 ? "" : "; ") + line_from_latin1(list.subspan(at + 2, list[at + 1]));
  return text;
}

bool is_whole_archive_info(ByteView list) {
  size_t at = 1;
  size_t count = 0;
  for (; !list.empty() && count < list[0] && at + 2 <= list.size(); ++count) at += 2 + list[at + 1];
  return at <= list.size() && count == list[0];
}

}  // namespace

TapeBlock::Kind TzxBlock::kind() const {
  if (id == TzxId::standard) return TapeBlock::Kind::standard;
  if (id == TzxId::turbo) return TapeBlock::Kind::turbo;
  return id == TzxId::pure_data ? TapeBlock::Kind::pure_data : TapeBlock::Kind::other;
}

TzxBlock take_tzx_block(ByteView& file) {
  const Framing framing = framing_of(file[0]);
  TzxBlock block{TzxId{file[0]}, framing.description};
  const auto take = [&](uint64_t size) {
    const ByteView taken = file.first(std::min<uint64_t>(size, file.size()));
    file = file.subspan(taken.size());
    block.missing += size - taken.size();
    return taken;
  };
  block.fixed = take(1 + framing.fixed_size).subspan(1);
  if (block.missing > 0) return block;
  uint64_t count = 0;
  for (size_t i = 1; i <= framing.count_size; ++i) count = count << 8 | block.fixed[framing.fixed_size - i];
  block.rest = take(count * framing.unit);
  return block;
}

std::string tzx_text(const TzxBlock& block) {
  if (block.id == TzxId::archive_info) return archive_text(block.rest);
  const bool is_text = block.id == TzxId::group || block.id == TzxId::text || block.id == TzxId::message;
  return is_text ? line_from_latin1(block.rest) : "";
}

bool play_tzx_block(const TzxBlock& block, TapePlayer& player) {
  switch (block.id) {
    case TzxId::standard:
    case TzxId::turbo: player.add({block.kind(), {block.rest.begin(), block.rest.end()}}); break;
    case TzxId::tone:
      for (size_t i = word_at(block.fixed, 2); i > 0; --i) player.pulse(word_at(block.fixed, 0));
      break;
    case TzxId::pulses:
      for (size_t at = 0; at < block.rest.size(); at += 2) player.pulse(word_at(block.rest, at));
      break;
    case TzxId::pure_data: play_pure_data(block, player); break;
    case TzxId::direct: play_direct(block, player); break;
    case TzxId::csw: return play_csw_block(block.rest, player);
    case TzxId::generalised: return play_generalised(block.rest, player);
    case TzxId::pause: player.silence(); break;
    case TzxId::level: player.set_level(!block.rest.empty() && block.rest[0] != 0); break;
    case TzxId::archive_info: return is_whole_archive_info(block.rest);
    default: break;
  }
  return true;
}

}  // namespace fivebyte::formats::detail
