// A line that is being typed, and what each key does to it. Nothing here reads or writes.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fivebyte::prompt {

/// Takes the bytes of one key off the front of what a terminal has sent. Gives nothing if the key is not yet whole.
std::optional<std::string> take_key(std::string& bytes);

class EditedLine {
 public:
  /// `history` has the oldest line first, and must outlive this.
  explicit EditedLine(const std::vector<std::string>& history) : history_(history), recalled_(history.size()) {}

  /// The keys are the arrows, Home, End, Delete, Backspace and Tab, and Emacs's control keys. Any other control key is
  /// ignored. Gives the keywords to choose from, if Tab could not choose.
  std::vector<std::string_view> press(std::string_view key);

  const std::u32string& text() const { return text_; }
  size_t cursor() const { return cursor_; }

 private:
  bool move(std::string_view key);
  bool rub_out(std::string_view key);
  void replace(size_t from, size_t to, const std::u32string& text = {});
  void recall(size_t index);
  std::vector<std::string_view> complete();
  size_t word_before() const;
  size_t word_after() const;

  const std::vector<std::string>& history_;
  size_t recalled_;       // the history's size for the new line
  std::u32string draft_;  // the new line, while an old one is shown
  std::u32string text_;
  size_t cursor_ = 0;
};

}  // namespace fivebyte::prompt
