#include "oracle/recording.hpp"

#include <istream>
#include <ostream>

namespace fivebyte::oracle {

bool Recording::is_matched_by(Session session) const {
  session.resize(std::min(commands, session.size()));
  return oracle::digest(session) == digest;
}

Recording record(uint32_t seed, Session on_rom) {
  const bool is_whole = on_rom.back().stop != "wild";
  if (!is_whole) on_rom.pop_back();
  return {seed, on_rom.size(), is_whole, digest(on_rom)};
}

std::ostream& operator<<(std::ostream& stream, const Recording& recording) {
  return stream << recording.seed << ' ' << recording.commands << ' ' << (recording.is_whole ? "whole" : "cut") << ' '
                << recording.digest;
}

std::istream& operator>>(std::istream& stream, Recording& recording) {
  std::string extent;
  stream >> recording.seed >> recording.commands >> extent >> recording.digest;
  recording.is_whole = extent == "whole";
  return stream;
}

}  // namespace fivebyte::oracle
