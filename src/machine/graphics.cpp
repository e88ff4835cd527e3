#include "machine/graphics.hpp"

#include <algorithm>

#include "machine/screen.hpp"
#include "machine/stack.hpp"

namespace fivebyte::machine {
namespace {

/// The address of each row's first eight pixels, from the bottom up. PIXEL-ADD, 22AAh.
constexpr std::array<Address, plot_height> pixel_rows = [] {
  std::array<Address, plot_height> addresses{};
  for (int y = 0; y < plot_height; ++y) {
    const int down = plot_height - 1 - y;
    addresses[y] = line_address(top_line - down / 8) | (down % 8) << 8;
  }
  return addresses;
}();

constexpr std::array<Address, plot_height> attribute_rows = [] {
  std::array<Address, plot_height> addresses{};
  for (int y = 0; y < plot_height; ++y) addresses[y] = attribute_address(pixel_rows[y]);
  return addresses;
}();

struct Pixel {
  unsigned x, y;

  bool is_on_screen() const { return x < plot_width && y < plot_height; }
};

/// Each column's bit within its byte of the screen.
constexpr std::array<uint8_t, plot_width> pixel_bits = [] {
  std::array<uint8_t, plot_width> bits{};
  for (int x = 0; x < plot_width; ++x) bits[x] = 0x80 >> x % 8;
  return bits;
}();

/// PLOT-SUB, 22E5h, with the colours read once for many points.
class Plotter {
 public:
  explicit Plotter(Memory& memory)
      : memory_(memory.data(0)), colouring_(memory), is_over_(memory[flag::over]), is_inverse_(memory[flag::inverse]) {}

  /// Marks `place(1)` to `place(count)`. OVER with INVERSE leaves them as they are.
  template <class Place>
  void mark(unsigned count, Place place) const {
    const auto each = [&](auto change) {
      for (unsigned step = 1; step <= count; ++step) {
        Pixel at = place(step);
        change(memory_[size_t{pixel_rows[at.y]} + at.x / 8], pixel_bits[at.x]);
      }
    };
    if (!is_over_ && !is_inverse_) return each([](uint8_t& pixels, uint8_t bit) { pixels |= bit; });
    if (!is_inverse_) return each([](uint8_t& pixels, uint8_t bit) { pixels ^= bit; });
    if (!is_over_) each([](uint8_t& pixels, uint8_t bit) { pixels &= ~bit; });
  }

  /// Colouring a cell twice is the same as once.
  void colour(Pixel at) const {
    uint8_t& attribute = memory_[size_t{attribute_rows[at.y]} + at.x / 8];
    attribute = colouring_(attribute);
  }

 private:
  uint8_t* memory_;
  Colouring colouring_;
  bool is_over_, is_inverse_;
};

/// One coordinate along a line. The ROM's count of errors comes to (steps / 2 + step * distance) / steps, and this
/// has that in fixed point, with bits enough to be exact.
class Course {
 public:
  Course(unsigned from, RoundedInteger distance, unsigned steps) {
    const uint64_t reciprocal = uint32_t{one} / steps + 1, begun = steps / 2 * reciprocal;
    slope_ = distance.magnitude * reciprocal;
    start_ = from * one + (distance.negative ? one - 1 - begun : begun);
    if (distance.negative) slope_ = -slope_;
  }

  /// Off the screen's low edge, it is large.
  unsigned at(unsigned step) const { return (start_ + step * slope_) / one; }

 private:
  static constexpr uint64_t one = 1 << 28;
  uint64_t start_, slope_;
};

class Segment {
 public:
  Segment(Pixel from, Pair offset)
      : steps(std::max(offset.first.magnitude, offset.second.magnitude)),
        x_(from.x, offset.first, std::max(steps, 1U)),
        y_(from.y, offset.second, std::max(steps, 1U)) {
    const bool is_flat = offset.first.magnitude == steps;
    const unsigned within_cell = (is_flat ? from.x : from.y) % 8;
    steps_to_next_cell_ = (is_flat ? offset.first : offset.second).negative ? within_cell + 1 : 8 - within_cell;
  }

