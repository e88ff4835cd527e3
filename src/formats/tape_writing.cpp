#include "formats/tape_writing.hpp"

#include "formats/error.hpp"
#include "formats/tape_sound.hpp"
#include "formats/tzx.hpp"
#include "listing/loader.hpp"

namespace fivebyte::formats {

language::Blocks tape_of_program(const Program& program, const language::Blocks& following, const std::string& name) {
  const size_t size = program.lines.size() + program.variables.size();
  if (size > language::max_block_data) {
    throw UserError(name, "the program has " + std::to_string(size) + " bytes, and a tape's block holds " +
                              std::to_string(language::max_block_data));
  }
  language::Blocks blocks = listing::whole_tape(program);
  blocks.insert(blocks.end(), following.begin(), following.end());
  return blocks;
}

Bytes write_tape(const language::Blocks& blocks, std::string_view format, const std::string& name) {
  constexpr size_t flag_and_checksum = 2;
  // The ROM can save two bytes more than a file can, since a file's 16-bit length counts the flag and the checksum.
  const size_t most = format == "wav" ? UINT16_MAX : language::max_block_data;
  for (const Bytes& block : blocks) {
    if (block.size() <= most + flag_and_checksum) continue;
    throw UserError(name, "a block has " + std::to_string(block.size() - flag_and_checksum) + " bytes, and one in a ." +
                              std::string(format) + " file holds " + std::to_string(most));
  }
  if (format == "wav") return tape_sound(blocks);
  return format == "tzx" ? write_tzx(blocks) : language::write_tap(blocks);
}

}  // namespace fivebyte::formats
