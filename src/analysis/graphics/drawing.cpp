#include "analysis/graphics/drawing.hpp"

#include <bitset>

#include "analysis/graphics/added_lines.hpp"
#include "listing/text.hpp"

namespace fivebyte::analysis::graphics {
namespace {

std::string written_like(std::string_view old, uint8_t value) {
  const bool is_binary =
      listing::starts_with_any_case(old, "BIN") && old.find_first_not_of(" 01", 3) == std::string_view::npos;
  return is_binary ? std::string(old.substr(0, 3)) + " " + std::bitset<8>(value).to_string() : std::to_string(value);
}

/// A hidden number that is written out after the digits would outweigh the new ones.
listing::Span with_hidden_number(const listing::Source& source, listing::Span span) {
  const std::string_view after = source.text_after(span);
  const size_t brace = after.find('}');
  if (listing::starts_with_any_case(after, "\\{NUMBER") && brace != std::string_view::npos) span.end += brace + 1;
  return span;
}

Drawn redraw(const listing::Source& source, const Graphic& graphic, const Pixels& pixels) {
  Edits edits;
  for (size_t y = 0; y < rows_in_graphic; ++y) {
    const PixelRow& row = graphic.at(y);
    if (row.value.value_or(0) == pixels.at(y)) continue;
    const std::string name = "row " + std::to_string(y + 1);
    if (row.poked_in == nullptr) return {{}, "the program sets other rows of this graphic, but not " + name};
    if (!row.origin)
      return {{}, name + " has no number of its own: line " + std::to_string(row.poked_in->number) + " works it out"};
    edits.push_back({with_hidden_number(source, *row.origin), written_like(source.text(*row.origin), pixels.at(y))});
  }
  return {std::move(edits)};
}

bool draws(const listing::Listing& listing, size_t index, const Pixels& pixels) {
  const Graphic graphic = find_graphics(listing).at(index);
  const auto is_same = [](const PixelRow& row, uint8_t wanted) { return row.value.value_or(0) == wanted; };
  return std::equal(graphic.begin(), graphic.end(), pixels.begin(), is_same);
}

}  // namespace

Drawn draw_graphic(const CheckedListing& checked, size_t index, const Pixels& pixels) {
  if (checked.listing.is_cut) return {{}, "the lines are cut; 'fivebyte list' joins them first"};
  const Graphics graphics = find_graphics(checked.listing);
  const bool is_new = line_that_sets(graphics.at(index)) == nullptr;
  Drawn drawn =
      is_new ? add_graphic(checked, graphics, index, pixels) : redraw(checked.source(), graphics.at(index), pixels);
  if (drawn.refusal.empty() && !draws(checked.read_edited(drawn.edits), index, pixels))
    return {{}, "the program would not load the graphic as it is drawn"};
  return drawn;
}

}  // namespace fivebyte::analysis::graphics
