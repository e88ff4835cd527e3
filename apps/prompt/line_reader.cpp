#include "prompt/line_reader.hpp"

#include <array>
#include <cerrno>
#include <cstdio>

#include "language/byte_strings.hpp"
#include "platform/system/descriptors.hpp"
#include "platform/system/signals.hpp"
#include "terminal/terminal.hpp"

namespace fivebyte::prompt {

LineReader::LineReader() : is_interactive_(terminal::has_terminal()) {}

LineEditor& LineReader::editor() {
  if (!editor_) editor_ = make_line_editor();
  return *editor_;
}

/// Gives why nothing came, if nothing did.
std::optional<Line::Kind> LineReader::read_more() {
  std::array<uint8_t, 4096> bytes;
  for (;;) {
    const std::optional<size_t> count = platform::read_some(platform::standard_input, bytes);
    if (count.value_or(0) > 0) {
      unread_ = as_text(ByteView(bytes).first(count.value_or(0)));
      return std::nullopt;
    }
    if (count || errno != EINTR) return end_or_interruption().kind;
    if (platform::take_signal(platform::Signal::interrupt)) return Line::Kind::interrupted;
  }
}

/// What lies beyond the most that is kept could not be a line of BASIC, whatever its escapes.
Line LineReader::read_plain_line() {
  constexpr size_t most_kept = 1 << 20;
  Line line;
  for (;;) {
    const size_t end = unread_.find('\n');
    line.text += unread_.substr(0, std::min(end, most_kept - line.text.size()));
    unread_.erase(0, end == std::string::npos ? end : end + 1);
    if (end != std::string::npos) return line;
    if (const std::optional<Line::Kind> ending = read_more())
      return line.text.empty() || ending == Line::Kind::interrupted ? Line{*ending} : line;
  }
}

void LineReader::let_go() { editor_.reset(); }

Line LineReader::read(const std::string& prompt, const Attend& attend) {
  std::fflush(stdout);
  Line line = is_interactive_ ? editor().read(prompt, attend) : read_plain_line();
  line.text.erase(line.text.find_last_not_of("\r\n") + 1);
  ++lines_read_;
  return line;
}

void LineReader::offer(const std::string& text) {
  if (is_interactive_) editor().offer(text);
}

void LineReader::remember(const std::string& text) {
  if (is_interactive_) editor().remember(text);
}

}  // namespace fivebyte::prompt
