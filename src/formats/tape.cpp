#include "formats/tape.hpp"

#include <algorithm>

#include "formats/tzx.hpp"
#include "language/byte_strings.hpp"
#include "language/characters.hpp"
#include "listing/text.hpp"

namespace fivebyte::formats {
namespace {

using language::Blocks;
using language::has_good_checksum;

/// A file with more blocks than this is something else that happens to parse, such as a run of zeros.
constexpr size_t most_blocks = 100'000;

std::string block_name(size_t index) { return "block " + std::to_string(index + 1); }

void find_damage(Tape& tape) {
  std::vector<std::string> damage;
  for (size_t i = 0; i < tape.blocks.size(); ++i) {
    const TapeBlock& block = tape.blocks[i];
    if (block.missing > 0) {
      damage.push_back(block_name(i) + " is cut short: " + std::to_string(block.missing) + " of its " +
                       std::to_string(block.missing + block.data.size()) + " bytes are missing");
    } else if (block.kind == TapeBlock::Kind::standard && block.data.size() >= 2 && !has_good_checksum(block.data)) {
      // The faster kinds belong to other loaders, which have checks of their own.
      damage.push_back(block_name(i) + " has a wrong checksum");
    }
  }
  tape.damage.insert(tape.damage.begin(), damage.begin(), damage.end());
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

bool is_tzx(ByteView file) { return as_text(file).starts_with(tzx_signature); }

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
  if (!is_tap(file)) return false;
  ptrdiff_t balance = 0;
  while (file.size() >= 2 && size_t{2} + word_at(file, 0) <= file.size()) {
    balance += has_good_checksum(file.subspan(2, word_at(file, 0))) ? 1 : -1;
    file = file.subspan(2 + word_at(file, 0));
  }
  return file.empty() && balance > 0;
}

Tape read_tap_tape(ByteView file) {
  language::TapContents contents = language::read_tap(file, most_blocks);
  Tape tape;
  for (Bytes& block : contents.blocks) tape.blocks.push_back({TapeBlock::Kind::standard, std::move(block)});
  if (contents.missing > 0) tape.blocks.push_back({TapeBlock::Kind::standard, contents.remnant, contents.missing});
  if (contents.unread > 0)
    tape.damage.push_back("the file ends with " + listing::counted(contents.unread, "byte") +
                          " that cannot be read as blocks");
  find_damage(tape);
  return tape;
}

Tape read_tzx_tape(ByteView file) {
  Tape tape = read_tzx_blocks(file, most_blocks);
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
    if (block.holds_data() && block.missing == 0) blocks.push_back(block.data);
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
