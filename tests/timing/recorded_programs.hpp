// The programs of recorded.txt.
#pragma once

#include <fstream>
#include <sstream>
#include <string>
#include <vector>

namespace fivebyte::watched {

struct Recorded {
  std::string name, listing;
  double tstates = 0;
  double stopwatch = 0;  // in T-states too
};

inline std::vector<Recorded> recorded_programs() {
  std::vector<Recorded> programs;
  std::ifstream file(FIVEBYTE_SOURCE_DIR "/tests/timing/recorded.txt");
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with("== ")) {
      Recorded& program = programs.emplace_back();
      std::istringstream(line.substr(3)) >> program.name >> program.tstates >> program.stopwatch;
    } else if (!programs.empty()) {
      programs.back().listing += line + '\n';
    }
  }
  return programs;
}

}  // namespace fivebyte::watched
