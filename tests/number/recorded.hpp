// The ROM's answers to `fivebyte calc` requests, from recorded.txt.
#pragma once

#include <fivebyte/number.hpp>
#include <fstream>
#include <string>
#include <vector>

namespace fivebyte::testing {

struct RecordedAnswer {
  Fixes fixes;
  std::string request, answer;
};

inline std::vector<RecordedAnswer> recorded_answers() {
  std::ifstream file(FIVEBYTE_SOURCE_DIR "/tests/number/recorded.txt");
  std::vector<RecordedAnswer> recorded;
  Fixes fixes;
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with("--fix")) {
      fixes = {line != "--fix minus-65536", line != "--fix division"};
    } else if (const size_t arrow = line.find(" -> "); !line.starts_with('#')) {
      recorded.push_back({fixes, line.substr(0, arrow), line.substr(arrow + 4)});
    }
  }
  return recorded;
}

}  // namespace fivebyte::testing
