// Reading .tap and .tzx tapes, and +3DOS files, which hold what one header and its data would.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "language/tap.hpp"

namespace fivebyte::formats {

struct TapeBlock {
  enum class Kind : uint8_t { standard, turbo, pure_data, other };

  Kind kind = Kind::standard;
  Bytes data;               // with its flag and checksum
  size_t missing = 0;       // how many more bytes it should have
  std::string description;  // of a block that holds no data
  std::string text;         // UTF-8, and harmless

  bool holds_data() const { return kind != Kind::other; }
};

struct Tape {
  std::vector<TapeBlock> blocks;
  std::vector<std::string> damage;  // what could not be read, or not be trusted
};

inline constexpr size_t plus3dos_header_size = 128;

bool is_tzx(ByteView file);
bool is_plus3dos(ByteView file);
/// A .tap file has no signature, so this goes by whether its lengths and checksums make sense.
bool is_tap(ByteView file);
/// Whether it is blocks from end to end, most of them with good checksums. No other kind of file is so by chance.
bool is_whole_tap(ByteView file);

Tape read_tap_tape(ByteView file);
Tape read_tzx_tape(ByteView file);
/// `name` goes into the header.
Tape read_plus3dos_tape(ByteView file, const std::string& name);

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
