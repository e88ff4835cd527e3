// Lines of standard input: on a terminal with libedit's editing, history and completion, and otherwise as they are.
#pragma once

#include <functional>
#include <memory>
#include <string>

namespace fivebyte::prompt {

struct Line {
  enum class Kind : uint8_t { text, interrupted, end, called_away };

  Kind kind = Kind::text;
  std::string text;
};

class LineReader {
 public:
  LineReader();
  ~LineReader();

  bool is_interactive() const { return is_interactive_; }
  size_t lines_read() const { return lines_read_; }

  /// Is called many times a second while a terminal is waited for. Gives false to give the line up.
  using Attend = std::function<bool()>;

  Line read(const std::string& prompt, const Attend& attend = {});
  /// The next line starts with this already typed. Only on a terminal.
  void offer(const std::string& text);
  /// Adds to the history, which is kept in ~/.fivebyte_history.
  void remember(const std::string& text);

  /// libedit sets the terminal as it begins and as it ends. This ends it, until the next line is wanted, so that
  /// something else can have the terminal.
  void let_go();

 private:
  class Editor;
  Editor& editor();

  bool is_interactive_;
  std::unique_ptr<Editor> editor_;
  size_t lines_read_ = 0;
};

}  // namespace fivebyte::prompt
