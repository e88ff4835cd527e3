// Lines of standard input: on a terminal with libedit's editing, history and completion, and otherwise as they are.
#pragma once

#include <memory>
#include <string>

namespace fivebyte::prompt {

struct Line {
  enum class Kind : uint8_t { text, interrupted, end };

  Kind kind = Kind::text;
  std::string text;
};

class LineReader {
 public:
  LineReader();
  ~LineReader();

  bool is_interactive() const { return editor_ != nullptr; }
  size_t lines_read() const { return lines_read_; }

  Line read(const std::string& prompt);
  /// The next line starts with this already typed. Only on a terminal.
  void offer(const std::string& text);
  /// Adds to the history, which is kept in ~/.fivebyte_history.
  void remember(const std::string& text);

 private:
  class Editor;
  std::unique_ptr<Editor> editor_;
  size_t lines_read_ = 0;
};

}  // namespace fivebyte::prompt
