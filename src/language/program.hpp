#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "language/bytes.hpp"

namespace fivebyte {

using LineNumber = uint16_t;

struct CodeBlock {
  std::string name;  // up to ten Spectrum characters
  uint16_t address = 0;
  Bytes bytes;  // which end at or before the top of memory

  size_t end() const { return address + bytes.size(); }
};

/// A BASIC program as a tape holds it.
struct Program {
  Bytes lines;                      // as in memory from PROG to VARS
  Bytes variables;                  // as in memory from VARS, without the closing 80h
  std::string name;                 // up to ten Spectrum characters
  std::optional<LineNumber> start;  // the line at which it starts by itself

  // What a loader has done by the time that the program starts. Only a listing can say.
  std::optional<uint16_t> ramtop = {};
  std::vector<CodeBlock> preloaded = {};
};

}  // namespace fivebyte
