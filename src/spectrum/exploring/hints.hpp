// What a program gives away by comparing. If it compares the answer 3 with 7, then 7 is worth a try.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "spectrum/exploring/moves.hpp"

namespace fivebyte::spectrum::exploring {

class Hints {
 public:
  /// The comparisons that come next are taken to be about this move. After a rest they are still about the last answer.
  void follow(const Move& move);

  /// `is_equality` is for = and <>.
  void hear(double left, double right, bool is_equality);
  void hear(std::string_view left, std::string_view right, bool is_equality);

  /// Whether a string seems only to hold the last key, or some of the last answer.
  bool is_echo(std::string_view text) const;

  Bytes keys;                           // that the program has lately looked for
  Question question;                    // which the lists below are for
  std::vector<std::string> wanted;      // the last answer, with the whole or a word changed to what it failed to equal
  std::vector<std::string> long_shots;  // other changes to it that might turn a comparison

 private:
  void hear_of_key(double mine, double theirs);
  void hear_of_answer(std::string_view mine, std::string_view theirs, bool is_equality);
  void add_key(double key);
  void add_answer(std::vector<std::string>& list, std::string text);
  void add_number(std::vector<std::string>& list, double number);

  uint8_t key_ = 0;
  bool are_keys_stale_ = false;
  std::string answer_;
  std::optional<double> number_;  // that the answer is
  int comparisons_left_ = 0;      // that may be about the answer
};

}  // namespace fivebyte::spectrum::exploring
