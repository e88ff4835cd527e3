#include "formats/screen_file.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "formats/compression.hpp"
#include "formats/error.hpp"
#include "formats/png.hpp"
#include "formats/tape.hpp"
#include "formats/television.hpp"

namespace fivebyte::formats {
namespace {

constexpr size_t cell_side = 8;
constexpr uint8_t colour_count = 16;
constexpr uint8_t first_bright = 8;

/// The size of a picture, and where the screen lies in it.
struct Frame {
  size_t width, height, left, top;
  size_t scale = 1;
};

constexpr std::array<Frame, 6> usual_frames = {{{256, 192, 0, 0},
                                                {320, 256, 32, 32},
                                                {320, 240, 32, 24},
                                                {352, 288, 48, 48},
                                                {352, 296, 48, 48},
                                                {352, 304, 48, 56}}};

Frame frame_of(const Image& image, const std::string& name) {
  for (Frame frame : usual_frames) {
    frame.scale = image.width / frame.width;
    if (image.width == frame.scale * frame.width && image.height == frame.scale * frame.height) return frame;
  }
  throw UserError(name, "the picture is " + std::to_string(image.width) + " by " + std::to_string(image.height) +
                            "; a screen is 256 by 192, or 320 by 256 with its border, or a multiple of either");
}

/// How far a dot is from each of the Spectrum's colours.
using Distances = std::array<int, colour_count>;
using CellDots = std::array<Distances, cell_side * cell_side>;

/// What is transparent is taken as black.
Distances distances_at(const Image& image, const Frame& frame, size_t x, size_t y) {
  const auto middle = [&frame](size_t place) { return place * frame.scale + frame.scale / 2; };
  const uint8_t* pixel = &image.pixels[4 * (middle(frame.top + y) * image.width + middle(frame.left + x))];
  Distances distances{};
  for (size_t i = 0; i < palette.size(); ++i) {
    const int difference = pixel[i % 3] * pixel[3] / 255 - palette[i];
    distances[i / 3] += difference * difference;
  }
  return distances;
}

struct InkAndPaper {
  uint8_t ink = 0;
  uint8_t paper = 0;

  bool inks(const Distances& dot) const { return dot[ink] < dot[paper]; }
  uint8_t attribute() const { return (ink >= first_bright ? 0x40 : 0) | (paper & 7) << 3 | (ink & 7); }
};

/// The two that are nearest, with the commoner as paper. Both are bright, or neither is.
InkAndPaper best_colours(const CellDots& dots) {
  InkAndPaper best;
  int least = INT32_MAX;
  for (uint8_t paper = 0; paper < colour_count; ++paper) {
    for (uint8_t ink = paper & first_bright; ink < paper; ++ink) {
      int error = 0;
      for (const Distances& dot : dots) error += std::min(dot[ink], dot[paper]);
      if (error < least) best = {ink, paper};
      least = std::min(least, error);
    }
  }
  const size_t inked = std::count_if(dots.begin(), dots.end(), [best](const Distances& dot) { return best.inks(dot); });
  if (inked > dots.size() / 2) std::swap(best.ink, best.paper);
  return best;
}

bool has_clash(const CellDots& dots) {
  std::set<ptrdiff_t> nearest;
  for (const Distances& dot : dots) nearest.insert(std::min_element(dot.begin(), dot.end()) - dot.begin());
  return nearest.size() > 2;
}

void convert_cell(const Image& image, const Frame& frame, size_t column, size_t top, ScreenFile& result) {
  CellDots dots;
  for (size_t i = 0; i < dots.size(); ++i)
    dots[i] = distances_at(image, frame, column * cell_side + i % cell_side, top + i / cell_side);
  const InkAndPaper colours = best_colours(dots);
  result.screen[attribute_offset(column, top)] = colours.attribute();
  for (size_t i = 0; i < dots.size(); ++i) {
    if (colours.inks(dots[i])) result.screen[dots_offset(column, top + i / cell_side)] |= 0x80 >> i % cell_side;
  }
  if (has_clash(dots)) ++result.clashes;
}

ScreenFile screen_of_png(ByteView file, const std::string& name) {
  const std::optional<Image> image = decode_png(file);
  if (!image) throw UserError(name, "a PNG that is damaged, or larger than the limit of 4096 by 4096");
  const Frame frame = frame_of(*image, name);
  ScreenFile result{Bytes(screen_size)};
  for (size_t top = 0; top < screen_height; top += cell_side) {
    for (size_t column = 0; column < screen_columns; ++column) convert_cell(*image, frame, column, top, result);
  }
  return result;
}

}  // namespace

ScreenFile read_screen(ByteView file, const std::string& name) {
  if (is_png(file)) return screen_of_png(file, name);
  if (is_plus3dos(file) && file.size() == plus3dos_header_size + screen_size) file = file.last(screen_size);
  if (file.size() == screen_size) return {{file.begin(), file.end()}};
  throw UserError(name, "a screen has 6912 bytes, and this has " + std::to_string(file.size()));
}

std::string clash_warning(const ScreenFile& picture) {
  if (picture.clashes == 0) return "";
  return "a cell of 8 by 8 pixels can show two colours, and the picture has more in " +
         std::to_string(picture.clashes) + " of them";
}

}  // namespace fivebyte::formats
