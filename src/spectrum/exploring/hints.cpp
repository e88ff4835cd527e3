#include "spectrum/exploring/hints.hpp"

#include <algorithm>
#include <fivebyte/convert.hpp>
#include <fivebyte/text.hpp>
#include <utility>

#include "language/tokens.hpp"
#include "listing/text.hpp"
#include "spectrum/exploring/vocabulary.hpp"

namespace fivebyte::spectrum::exploring {
namespace {

constexpr size_t most_keys = 24, most_wanted = 64, most_long_shots = 24;
constexpr int most_comparisons_of_an_answer = 1000, first_comparisons = 4;

/// Arrays pad their strings with spaces.
std::string_view unpadded(std::string_view text) { return text.substr(0, text.find_last_not_of(' ') + 1); }

}  // namespace

void Hints::follow(const Move& move) {
  key_ = move.key;
  are_keys_stale_ = true;
  if (!move.answer) return;
  question = move.answer->question;
  answer_ = move.answer->text;
  number_ = numeral_value(answer_);
  comparisons_left_ = most_comparisons_of_an_answer;
  wanted.clear();
  long_shots.clear();
}

void Hints::hear(double left, double right, bool is_equality) {
  if (key_ != 0 && left != right) {
    hear_of_key(left, right);
    hear_of_key(right, left);
  }
  if (!number_ || comparisons_left_ == 0) return;
  --comparisons_left_;
  if (left != *number_ && right != *number_) {
    // One side may have been worked out from the answer, by adding to it or multiplying it.
    if (left == right || long_shots.size() >= most_long_shots) return;
    add_number(long_shots, *number_ + right - left);
    add_number(long_shots, *number_ + left - right);
    if (left != 0) add_number(long_shots, *number_ * right / left);
    return;
  }
  const double other = left == *number_ ? right : left;
  // Some flag or counter is soon equal to a small answer by chance, and is compared with 0.
  const bool may_be_chance = other < 1 && comparisons_left_ < most_comparisons_of_an_answer - first_comparisons;
  add_number(is_equality && !may_be_chance ? wanted : long_shots, other);
  if (is_equality) return;
  add_number(long_shots, other - 1);
  add_number(long_shots, other + 1);
}

/// A program may take a key by its code, or a digit by its value.
void Hints::hear_of_key(double mine, double theirs) {
  if (mine == key_) add_key(theirs);
  if (is_digit(key_) && mine == key_ - '0' && theirs >= 0 && theirs <= 9) add_key('0' + theirs);
}

void Hints::hear(std::string_view left, std::string_view right, bool is_equality) {
  // Text that was given to an INPUT of a number would be taken for the name of a variable.
  const bool may_be_about_answer = comparisons_left_ > 0 && question.kind != Wait::number;
  for (const auto& [mine, theirs] : {std::pair(left, right), std::pair(right, left)}) {
    const bool may_be_key = mine.empty() || (mine.size() == 1 && (mine[0] | 0x20) == (key_ | 0x20));
    if (may_be_key && theirs.size() == 1) add_key(static_cast<uint8_t>(theirs[0]));
    if (may_be_about_answer && mine != theirs) hear_of_answer(mine, theirs, is_equality);
  }
  if (comparisons_left_ > 0) --comparisons_left_;
}

/// `mine` may be a part of the answer, such as its first word, and CAPS LOCK may have changed it.
void Hints::hear_of_answer(std::string_view mine, std::string_view theirs, bool is_equality) {
  const auto find = [this](std::string_view part) {
    const auto is_alike = [](char a, char b) { return listing::small(a) == listing::small(b); };
    return std::search(answer_.begin(), answer_.end(), part.begin(), part.end(), is_alike) - answer_.begin();
  };
  size_t at = find(mine);
  if (at == answer_.size()) at = find(mine = unpadded(mine));
  if (mine.size() != theirs.size()) theirs = unpadded(theirs);
  if (theirs.empty() || !can_be_typed(theirs)) return;
  if (mine.empty()) return add_answer(long_shots, answer_ + (answer_.empty() ? "" : " ") + std::string(theirs));
  if (at == answer_.size()) return;
  const bool is_telling = is_equality && (mine.size() > 1 || (at == 0 && theirs != " "));
  add_answer(is_telling ? wanted : long_shots, std::string(answer_).replace(at, mine.size(), theirs));
}

bool Hints::is_echo(std::string_view text) const {
  return text.size() <= 1 || answer_.find(unpadded(text)) != std::string::npos;
}

void Hints::add_key(double key) {
  if (key < 0 || key > UINT8_MAX || !is_key(static_cast<int>(key))) return;
  if (std::exchange(are_keys_stale_, false)) keys.clear();
  const auto character = static_cast<uint8_t>(key);
  if (keys.size() < most_keys && std::find(keys.begin(), keys.end(), character) == keys.end())
    keys.push_back(character);
}

void Hints::add_answer(std::vector<std::string>& list, std::string text) {
  constexpr size_t longest = 64;
  if (list.size() >= (&list == &wanted ? most_wanted : most_long_shots) || text.size() > longest) return;
  if (text != answer_ && std::find(list.begin(), list.end(), text) == list.end()) list.push_back(std::move(text));
}

void Hints::add_number(std::vector<std::string>& list, double number) {
  constexpr double largest = 1e8;
  if (number <= -largest || number >= largest) return;
  if (number == static_cast<int>(number)) return add_answer(list, std::to_string(static_cast<int>(number)));
  if (&list != &wanted) return;
  const std::string text(format(from_double(number).value).view());
  if (numeral_value(text)) add_answer(list, text);
}

}  // namespace fivebyte::spectrum::exploring
