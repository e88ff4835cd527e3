// Places in a listing as the editor counts them: in UTF-16 units from the start of the text.
#pragma once

#include <vector>

#include "listing/source.hpp"

namespace fivebyte::wasm {

class Positions {
 public:
  explicit Positions(const listing::Source& source);

  uint32_t of(uint32_t byte_offset) const { return units_before_[byte_offset]; }
  /// `line` and `column` count from 1, as a diagnostic's do.
  uint32_t of(uint32_t line, uint32_t column) const;

 private:
  const listing::Source& source_;
  std::vector<uint32_t> units_before_;  // each byte, and the end
};

}  // namespace fivebyte::wasm
