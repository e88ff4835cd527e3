#include "language/tap.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include "language/byte_strings.hpp"

namespace fivebyte::language {
namespace {

constexpr size_t header_size = 17;
constexpr uint16_t no_start_line = 0x8000;
constexpr uint16_t first_unused_start = 0x4000;  // LD-PROG-1, 08ADh, tests the top two bits

uint8_t parity(ByteView bytes) { return std::accumulate(bytes.begin(), bytes.end(), uint8_t{0}, std::bit_xor<>()); }

/// LD-BYTES stops after the checksum, so it never sees the spare bytes that some tapes have behind it.
/// A run of zeros has a good checksum too, but is no header.
bool begins_with_header(ByteView block) {
  if (block.size() < header_size + 2) return false;
  const ByteView start = block.first(header_size + 2);
  return parity(start) == 0 && std::any_of(start.begin(), start.end(), [](uint8_t byte) { return byte != 0; });
}

}  // namespace

std::optional<Header> read_header(ByteView block) {
  const bool is_padded = block.size() == header_size + 3 || begins_with_header(block);
  if ((block.size() != header_size + 2 && !is_padded) || block[0] != header_flag) return std::nullopt;
  if (block[1] > static_cast<uint8_t>(FileType::code)) return std::nullopt;
  std::string name(&block[2], &block[2 + name_length]);
  name.erase(name.find_last_not_of(' ') + 1);
  return Header{FileType{block[1]}, name, word_at(block, 12), word_at(block, 14), word_at(block, 16)};
}

Bytes header_block(const Header& header) {
  Bytes data(1 + name_length, ' ');
  data[0] = static_cast<uint8_t>(header.type);
  std::copy_n(header.name.begin(), std::min(header.name.size(), name_length), data.begin() + 1);
  for (const uint16_t word : {header.length, header.first_parameter, header.second_parameter}) append_word(data, word);
  return make_block(header_flag, data);
}

Bytes make_block(uint8_t flag, ByteView data) {
  Bytes block{flag};
  append(block, data);
  block.push_back(parity(block));
  return block;
}

bool has_good_checksum(ByteView block) {
  if (read_header(block) && parity(block.first(header_size + 2)) == 0) return true;
  return block.size() >= 2 && parity(block) == 0;
}

Program make_program(const Header& header, ByteView data) {
  data = data.first(std::min<size_t>(data.size(), header.length));
  const auto boundary = data.begin() + std::min<size_t>(data.size(), header.second_parameter);
  Program program{{data.begin(), boundary}, {boundary, data.end()}, header.name};
  if (header.first_parameter < first_unused_start) program.start = header.first_parameter;
  return program;
}

std::optional<Program> program_at(const Blocks& blocks, size_t index) {
  const auto header = index + 1 < blocks.size() ? read_header(blocks[index]) : std::nullopt;
  if (!header || header->type != FileType::program) return std::nullopt;
  const ByteView data = blocks[index + 1];
  const size_t size = header->length + size_t{2};
  const bool is_padded = data.size() > size && data[0] == data_flag && parity(data.first(size)) == 0;
  if (data.size() != size && !is_padded) return std::nullopt;
  return make_program(*header, data.subspan(1));
}

Blocks program_blocks(const Program& program) {
  Bytes data = program.lines;
  append(data, program.variables);
  const Header header{FileType::program, program.name, static_cast<uint16_t>(data.size()),
                      program.start.value_or(no_start_line), static_cast<uint16_t>(program.lines.size())};
  return {header_block(header), make_block(data_flag, data)};
}

Blocks code_blocks(const std::string& name, uint16_t address, ByteView code) {
  const Header header{FileType::code, name, static_cast<uint16_t>(code.size()), address, no_start_line};
  return {header_block(header), make_block(data_flag, code)};
}

TapContents read_tap(ByteView file, size_t most_blocks) {
  TapContents contents;
  while (file.size() >= 2 && contents.blocks.size() < most_blocks) {
    const size_t size = word_at(file, 0);
    file = file.subspan(2);
    if (size > file.size()) {
      contents.remnant.assign(file.begin(), file.end());
      contents.missing = size - file.size();
      return contents;
    }
    contents.blocks.emplace_back(file.begin(), file.begin() + size);
    file = file.subspan(size);
  }
  contents.unread = file.size();
  return contents;
}

Bytes write_tap(const Blocks& blocks) {
  Bytes file;
  for (const Bytes& block : blocks) {
    append_word(file, block.size());
    append(file, block);
  }
  return file;
}

}  // namespace fivebyte::language
