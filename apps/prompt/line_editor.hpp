// Editing a line on a terminal, with history and completion. A build has one of the editors in editors/.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>

namespace fivebyte::prompt {

struct Line {
  enum class Kind : uint8_t { text, interrupted, end, called_away };

  Kind kind = Kind::text;
  std::string text;
};

/// Is called many times a second while a terminal is waited for. Gives false to give the line up.
using Attend = std::function<bool()>;

class LineEditor {
 public:
  static constexpr int history_size = 1000;

  virtual ~LineEditor() = default;

  virtual Line read(const std::string& prompt, const Attend& attend) = 0;
  /// The next line starts with this already typed.
  virtual void offer(const std::string& text) = 0;
  /// Adds to the history.
  virtual void remember(const std::string& text) = 0;
};

std::unique_ptr<LineEditor> make_line_editor();

/// Where the history is kept. Empty if there is no home folder.
std::string history_path();

/// Gives nothing once a key has come, or else why the line is given up. `attend` may be empty.
std::optional<Line::Kind> await_key(const Attend& attend);

/// Why a read gave nothing.
Line end_or_interruption();

}  // namespace fivebyte::prompt
