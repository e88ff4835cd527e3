#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "language/bytes.hpp"

namespace fivebyte {

using LineNumber = uint16_t;

/// A BASIC program as a tape holds it.
struct Program {
  Bytes lines;                      // as in memory from PROG to VARS
  Bytes variables;                  // as in memory from VARS, without the closing 80h
  std::string name;                 // up to ten Spectrum characters
  std::optional<LineNumber> start;  // the line at which it starts by itself
};

}  // namespace fivebyte
