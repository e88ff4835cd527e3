#include "player/notice.hpp"

#include <algorithm>

#include "language/characters.hpp"
#include "language/tokens.hpp"
#include "machine/screen.hpp"

namespace fivebyte::player {
namespace {

using Lines = std::vector<std::string>;
constexpr size_t line_width = machine::columns;

Lines spectrum_lines(std::string_view message) {
  Lines lines;
  for (size_t start = 0; start < message.size();) {
    const size_t end = std::min(message.find('\n', start), message.size());
    lines.push_back(language::spectrum_text(message.substr(start, end - start)));
    start = end + 1;
  }
  return lines;
}

void add_wrapped(Lines& lines, std::string_view text) {
  while (text.size() > line_width) {
    const size_t space = text.rfind(' ', line_width);
    const bool has_space = space != std::string_view::npos;
    lines.emplace_back(text.substr(0, has_space ? space : line_width));
    text.remove_prefix(has_space ? space + 1 : line_width);
  }
  lines.emplace_back(text);
}

/// Where the caret is, if the line is one that marks a place in the line above.
size_t caret_in(const std::string& line) {
  return line.find_first_not_of(" ^~") == std::string::npos ? line.find('^') : std::string::npos;
}

Lines fit_to_screen(const Lines& message) {
  constexpr size_t lead_in = 22, indent = 2;
  Lines lines;
  for (size_t i = 0; i < message.size(); ++i) {
    const size_t caret = i + 1 < message.size() ? caret_in(message[i + 1]) : std::string::npos;
    if (caret == std::string::npos) {
      add_wrapped(lines, message[i]);
      continue;
    }
    const size_t first = std::max(caret, lead_in + indent) - lead_in;
    for (const std::string& line : {message[i], message[i + 1]})
      lines.push_back(line.substr(std::min(first, line.size()), line_width));
    ++i;
  }
  lines.resize(std::min<size_t>(lines.size(), machine::rows));
  return lines;
}

void draw_line(View& view, uint8_t line, std::string text, const Font& font) {
  constexpr uint8_t bright_white_on_red = 0x57;
  const machine::Address start = machine::line_address(line);
  text.resize(line_width, ' ');
  for (size_t column = 0; column < line_width; ++column) {
    const uint8_t character = static_cast<uint8_t>(text[column]) <= code::copyright ? text[column] : '?';
    for (size_t row = 0; row < 8; ++row)
      view.screen[start - machine::area::pixels + 256 * row + column] = font[(character - ' ') * 8 + row];
    view.screen[machine::attribute_address(start) - machine::area::pixels + column] = bright_white_on_red;
  }
}

}  // namespace

Font font_of(ByteView rom_image) {
  Font font;
  std::copy_n(rom_image.begin() + machine::area::font, font.size(), font.begin());
  return font;
}

View with_notice(View view, std::string_view message, const Font& font) {
  const Lines lines = fit_to_screen(spectrum_lines(message));
  for (size_t i = 0; i < lines.size(); ++i) draw_line(view, lines.size() - i, lines[i], font);
  return view;
}

}  // namespace fivebyte::player
