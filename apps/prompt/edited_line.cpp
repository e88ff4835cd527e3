#include "prompt/edited_line.hpp"

#include <algorithm>
#include <array>

#include "language/utf8.hpp"
#include "prompt/completion.hpp"

namespace fivebyte::prompt {
namespace {

/// The ways in which terminals send one key.
using Spellings = std::array<std::string_view, 5>;

namespace keys {
constexpr Spellings left = {"\x1B[D", "\x1BOD", "\x02"};
constexpr Spellings right = {"\x1B[C", "\x1BOC", "\x06"};
constexpr Spellings up = {"\x1B[A", "\x1BOA", "\x10"};
constexpr Spellings down = {"\x1B[B", "\x1BOB", "\x0E"};
constexpr Spellings home = {"\x1B[H", "\x1BOH", "\x1B[1~", "\x01"};
constexpr Spellings end = {"\x1B[F", "\x1BOF", "\x1B[4~", "\x05"};
constexpr Spellings word_left = {"\x1B[1;5D", "\033b"};
constexpr Spellings word_right = {"\x1B[1;5C", "\033f"};
constexpr Spellings delete_before = {"\x7F", "\b"};
constexpr Spellings delete_after = {"\x1B[3~", "\x04"};
constexpr Spellings delete_word = {"\x17"};
constexpr Spellings delete_to_end = {"\x0B"};
constexpr Spellings delete_line = {"\x15", "\x1B"};
}  // namespace keys

bool is_key(std::string_view key, const Spellings& spellings) {
  return std::find(spellings.begin(), spellings.end(), key) != spellings.end();
}

/// An Esc with nothing after it is the key itself, since a terminal sends a sequence all at once.
size_t sequence_length(std::string_view bytes) {
  if (bytes.size() == 1 || bytes[1] == '\x1B') return 1;
  if (bytes[1] != '[' && bytes[1] != 'O') return 2;
  const size_t last = bytes.find_first_not_of("0123456789;:<=>?", 2);
  return last == bytes.npos ? last : last + 1;
}

size_t key_length(std::string_view bytes) {
  const auto first = static_cast<uint8_t>(bytes[0]);
  if (first == 0x1B) return sequence_length(bytes);
  if (bytes.starts_with("\r\n")) return 2;
  const size_t promised = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : first >= 0xC0 ? 2 : 1;
  for (size_t i = 1; i < std::min(promised, bytes.size()); ++i) {
    if ((bytes[i] & 0xC0) != 0x80) return i;
  }
  return promised;
}

}  // namespace

std::optional<std::string> take_key(std::string& bytes) {
  if (bytes.empty() || key_length(bytes) > bytes.size()) return std::nullopt;
  std::string key = bytes.substr(0, key_length(bytes));
  bytes.erase(0, key.size());
  return key;
}

std::vector<std::string_view> EditedLine::press(std::string_view key) {
  if (key == "\t") return complete();
  if (move(key) || rub_out(key)) return {};
  const char32_t character = language::take_character(key);
  if (!language::is_control(character) && character != language::replacement_character)
    replace(cursor_, cursor_, {character});
  return {};
}

bool EditedLine::move(std::string_view key) {
  if (is_key(key, keys::left)) {
    cursor_ -= std::min<size_t>(cursor_, 1);
  } else if (is_key(key, keys::right)) {
    cursor_ = std::min(cursor_ + 1, text_.size());
  } else if (is_key(key, keys::home)) {
    cursor_ = 0;
  } else if (is_key(key, keys::end)) {
    cursor_ = text_.size();
  } else if (is_key(key, keys::word_left)) {
    cursor_ = word_before();
  } else if (is_key(key, keys::word_right)) {
    cursor_ = word_after();
  } else if (is_key(key, keys::up) && recalled_ > 0) {
    recall(recalled_ - 1);
  } else if (is_key(key, keys::down) && recalled_ < history_.size()) {
    recall(recalled_ + 1);
  } else {
    return false;
  }
  return true;
}

bool EditedLine::rub_out(std::string_view key) {
  if (is_key(key, keys::delete_before) && cursor_ > 0) {
    replace(cursor_ - 1, cursor_);
  } else if (is_key(key, keys::delete_after)) {
    replace(cursor_, cursor_ + 1);
  } else if (is_key(key, keys::delete_word)) {
    replace(word_before(), cursor_);
  } else if (is_key(key, keys::delete_to_end)) {
    replace(cursor_, text_.size());
  } else if (is_key(key, keys::delete_line)) {
    replace(0, text_.size());
  } else {
    return false;
  }
  return true;
}

void EditedLine::replace(size_t from, size_t to, const std::u32string& text) {
  text_.replace(from, to - from, text);
  cursor_ = from + text.size();
}

void EditedLine::recall(size_t index) {
  if (recalled_ == history_.size()) draft_ = text_;
  recalled_ = index;
  replace(0, text_.size(), index == history_.size() ? draft_ : language::decode_utf8(history_[index]));
}

std::vector<std::string_view> EditedLine::complete() {
  const Completion completion = complete_keyword(language::encode_utf8(text_.substr(0, cursor_)));
  if (completion.choices.empty()) return {};
  replace(cursor_ - completion.replaced, cursor_, language::decode_utf8(completion.text));
  return completion.text.size() > completion.replaced ? std::vector<std::string_view>() : completion.choices;
}

size_t EditedLine::word_before() const {
  size_t at = cursor_;
  while (at > 0 && text_[at - 1] == ' ') --at;
  while (at > 0 && text_[at - 1] != ' ') --at;
  return at;
}

size_t EditedLine::word_after() const {
  return std::min(text_.find(' ', text_.find_first_not_of(' ', cursor_)), text_.size());
}

}  // namespace fivebyte::prompt
