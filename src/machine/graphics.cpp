#include "machine/graphics.hpp"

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

/// PLOT-SUB, 22E5h, with the colours read once for many points.
class Plotter {
 public:
  explicit Plotter(Memory& memory)
      : memory_(memory.data(0)),
        colouring_(memory),
        cleared_(memory[flag::over] ? 0 : 0xFF),
        flipped_(memory[flag::inverse] ? 0 : 0xFF) {}

  void operator()(unsigned x, unsigned y) const {
    const uint8_t bit = 0x80 >> x % 8;
    uint8_t& pixels = memory_[pixel_rows[y] + x / 8];
    pixels = (pixels & ~(bit & cleared_)) ^ (bit & flipped_);
    uint8_t& attribute = memory_[area::attributes + (plot_height - 1 - y) / 8 * columns + x / 8];
    attribute = colouring_(attribute);
  }

 private:
  uint8_t* memory_;
  Colouring colouring_;
  uint8_t cleared_, flipped_;
};

void set_coordinates(Memory& memory, uint8_t x, uint8_t y) {
  memory.set(sysvar::coord_x, x);
  memory.set(sysvar::coord_y, y);
}

/// A point that is too high is recorded before it is refused; one that is off the side is not.
[[noreturn]] void leave_screen(Memory& memory, unsigned last_x, unsigned last_y, unsigned x, unsigned y) {
  set_coordinates(memory, x < plot_width ? x : last_x, x < plot_width ? y : last_y);
  raise(Report::integer_out_of_range);
}

}  // namespace

void detail::draw_segment(Machine& m, int depth) {
  const auto [across, up] = pop_pair(m, depth + 2);
  const bool is_flat = across.magnitude >= up.magnitude;
  const int steps = is_flat ? across.magnitude : up.magnitude, rise = is_flat ? up.magnitude : across.magnitude;
  const int x_step = across.negative ? -1 : 1, y_step = up.negative ? -1 : 1;
  const int straight_x = is_flat ? x_step : 0, straight_y = is_flat ? 0 : y_step;
  const Plotter plot_at(m.memory);
  m.tally.pixels += steps;
  unsigned x = m.memory[sysvar::coord_x], y = m.memory[sysvar::coord_y];
  for (int left = steps, excess = steps / 2; left > 0; --left) {
    excess += rise;
    const bool is_diagonal = excess >= steps;
    excess -= is_diagonal ? steps : 0;
    const unsigned next_x = x + (is_diagonal ? x_step : straight_x);
    const unsigned next_y = (y + (is_diagonal ? y_step : straight_y)) & 0xFF;
    if (next_x >= plot_width || next_y >= plot_height) leave_screen(m.memory, x, y, next_x, next_y);
    plot_at(x = next_x, y = next_y);
  }
  set_coordinates(m.memory, x, y);
}

void begin_graphics(Memory& memory) {
  memory.set(flag::lower_screen, false);
  restore_colours(memory);
  memory.set(sysvar::mask_t, memory[sysvar::mask_t] | 0xF8);
  memory.set(flag::paper_9, false);
}

void plot(Machine& m) {
  const auto [x, y] = pop_pair(m, 2);
  plot_point(m.memory, x.magnitude, y.magnitude);
}

void plot_point(Memory& memory, uint8_t x, uint8_t y) {
  set_coordinates(memory, x, y);
  if (y >= plot_height) raise(Report::integer_out_of_range);
  Plotter{memory}(x, y);
  restore_colours(memory);
}

void draw_line(Machine& m) {
  detail::draw_segment(m, 2);
  restore_colours(m.memory);
}

bool is_ink_at(const Memory& memory, uint8_t x, uint8_t y) {
  if (y >= plot_height) raise(Report::integer_out_of_range);
  return (memory[pixel_rows[y] + x / 8] & 0x80 >> x % 8) != 0;
}

}  // namespace fivebyte::machine
