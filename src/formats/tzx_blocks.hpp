// The kinds of block in a .tzx file, and the sound that each makes.
#pragma once

#include <string_view>

#include "formats/tape_player.hpp"

namespace fivebyte::formats::detail {

enum class TzxId : uint8_t {
  standard = 0x10,
  turbo = 0x11,
  tone = 0x12,
  pulses = 0x13,
  pure_data = 0x14,
  direct = 0x15,
  csw = 0x18,
  generalised = 0x19,
  pause = 0x20,
  group = 0x21,
  jump = 0x23,
  loop = 0x24,
  loop_end = 0x25,
  call = 0x26,
  call_end = 0x27,
  level = 0x2B,
  text = 0x30,
  message = 0x31,
  archive_info = 0x32,
};

struct TzxBlock {
  TzxId id;
  std::string_view description;
  ByteView fixed;        // the part that every block of its kind has, after the ID
  ByteView rest;         // what the end of that part counts
  uint64_t missing = 0;  // how many bytes the file lacks of it

  bool holds_bytes() const { return id == TzxId::standard || id == TzxId::turbo || id == TzxId::pure_data; }
  TapeBlock::Kind kind() const;
};

/// Takes the first block off `file`, which is not empty.
TzxBlock take_tzx_block(ByteView& file);

/// What a tape's list of blocks shows of it, if anything.
std::string tzx_text(const TzxBlock& block);

/// Gives false if the block is damaged. It must be whole.
bool play_tzx_block(const TzxBlock& block, TapePlayer& player);

/// Block 19h, after its length.
bool play_generalised(ByteView block, TapePlayer& player);

}  // namespace fivebyte::formats::detail
