#include "formats/tape.hpp"

#include <algorithm>

#include "formats/limits.hpp"
#include "language/byte_strings.hpp"
#include "language/characters.hpp"
#include "listing/text.hpp"

namespace fivebyte::formats {
namespace {

using language::Blocks;
using language::has_good_checksum;

constexpr size_t header_size_in_block = 19;

/// The size, with flag and checksum, at which the ROM would stop reading a block; 0 if nothing says.
size_t promised_size(ByteView block, const std::optional<language::Header>& header_before) {
  if (language::read_header(block)) return header_size_in_block;
  return header_before && !block.empty() && block[0] == language::data_flag ? header_before->length + 2 : 0;
}

/// Empty if nothing is wrong with it.
std::string fault_of(const TapeBlock& block, size_t promised) {
  const size_t size = block.data.size();
  if (!block.holds_data()) return block.seconds ? "has a leader, but no data at the ROM's speed" : "";
  if (block.missing > 0) {
    return "is cut short: " + std::to_string(block.missing) + " of its " + std::to_string(block.missing + size) +
           " bytes are missing";
  }
  if (block.seconds && size < promised)
    return "breaks off after " + std::to_string(size) + " of its " + std::to_string(promised) + " bytes";
  if (block.seconds && size < 2) return "breaks off after its flag";
  // The faster kinds belong to other loaders, which have checks of their own.
  const bool is_for_rom = block.kind == TapeBlock::Kind::standard || block.kind == TapeBlock::Kind::decoded;
  return is_for_rom && size >= 2 && !has_good_checksum(block.without_spare()) ? "has a wrong checksum" : "";
}

/// What there is of a program whose data block is shorter than its header says.
std::optional<TapeProgram> partial_program(ByteView header_block, ByteView data, bool has_checksum) {
  const auto header = language::read_header(header_block);
  if (!header || header->type != language::FileType::program || data.size() < 2 || data[0] != language::data_flag)
    return std::nullopt;
  data = data.subspan(1, data.size() - (has_checksum ? 2 : 1));
  if (data.size() > header->length) return std::nullopt;
  return TapeProgram{make_program(*header, data), 0, header->length - data.size()};
}

}  // namespace

std::string block_name(size_t index) { return "block " + std::to_string(index + 1); }

std::string minutes_and_seconds(uint32_t seconds) {
  return std::to_string(seconds / 60) + (seconds % 60 < 10 ? ":0" : ":") + std::to_string(seconds % 60);
}

void find_damage(Tape& tape) {
  std::vector<std::string> damage;
  std::optional<language::Header> header;
  for (size_t i = 0; i < tape.blocks.size(); ++i) {
    TapeBlock& block = tape.blocks[i];
    const size_t promised = promised_size(block.data, header);
    if (promised > 0 && block.data.size() > promised && has_good_checksum(ByteView(block.data).first(promised)))
      block.spare = block.data.size() - promised;
    if (block.holds_data()) header = language::read_header(block.data);
    const std::string fault = fault_of(block, promised);
    if (fault.empty()) continue;
    damage.push_back(block_name(i) + (block.seconds ? ", at " + minutes_and_seconds(*block.seconds) + ", " : " "));
    damage.back() += fault;
  }
  tape.damage.insert(tape.damage.begin(), damage.begin(), damage.end());
}

bool is_plus3dos(ByteView file) { return as_text(file).starts_with("PLUS3DOS\x1A"); }

bool is_tap(ByteView file) {
  for (int tries = 0; tries < 3 && file.size() >= 2 && size_t{2} + word_at(file, 0) <= file.size(); ++tries) {
    const ByteView block = file.subspan(2, word_at(file, 0));
    file = file.subspan(2 + block.size());
    if (language::read_header(block)) return true;
    if (has_good_checksum(block) && (block[0] == language::data_flag || (tries == 0 && file.empty()))) return true;
  }
  return false;
}

bool is_whole_tap(ByteView file) {
  ptrdiff_t balance = 0;
  while (file.size() >= 2 && size_t{2} + word_at(file, 0) <= file.size()) {
    balance += has_good_checksum(file.subspan(2, word_at(file, 0))) ? 1 : -1;
    file = file.subspan(2 + word_at(file, 0));
  }
  return file.empty() && balance > 0;
}

Tape read_tap_tape(ByteView file) {
  language::TapContents contents = language::read_tap(file, max_tape_blocks);
  Tape tape;
  for (Bytes& block : contents.blocks) tape.blocks.push_back({TapeBlock::Kind::standard, std::move(block)});
  if (contents.missing > 0) tape.blocks.push_back({TapeBlock::Kind::standard, contents.remnant, contents.missing});
  if (contents.unread > 0)
    tape.damage.push_back("the file ends with " + listing::counted(contents.unread, "byte") +
                          " that cannot be read as blocks");
  find_damage(tape);
  return tape;
}

Tape read_plus3dos_tape(ByteView file, const std::string& name) {
  Tape tape;
  if (file.size() < plus3dos_header_size || file[15] > static_cast<uint8_t>(language::FileType::code)) {
    tape.damage.emplace_back("the +3DOS header is damaged or cut short");
    return tape;
  }
  const language::Header header{language::FileType{file[15]}, language::spectrum_text(name), word_at(file, 16),
                                word_at(file, 18), word_at(file, 20)};
  const ByteView data =
      file.subspan(plus3dos_header_size, std::min<size_t>(header.length, file.size() - plus3dos_header_size));
  TapeBlock block{TapeBlock::Kind::standard, language::make_block(language::data_flag, data)};
  if (data.size() < header.length) {
    block.data.pop_back();
    block.missing = header.length - data.size() + 1;
  }
  tape.blocks = {{TapeBlock::Kind::standard, header_block(header)}, block};
  find_damage(tape);
  return tape;
}

Blocks whole_blocks(const Tape& tape) {
  Blocks blocks;
  for (const TapeBlock& block : tape.blocks) {
    if (block.holds_data() && block.is_played && block.missing == 0) blocks.push_back(block.data);
  }
  return blocks;
}

std::vector<TapeProgram> programs_on(const Tape& tape) {
  Blocks blocks = whole_blocks(tape);
  const size_t whole = blocks.size();
  if (!tape.blocks.empty() && tape.blocks.back().missing > 0) blocks.push_back(tape.blocks.back().data);
  std::vector<TapeProgram> programs;
  for (size_t i = 0; i + 1 < blocks.size(); ++i) {
    const auto program = i + 1 < whole ? language::program_at(blocks, i) : std::nullopt;
    auto found = program ? TapeProgram{*program} : partial_program(blocks[i], blocks[i + 1], i + 1 < whole);
    if (!found) continue;
    found->next_block = std::min(i + 2, whole);
    programs.push_back(std::move(*found));
  }
  std::stable_partition(programs.begin(), programs.end(), [](const TapeProgram& found) { return found.missing == 0; });
  return programs;
}

}  // namespace fivebyte::formats