  Pixel at(unsigned step) const { return {x_.at(step), y_.at(step) & 0xFF}; }

  unsigned steps_on_screen() const {
    if (at(0).is_on_screen() && Pixel{x_.at(steps), y_.at(steps)}.is_on_screen()) return steps;
    unsigned count = 0;
    while (count < steps && at(count + 1).is_on_screen()) ++count;
    return count;
  }

  /// Within a column or row of cells, a line is in at most two: those where it enters and leaves.
  void plot(Plotter plotter, unsigned count) const {
    if (count == 0) return;
    plotter.mark(count, [this](unsigned step) { return at(step); });
    plotter.colour(at(1));
    for (unsigned step = steps_to_next_cell_ > 1 ? steps_to_next_cell_ : 9; step <= count; step += 8) {
      plotter.colour(at(step - 1));
      plotter.colour(at(step));
    }
    plotter.colour(at(count));
  }

  const unsigned steps;

 private:
  Course x_, y_;
  unsigned steps_to_next_cell_;
};

FIVEBYTE_OUTLINE void note_points(Machine& m, Segment segment, unsigned count) {
  for (unsigned step = 1; step <= count; ++step) {
    const auto [x, y] = segment.at(step);
    m.outputs.drawn_points.push_back({static_cast<uint8_t>(x), static_cast<uint8_t>(y), is_ink_at(m.memory, x, y)});
  }
}

void set_coordinates(Memory& memory, Pixel at) {
  memory.set(sysvar::coord_x, at.x);
  memory.set(sysvar::coord_y, at.y);
}

}  // namespace

[[gnu::flatten]] void detail::draw_segment(Machine& m, Pair offset) {
  Segment segment({m.memory[sysvar::coord_x], m.memory[sysvar::coord_y]}, offset);
  const unsigned count = segment.steps_on_screen();
  m.bill.add(Cost::pixel, segment.steps);
  if (FIVEBYTE_RARELY(m.keyboard.is_live)) note_points(m, segment, count);
  segment.plot(Plotter(m.memory), count);
  // A point that is too high is recorded before it is refused; one that is off the side is not.
  const bool is_too_high = count < segment.steps && segment.at(count + 1).x < plot_width;
  set_coordinates(m.memory, segment.at(is_too_high ? count + 1 : count));
  if (count < segment.steps) raise(Report::integer_out_of_range);
}

void begin_graphics(Memory& memory) {
  memory.set(flag::lower_screen, false);
  restore_colours(memory);
  memory.set(sysvar::mask_t, memory[sysvar::mask_t] | 0xF8);
  memory.set(flag::paper_9, false);
}

void plot(Machine& m) {
  const auto [x, y] = pop_pair(m, pushed::command);
  plot_point(m.memory, x.magnitude, y.magnitude);
}

void mark_point(Memory& memory, uint8_t x, uint8_t y) {
  set_coordinates(memory, {x, y});
  if (y >= plot_height) raise(Report::integer_out_of_range);
  Plotter plotter(memory);
  plotter.mark(1, [&](unsigned /*step*/) { return Pixel{x, y}; });
  plotter.colour({x, y});
}

void plot_point(Memory& memory, uint8_t x, uint8_t y) {
  mark_point(memory, x, y);
  restore_colours(memory);
}

void draw_line(Machine& m) {
  detail::draw_segment(m, pop_pair(m, pushed::command + pushed::draw_line));
  restore_colours(m.memory);
}

bool is_ink_at(const Memory& memory, uint8_t x, uint8_t y) {
  if (y >= plot_height) raise(Report::integer_out_of_range);
  return (memory[pixel_rows[y] + x / 8] & 0x80 >> x % 8) != 0;
}

}  // namespace fivebyte::machine
