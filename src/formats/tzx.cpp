// libspectrum gives up a whole tape for one damaged or unknown block, so it is handed the blocks one by one.
#include "formats/tzx.hpp"

#include <algorithm>
#include <array>

#include "formats/error.hpp"
#include "formats/spectrum_library.hpp"
#include "language/byte_strings.hpp"
#include "language/utf8.hpp"

namespace fivebyte::formats {
namespace {

constexpr size_t tzx_header_size = 10;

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

/// With its ID. It may be more than there is.
uint64_t framed_size(ByteView block, const Framing& framing) {
  uint64_t count = 0;
  if (block.size() > framing.fixed_size) {
    for (size_t i = 0; i < framing.count_size; ++i) count = count << 8 | block[framing.fixed_size - i];
  }
  return 1 + framing.fixed_size + count * framing.unit;
}

TapeBlock::Kind block_kind(uint8_t id) {
  if (id == LIBSPECTRUM_TAPE_BLOCK_ROM) return TapeBlock::Kind::standard;
  if (id == LIBSPECTRUM_TAPE_BLOCK_TURBO) return TapeBlock::Kind::turbo;
  return id == LIBSPECTRUM_TAPE_BLOCK_PURE_DATA ? TapeBlock::Kind::pure_data : TapeBlock::Kind::other;
}

bool holds_text(uint8_t id) {
  return id == LIBSPECTRUM_TAPE_BLOCK_GROUP_START || id == LIBSPECTRUM_TAPE_BLOCK_COMMENT ||
         id == LIBSPECTRUM_TAPE_BLOCK_MESSAGE || id == LIBSPECTRUM_TAPE_BLOCK_ARCHIVE_INFO;
}

/// The format's texts are in Latin-1.
std::string one_line(std::string_view latin1) {
  std::u32string characters;
  for (const uint8_t byte : latin1) characters += byte == '\n' || byte == '\r' ? U' ' : char32_t{byte};
  return language::harmless(language::encode_utf8(characters));
}

std::string text_of(libspectrum_tape_block* block) {
  if (libspectrum_tape_block_type(block) != LIBSPECTRUM_TAPE_BLOCK_ARCHIVE_INFO)
    return one_line(libspectrum_tape_block_text(block));
  std::string text;
  for (size_t i = 0; i < libspectrum_tape_block_count(block); ++i) {
    text += (i == 0 ? "" : "; ") + one_line(libspectrum_tape_block_texts(block, i));
  }
  return text;
}

/// Returns false if libspectrum finds it damaged.
bool read_contents(ByteView header, ByteView bytes, TapeBlock& block) {
  Bytes file(header.begin(), header.end());
  append(file, bytes);
  const TapeHandle tape = new_tape();
  if (libspectrum_tape_read(tape.get(), file.data(), file.size(), LIBSPECTRUM_ID_TAPE_TZX, nullptr) != 0) return false;
  libspectrum_tape_block* read = libspectrum_tape_current_block(tape.get());
  if (block.holds_data()) {
    append(block.data, {libspectrum_tape_block_data(read), libspectrum_tape_block_data_length(read)});
  } else {
    block.text = text_of(read);
  }
  return true;
}

/// Returns how many bytes of `rest` it took.
size_t read_block(ByteView header, ByteView rest, Tape& tape) {
  const Framing framing = framing_of(rest[0]);
  const uint64_t size = framed_size(rest, framing);
  const std::string name =
      "block " + std::to_string(tape.blocks.size() + 1) + " (" + std::string(framing.description) + ")";
  TapeBlock block{block_kind(framing.id)};
  if (!block.holds_data()) block.description = framing.description;
  if (size <= rest.size()) {
    const bool is_wanted = block.holds_data() || holds_text(framing.id);
    if (is_wanted && !read_contents(header, rest.first(size), block)) tape.damage.push_back(name + " is damaged");
  } else if (block.holds_data() && rest.size() > framing.fixed_size) {
    append(block.data, rest.subspan(1 + framing.fixed_size));
    block.missing = size - rest.size();
  } else {
    tape.damage.push_back(name + " runs past the end of the file, and is not read");
    return rest.size();
  }
  tape.blocks.push_back(std::move(block));
  return std::min<uint64_t>(size, rest.size());
}

}  // namespace

Tape read_tzx_blocks(ByteView file, size_t most_blocks) {
  Tape tape;
  if (file.size() < tzx_header_size) tape.damage.emplace_back("the file ends within its header");
  size_t at = tzx_header_size;
  while (at < file.size() && tape.blocks.size() < most_blocks)
    at += read_block(file.first(tzx_header_size), file.subspan(at), tape);
  if (at < file.size()) tape.damage.push_back("only the first " + std::to_string(most_blocks) + " blocks are read");
  return tape;
}

Bytes write_tzx(const language::Blocks& blocks) {
  const Bytes tap = language::write_tap(blocks);
  const TapeHandle tape = new_tape();
  uint8_t* bytes = nullptr;
  size_t size = 0;
  const bool is_written =
      libspectrum_tape_read(tape.get(), tap.data(), tap.size(), LIBSPECTRUM_ID_TAPE_TAP, nullptr) == 0 &&
      libspectrum_tape_write(&bytes, &size, tape.get(), LIBSPECTRUM_ID_TAPE_TZX) == 0;
  const std::unique_ptr<uint8_t, decltype(&libspectrum_free)> owned(bytes, libspectrum_free);
  if (!is_written) throw UserError("libspectrum cannot make a .tzx file of these blocks");
  return {bytes, bytes + size};
}

}  // namespace fivebyte::formats
