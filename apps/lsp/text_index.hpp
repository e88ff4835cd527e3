// Places in a text as the protocol counts them: rows and UTF-16 units, from zero.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace fivebyte::lsp {

struct Position {
  uint32_t line = 0;
  uint32_t character = 0;
};

class TextIndex {
 public:
  /// `text` is UTF-8. Rows end with LF, CR or both.
  explicit TextIndex(std::string_view text);

  uint32_t size() const { return size_; }
  Position position_of(uint32_t offset) const;
  /// A position past the end of its row means that end, and a row past the last means the end of the text.
  uint32_t offset_of(Position position) const;

 private:
  struct Row {
    uint32_t begin;
    uint32_t end;
  };

  uint32_t units_before(uint32_t offset) const { return units_.empty() ? offset : units_[offset]; }

  uint32_t size_;
  std::vector<Row> rows_;
  std::vector<uint32_t> units_;  // before each byte and the end; empty for ASCII
};

}  // namespace fivebyte::lsp
