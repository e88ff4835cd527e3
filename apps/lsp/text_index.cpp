#include "lsp/text_index.hpp"

#include <algorithm>

#include "language/utf8.hpp"

namespace fivebyte::lsp {

TextIndex::TextIndex(std::string_view text) : size_(text.size()) {
  uint32_t begin = 0;
  bool is_ascii = true;
  for (uint32_t at = 0; at < size_; ++at) {
    is_ascii &= (text[at] & 0x80) == 0;
    if (text[at] != '\n' && text[at] != '\r') continue;
    rows_.push_back({begin, at});
    if (text.substr(at).starts_with("\r\n")) ++at;
    begin = at + 1;
  }
  rows_.push_back({begin, size_});
  if (is_ascii) return;
  uint32_t units = 0;
  for (std::string_view rest = text; !rest.empty();) {
    const bool is_pair = language::take_character(rest) > 0xFFFF;
    units_.resize(text.size() - rest.size(), units);
    units += is_pair ? 2 : 1;
  }
  units_.push_back(units);
}

Position TextIndex::position_of(uint32_t offset) const {
  const auto row =
      std::partition_point(rows_.begin(), rows_.end(), [offset](Row one) { return one.begin <= offset; }) - 1;
  return {static_cast<uint32_t>(row - rows_.begin()),
          units_before(std::min(offset, row->end)) - units_before(row->begin)};
}

uint32_t TextIndex::offset_of(Position position) const {
  if (position.line >= rows_.size()) return size_;
  const Row row = rows_[position.line];
  const uint32_t first = units_before(row.begin);
  const uint32_t wanted = first + std::min(position.character, units_before(row.end) - first);
  if (units_.empty()) return wanted;
  return std::lower_bound(units_.begin() + row.begin, units_.begin() + row.end, wanted) - units_.begin();
}

}  // namespace fivebyte::lsp
