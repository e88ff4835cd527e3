// The escape sequences that put a view on a terminal.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "platform/system/terminal_mode.hpp"
#include "terminal/text_cells.hpp"

namespace fivebyte::terminal {

using platform::TerminalSize;

/// The screen goes at the top left in as much border as fits, with the status and a list of keys beside it.
class TerminalPainter {
 public:
  explicit TerminalPainter(bool has_true_colour) : has_true_colour_(has_true_colour) {}

  void set_fonts(const player::Font& standard, const player::Font& current) { reader_.set_fonts(standard, current); }

  /// Only what differs from the last call.
  std::string paint(const player::View& view, const player::Status& status, TerminalSize size);
  /// The whole view as plain lines, with no status.
  std::string paint_in_place(const player::View& view, int columns) const;
  /// The next call paints everything.
  void forget() { size_.reset(); }

 private:
  using Line = std::vector<Cell>;

  std::vector<Line> lay_out(const player::View& view, TerminalSize size) const;
  std::string paint_line(const Line& line) const;
  std::string colour(int layer, uint8_t index) const;

  bool has_true_colour_;
  CellReader reader_;
  std::optional<TerminalSize> size_;
  std::vector<Line> lines_;
  player::Status status_;
};

}  // namespace fivebyte::terminal
