#include "formats/tape_files.hpp"

#include <algorithm>
#include <utility>

#include "listing/loader.hpp"

namespace fivebyte::formats {

ByteView SavedFile::data() const {
  const ByteView all = ByteView(blocks.back()).subspan(1, blocks.back().size() - 2);
  return header ? all.first(std::min<size_t>(header->length, all.size())) : all;
}

bool SavedFile::is_screen() const {
  return data().size() == listing::screen_length && (!header || is_of_type(language::FileType::code));
}

bool SavedFile::holds_screen() const {
  const bool is_at_screen = is_of_type(language::FileType::code) && header->first_parameter == listing::screen_start;
  return is_screen() || (is_at_screen && data().size() > listing::screen_length);
}

std::vector<SavedFile> saved_files(const Tape& tape) {
  std::vector<SavedFile> files;
  SavedFile next;
  for (size_t i = 0; i < tape.blocks.size(); ++i) {
    const TapeBlock& block = tape.blocks[i];
    if (!block.holds_data()) continue;
    if (block.missing > 0 || block.data.size() < 2) {
      next = {};
    } else if (auto header = language::read_header(block.data)) {
      next = {0, i + 1, std::move(header), {block.data}};
    } else {
      next.number = i + 1;
      next.blocks.push_back(block.data);
      files.push_back(std::exchange(next, {}));
    }
  }
  return files;
}

}  // namespace fivebyte::formats
