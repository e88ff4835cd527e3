// A fault as it is shown to the user.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "spectrum/exploring/faults_met.hpp"

namespace fivebyte::spectrum::exploring {

struct Game;

/// Its text is UTF-8.
struct Finding {
  Outcome outcome;
  std::string line_text;  // with its number
  std::string statement_text;
  bool is_in_loaded_program = false;   // the program had loaded or merged another, and the line is one of that
  std::vector<std::string> variables;  // those that the statement names: `x = 32`
  std::vector<std::string> notes;      // sentences that may help to explain it
  std::optional<std::string> unreasonable_answer;  // if it needs one: `-1 at line 20`
  Bytes screen;                                    // 6912 bytes, with the report
  uint8_t border = 0;
  std::string replay;   // the text of its file
  uint64_t frames = 0;  // that the replay takes
  size_t inputs = 0;    // keys and answers
};

/// Writes the play as a replay, reads that back, and gives it to a new machine. Nothing unless the fault comes again.
std::optional<Finding> confirm(const Game& game, const FaultMet& fault);

}  // namespace fivebyte::spectrum::exploring
