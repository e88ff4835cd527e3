#include "prompt/line_reader.hpp"

#include <cstdio>

#include "terminal/terminal.hpp"

namespace fivebyte::prompt {
namespace {

/// What lies beyond the most that is kept could not be a line of BASIC, whatever its escapes.
Line read_plain_line() {
  constexpr size_t most_kept = 1 << 20;
  Line line;
  for (int next = std::getchar(); next != '\n'; next = std::getchar()) {
    if (next == EOF) return line.text.empty() ? end_or_interruption() : line;
    if (line.text.size() < most_kept) line.text += static_cast<char>(next);
  }
  return line;
}

}  // namespace

LineReader::LineReader() : is_interactive_(terminal::has_terminal()) {}

LineEditor& LineReader::editor() {
  if (!editor_) editor_ = make_line_editor();
  return *editor_;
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
