// The line editor of systems that have no libedit. It needs only keys and an xterm's escape sequences.
#include <algorithm>

#include "formats/error.hpp"
#include "language/utf8.hpp"
#include "platform/files.hpp"
#include "platform/system/terminal_mode.hpp"
#include "prompt/edited_line.hpp"
#include "prompt/line_editor.hpp"

namespace fivebyte::prompt {
namespace {

/// Draws a line again and again in one place, over as many rows as it needs.
class LineOnScreen {
 public:
  explicit LineOnScreen(const std::string& prompt) : prompt_(language::decode_utf8(prompt)) {}

  void show(const EditedLine& line) { draw(line.text(), line.cursor()); }

  /// Leaves the line standing, with the cursor on a fresh row below it.
  void leave(const EditedLine& line) {
    draw(line.text(), line.text().size());
    platform::write_to_terminal("\r\n");
    cursor_row_ = 0;
  }

 private:
  static std::string moved(size_t count, char direction) {
    return count == 0 ? "" : "\x1B[" + std::to_string(count) + direction;
  }

  /// The space after the text makes a full row wrap, which terminals otherwise do at different times.
  void draw(const std::u32string& text, size_t cursor) {
    const size_t columns = platform::terminal_size().columns;
    const size_t last_row = (prompt_.size() + text.size()) / columns;
    const size_t place = prompt_.size() + cursor;
    std::string drawing = "\r" + moved(cursor_row_, 'A') + language::encode_utf8(prompt_ + text) + " \x1B[J\r";
    cursor_row_ = place / columns;
    platform::write_to_terminal(drawing + moved(last_row - cursor_row_, 'A') + moved(place % columns, 'C'));
  }

  std::u32string prompt_;
  size_t cursor_row_ = 0;
};

/// libedit writes the same file, with this first line, and with spaces and backslashes as octal escapes.
constexpr std::string_view history_heading = "_HiStOrY_V2_";

std::string escaped_for_history(std::string_view line) {
  std::string escaped;
  for (const char c : line) escaped += c == ' ' ? "\\040" : c == '\\' ? "\\134" : std::string(1, c);
  return escaped;
}

std::string unescaped_from_history(std::string_view escaped) {
  std::string line;
  while (!escaped.empty()) {
    const bool is_escape = escaped.starts_with("\\040") || escaped.starts_with("\\134");
    line += escaped.starts_with("\\040") ? ' ' : escaped.front();
    escaped.remove_prefix(is_escape ? 4 : 1);
  }
  return language::harmless(line);
}

std::vector<std::string> read_history() try {
  const Bytes file = platform::read_file(history_path());
  std::vector<std::string> lines;
  for (std::string_view rest = as_text(file); !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find_first_of("\r\n"));
    if (!line.empty() && line != history_heading) lines.push_back(unescaped_from_history(line));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
  }
  return lines;
} catch (const UserError&) {
  return {};
}

void write_history(const std::vector<std::string>& lines) try {
  std::string file = std::string(history_heading) + "\n";
  for (const std::string& line : lines) file += escaped_for_history(line) + "\n";
  platform::write_file(history_path(), as_bytes(file));
} catch (const UserError&) {
  // The prompt is as useful without a history that outlasts it.
}

class OwnEditor : public LineEditor {
 public:
  Line read(const std::string& prompt, const Attend& attend) override {
    const platform::TerminalMode mode(platform::TerminalMode::Kind::keys);
    EditedLine line(history_);
    LineOnScreen screen(prompt);
    std::optional<Line::Kind> ending;
    while (!(ending = obey_keys(line, screen))) {
      screen.show(line);
      if ((ending = await_key(attend)) || (ending = read_keys())) break;
    }
    screen.leave(line);
    return {*ending, ending == Line::Kind::text ? language::encode_utf8(line.text()) : ""};
  }

  void offer(const std::string& text) override { unread_ += text; }

  void remember(const std::string& text) override {
    if (!history_.empty() && history_.back() == text) return;
    history_.push_back(text);
    if (history_.size() > history_size) history_.erase(history_.begin(), history_.end() - history_size);
    write_history(history_);
  }

 private:
  /// These two give how the line ends, if it does.
  std::optional<Line::Kind> read_keys() {
    const std::string bytes = platform::read_from_terminal();
    unread_ += bytes;
    return bytes.empty() ? std::optional(end_or_interruption().kind) : std::nullopt;
  }

  std::optional<Line::Kind> obey_keys(EditedLine& line, LineOnScreen& screen) {
    constexpr std::string_view control_d = "\x04", control_z = "\x1A";  // Windows ends its input with the second
    while (const std::optional<std::string> key = take_key(unread_)) {
      if (key->starts_with('\r') || key == "\n") return Line::Kind::text;
      if ((key == control_d || key == control_z) && line.text().empty()) return Line::Kind::end;
      std::string choices;
      for (const std::string_view choice : line.press(*key)) choices.append(choice).append("  ");
      if (choices.empty()) continue;
      screen.leave(line);
      platform::write_to_terminal(choices + "\r\n");
    }
    return std::nullopt;
  }

  std::vector<std::string> history_ = read_history();
  std::string unread_;
};

}  // namespace

std::unique_ptr<LineEditor> make_line_editor() { return std::make_unique<OwnEditor>(); }

}  // namespace fivebyte::prompt
