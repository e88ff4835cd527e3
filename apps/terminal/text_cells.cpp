#include "terminal/text_cells.hpp"

#include <algorithm>
#include <bit>

#include "language/characters.hpp"
#include "language/tokens.hpp"
#include "language/utf8.hpp"

namespace fivebyte::terminal {
namespace {

// A cell's pixels are held in 64 bits, with the top row in the lowest byte and the left pixel in a byte's highest bit.

char32_t unicode_of(uint8_t character) { return language::decode_utf8(language::character_text(character)).front(); }

uint64_t pixels_at(const uint8_t* top, size_t stride) {
  uint64_t pixels = 0;
  for (size_t row = 0; row < 8; ++row) pixels |= uint64_t{top[row * stride]} << 8 * row;
  return pixels;
}

/// In the order of the bits of a block graphic's code.
constexpr std::array<uint64_t, 4> quarters = {0x0F0F0F0F, 0xF0F0F0F0, 0x0F0F0F0F'00000000, 0xF0F0F0F0'00000000};

struct Block {
  uint8_t code = code::first_block;
  int wrong_pixels = 0;
};

Block nearest_block(uint64_t pixels) {
  Block block;
  for (size_t i = 0; i < quarters.size(); ++i) {
    const int set = std::popcount(pixels & quarters[i]);
    if (set >= 8) block.code |= 1 << i;
    block.wrong_pixels += std::min(set, 16 - set);
  }
  return block;
}

/// A Braille pattern has two dots by four, so each stands for eight pixels.
char32_t braille_dots(uint64_t pixels, int least_pixels) {
  constexpr std::array<uint8_t, 8> dots = {0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80};
  char32_t pattern = U'\u2800';
  for (size_t i = 0; i < dots.size(); ++i) {
    const uint64_t area = uint64_t{i % 2 == 0 ? 0xF0F0U : 0x0F0FU} << 16 * (i / 2);
    if (std::popcount(pixels & area) >= least_pixels) pattern |= dots[i];
  }
  return pattern;
}

/// Whether the pixels are a texture, with no shape that a few dots could show.
bool is_even(uint64_t pixels) { return braille_dots(pixels, 1) == U'⣿' && braille_dots(~pixels, 1) == U'⣿'; }

/// A ball or a creature, which as a block or a shade would be lost among the walls.
bool is_round(uint64_t pixels) {
  constexpr uint64_t corners = 0x81000000'00000081;
  const auto has_share = [pixels](uint64_t quarter) { return std::popcount(pixels & quarter) >= 4; };
  return (pixels & corners) == 0 && std::popcount(pixels) >= 24 &&
         std::all_of(quarters.begin(), quarters.end(), has_share);
}

/// Solid shapes look best as blocks, and lines as dots.
char32_t likeness(uint64_t pixels) {
  const int set = std::popcount(pixels);
  if (is_round(pixels)) return set >= 34 ? U'●' : U'○';
  const Block block = nearest_block(pixels);
  if (block.code != code::first_block && block.wrong_pixels <= 8) return unicode_of(block.code);
  if (is_even(pixels)) return set < 24 ? U'░' : set <= 40 ? U'▒' : U'▓';
  if (set >= 40) return unicode_of(block.code);
  const char32_t bold = braille_dots(pixels, 3);
  return set > 16 && bold != U'\u2800' ? bold : braille_dots(pixels, 1);
}

}  // namespace

void CellReader::set_fonts(const player::Font& standard, const player::Font& current) {
  if (!characters_.empty() && fonts_[0] == standard && fonts_[1] == current) return;
  fonts_ = {standard, current};
  characters_.clear();
  for (const player::Font& font : fonts_) {
    for (size_t at = 0; at < font.size(); at += 8) {
      const uint64_t pixels = pixels_at(&font[at], 1);
      if (nearest_block(pixels).wrong_pixels != 0) characters_.emplace(pixels, unicode_of(' ' + at / 8));
    }
  }
}

CellRow CellReader::read_row(const player::View& view, int row) const {
  constexpr size_t pixel_row_stride = 256;
  const machine::Address first = machine::line_address(machine::top_line - row);
  const uint8_t* pixels = &view.screen[first - machine::area::pixels];
  const uint8_t* attributes = &view.screen[machine::attribute_address(first) - machine::area::pixels];
  CellRow cells;
  for (size_t column = 0; column < cells.size(); ++column) {
    const uint8_t attribute = attributes[column], bright = attribute >> 3 & 8;
    uint8_t ink = (attribute & 7) | bright, paper = (attribute >> 3 & 7) | bright;
    if (attribute >= 0x80 && view.is_flashed) std::swap(ink, paper);
    cells[column] = read_cell(pixels_at(pixels + column, pixel_row_stride), ink, paper);
  }
  return cells;
}

/// A character that is underlined, or has the side of a box drawn along its cell.
std::optional<char32_t> CellReader::ruled_character(uint64_t pixels) const {
  constexpr std::array<uint64_t, 5> rules = {0xFF, 0xFFULL << 56, 0x7EULL << 56, 0x01010101'01010101,
                                             0x80808080'80808080};
  uint64_t unruled = pixels;
  for (const uint64_t rule : rules)
    if ((pixels & rule) == rule) unruled &= ~rule;
  const auto found = characters_.find(unruled);
  return found != characters_.end() ? std::optional(found->second) : std::nullopt;
}

/// A full cell is a space in the other colour, since many fonts leave gaps around their blocks.
Cell CellReader::read_cell(uint64_t pixels, uint8_t ink, uint8_t paper) const {
  if (pixels == 0 || ink == paper) return {' ', paper, paper};
  if (~pixels == 0) return {' ', ink, ink};
  if (const auto plain = characters_.find(pixels); plain != characters_.end()) return {plain->second, ink, paper};
  if (const auto inverse = characters_.find(~pixels); inverse != characters_.end())
    return {inverse->second, paper, ink};
  if (const std::optional<char32_t> ruled = ruled_character(pixels)) return {*ruled, ink, paper};
  return {likeness(pixels), ink, paper};
}

}  // namespace fivebyte::terminal
