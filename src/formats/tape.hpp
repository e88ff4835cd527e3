// A tape as its blocks; and .tap and +3DOS files, which hold little else.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "language/tap.hpp"

namespace fivebyte::formats {

struct TapeBlock {
  /// A block is `decoded` if the file has only its sound.
  enum class Kind : uint8_t { standard, turbo, pure_data, decoded, other };

  Kind kind = Kind::standard;
  Bytes data;                       // with its flag and checksum
  size_t missing = 0;               // how many more bytes it should have
  std::string description;          // of a block that holds no data
  std::string text;                 // UTF-8, and harmless
  std::optional<uint32_t> seconds;  // from the start of a recording
  size_t spare = 0;                 // bytes after the checksum, which the ROM never reads
  bool is_played = true;            // false if the tape's jumps pass over it

  bool holds_data() const { return kind != Kind::other; }
  ByteView without_spare() const { return ByteView(data).first(data.size() - spare); }
};

struct Tape {
  std::vector<TapeBlock> blocks;
  std::vector<std::string> damage;  // what could not be read, or not be trusted
};

inline constexpr size_t plus3dos_header_size = 128;

bool is_plus3dos(ByteView file);
/// A .tap file has no signature, so this goes by whether its lengths and checksums make sense.
bool is_tap(ByteView file);
/// Whether it is blocks from end to end, most of them with good checksums. No other kind of file is so by chance.
bool is_whole_tap(ByteView file);

Tape read_tap_tape(ByteView file);
/// `name` goes into the header.
Tape read_plus3dos_tape(ByteView file, const std::string& name);

/// Such as "block 1", for index 0.
std::string block_name(size_t index);
/// Such as "12:05".
std::string minutes_and_seconds(uint32_t seconds);

/// For a reader to call last: finds the blocks' spare bytes, and adds what is wrong with them to the damage.
void find_damage(Tape& tape);

/// The blocks that the ROM could load.
language::Blocks whole_blocks(const Tape& tape);

struct TapeProgram {
  Program program;
  size_t next_block = 0;  // of `whole_blocks`
  size_t missing = 0;     // how many of its bytes the tape lacks
};

/// In the tape's order, but with any that are cut short last.
std::vector<TapeProgram> programs_on(const Tape& tape);

}  // namespace fivebyte::formats
