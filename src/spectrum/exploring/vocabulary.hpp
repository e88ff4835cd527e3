// The keys, words and numbers that a program's own text suggests trying.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/load.hpp"

namespace fivebyte::spectrum::exploring {

struct Vocabulary {
  /// It takes in the programs that follow on the tape, since the first may only be their loader.
  explicit Vocabulary(const formats::Loaded& loaded);

  Bytes keys;
  std::vector<std::string> words;  // that it compares with, or keeps as DATA
  std::vector<int> numbers;
  bool has_input = false;
  bool calls_code = false;
  bool reads_ports = false;       // so it can tell that two keys are down
  bool reads_joystick = false;    // a Kempston one
  bool reads_key_memory = false;  // LAST_K or KSTATE, which is no look at the keyboard
  bool can_vary = false;          // it has some way to learn of a player or of the time
};

/// Whether a key types this, with a shift at most.
bool is_key(int character);

/// Whether a person could type it between the quotes of an INPUT.
bool can_be_typed(std::string_view text);

/// The value of digits, with a minus and a point at most.
std::optional<double> numeral_value(std::string_view text);

}  // namespace fivebyte::spectrum::exploring
