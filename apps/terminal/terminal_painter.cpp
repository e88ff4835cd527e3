#include "terminal/terminal_painter.hpp"

#include <algorithm>
#include <utility>

#include "formats/television.hpp"
#include "language/utf8.hpp"

namespace fivebyte::terminal {
namespace {

constexpr int widest_border = 4, tallest_border = 2;
constexpr int legend_column = machine::columns + 2 * widest_border + 2, legend_width = 30;

std::string move_to(size_t row, size_t column) {
  return "\x1B[" + std::to_string(row + 1) + ";" + std::to_string(column + 1) + "H";
}

/// With too few rows, a blank one of the lower screen goes first, and then the top.
void drop_a_row(std::vector<CellRow>& rows) {
  const auto is_blank = [](const CellRow& row) {
    return std::all_of(row.begin(), row.end(),
                       [&](const Cell& cell) { return cell == row[0] && cell.character == ' '; });
  };
  constexpr size_t upper_rows = 22;
  const auto blank = std::find_if(rows.begin() + std::min(upper_rows, rows.size()), rows.end(), is_blank);
  rows.erase(blank != rows.end() ? blank : rows.begin());
}

std::string paint_legend(const player::Status& status, TerminalSize size) {
  if (size.columns < legend_column + legend_width) return "";
  const std::array<std::string, 10> lines = {
      status.name,         status.state,           "",
      "Esc        BREAK",  "F5         run again", "F6         CONTINUE",
      "Page Up    faster", "Page Down  slower",    "Tab        max speed, or back",
      "Ctrl-Q     quit"};
  std::string text;
  for (int row = 0; row < std::min<int>(lines.size(), size.rows); ++row)
    text += move_to(row, legend_column) + "\x1B[K" + language::harmless(lines[row].substr(0, lines[row].find('\n')));
  return text;
}

}  // namespace

std::string TerminalPainter::paint(const player::View& view, const player::Status& status, TerminalSize size) {
  const bool is_afresh = size_ != size;
  std::vector<Line> lines = lay_out(view, size);
  std::string text = is_afresh ? "\x1B[0m\x1B[2J" : "";
  for (size_t row = 0; row < lines.size(); ++row)
    if (is_afresh || lines[row] != lines_[row]) text += move_to(row, 0) + paint_line(lines[row]);
  if (is_afresh || status != status_) text += paint_legend(status, size);
  size_ = size;
  lines_ = std::move(lines);
  status_ = status;
  return text;
}

std::string TerminalPainter::paint_in_place(const player::View& view, int columns) const {
  std::string text;
  for (const Line& line : lay_out(view, {machine::rows, columns})) text += paint_line(line) + '\n';
  return text;
}

std::vector<TerminalPainter::Line> TerminalPainter::lay_out(const player::View& view, TerminalSize size) const {
  std::vector<CellRow> rows(machine::rows);
  for (int row = 0; row < machine::rows; ++row) rows[row] = reader_.read_row(view, row);
  while (static_cast<int>(rows.size()) > size.rows) drop_a_row(rows);
  const int top = std::clamp((size.rows - machine::rows) / 2, 0, tallest_border);
  const int left = std::clamp((size.columns - machine::columns) / 2, 0, widest_border);
  const int width = std::min(size.columns, machine::columns);
  std::vector<Line> lines(rows.size() + 2 * top, Line(width + 2 * left, Cell{' ', view.border, view.border}));
  for (size_t row = 0; row < rows.size(); ++row) std::copy_n(rows[row].begin(), width, lines[top + row].begin() + left);
  return lines;
}

std::string TerminalPainter::paint_line(const Line& line) const {
  constexpr int foreground = 38, background = 48;
  std::string text;
  int ink = -1, paper = -1;
  for (const Cell& cell : line) {
    if (std::exchange(paper, cell.paper) != cell.paper) text += colour(background, cell.paper);
    if (cell.character != ' ' && std::exchange(ink, cell.ink) != cell.ink) text += colour(foreground, cell.ink);
    text += language::encode_utf8(cell.character);
  }
  return text + "\x1B[0m";
}

/// A terminal's first sixteen colours follow its theme, so the fallback is the cube of 216.
std::string TerminalPainter::colour(int layer, uint8_t index) const {
  const uint8_t red = formats::palette[3 * index], green = formats::palette[3 * index + 1],
                blue = formats::palette[3 * index + 2];
  const auto step = [](uint8_t level) { return (std::max<int>(level, 35) - 35) / 40; };
  const std::string value = has_true_colour_
                                ? "2;" + std::to_string(red) + ";" + std::to_string(green) + ";" + std::to_string(blue)
                                : "5;" + std::to_string(16 + 36 * step(red) + 6 * step(green) + step(blue));
  return "\x1B[" + std::to_string(layer) + ";" + value + "m";
}

}  // namespace fivebyte::terminal
