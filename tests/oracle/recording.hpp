// The ROM's answers for the random programs, kept so that they need not be asked for again.
#pragma once

#include <iosfwd>

#include "oracle/session.hpp"

namespace fivebyte::oracle {

/// What the ROM did with a seed's program, in a form that can be kept: a line of tests/vm/recorded.txt.
struct Recording {
  uint32_t seed = 0;
  size_t commands = 0;    // that came to an end, and so can be compared
  bool is_whole = false;  // the ROM did not crash or hang in the next
  std::string digest;     // of those commands' endings

  /// Whether the session begins with the recorded endings.
  bool is_matched_by(Session session) const;
};

Recording record(uint32_t seed, Session on_rom);

std::ostream& operator<<(std::ostream& stream, const Recording& recording);
std::istream& operator>>(std::istream& stream, Recording& recording);

}  // namespace fivebyte::oracle
