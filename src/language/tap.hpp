// The blocks that the ROM saves, and the .tap file, which is just those blocks with their lengths.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "language/program.hpp"

namespace fivebyte::language {

/// A block is its flag, its data and its checksum.
using Blocks = std::vector<Bytes>;

inline constexpr uint8_t header_flag = 0x00;
inline constexpr uint8_t data_flag = 0xFF;
inline constexpr size_t name_length = 10;
/// The most data that a block of a .tap file holds.
inline constexpr size_t max_block_data = 0xFFFF - 2;

enum class FileType : uint8_t { program, number_array, character_array, code };

struct Header {
  FileType type = FileType::program;
  std::string name;  // without the spaces that pad it
  uint16_t length = 0;
  uint16_t first_parameter = 0;   // a program's start line, code's address, or in its high byte an array's name
  uint16_t second_parameter = 0;  // a program's length without its variables
};

std::optional<Header> read_header(ByteView block);
Bytes header_block(const Header& header);
Bytes make_block(uint8_t flag, ByteView data);
bool has_good_checksum(ByteView block);

/// The program that a header describes, from as much of its data as there is.
Program make_program(const Header& header, ByteView data);

/// The program whose header is `blocks[index]`, if it is one and the next block is its data.
std::optional<Program> program_at(const Blocks& blocks, size_t index);

/// A header and a data block. The lines and variables must together fit `max_block_data`.
Blocks program_blocks(const Program& program);
Blocks code_blocks(const std::string& name, uint16_t address, ByteView code);

struct TapContents {
  Blocks blocks;
  Bytes remnant;       // what there is of a last block that the file cuts short
  size_t missing = 0;  // how many bytes that block lacks
  size_t unread = 0;   // bytes at the end that begin no block
};

TapContents read_tap(ByteView file, size_t most_blocks = SIZE_MAX);
/// No block may be longer than 65,535 bytes.
Bytes write_tap(const Blocks& blocks);

}  // namespace fivebyte::language
