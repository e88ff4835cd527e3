// Lines of standard input: on a terminal with editing, history and completion, and otherwise as they are.
#pragma once

#include <memory>
#include <string>

#include "prompt/line_editor.hpp"

namespace fivebyte::prompt {

class LineReader {
 public:
  LineReader();

  bool is_interactive() const { return is_interactive_; }
  size_t lines_read() const { return lines_read_; }

  Line read(const std::string& prompt, const Attend& attend = {});
  /// The next line starts with this already typed. Only on a terminal.
  void offer(const std::string& text);
  /// Adds to the history, which is kept in ~/.fivebyte_history.
  void remember(const std::string& text);

  /// An editor may set the terminal as it begins and as it ends. This ends it, until the next line is wanted, so that
  /// something else can have the terminal.
  void let_go();

 private:
  LineEditor& editor();
  std::optional<Line::Kind> read_more();
  Line read_plain_line();

  bool is_interactive_;
  std::unique_ptr<LineEditor> editor_;
  std::string unread_;
  size_t lines_read_ = 0;
};

}  // namespace fivebyte::prompt
