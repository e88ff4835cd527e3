// PLOT, DRAW, CIRCLE and POINT. The commands take their arguments from the stack.
#pragma once

#include "machine/stack.hpp"

namespace fivebyte::machine {

constexpr int plot_height = 176, plot_width = 256;

/// Readies the colours, which leave a cell's paper, brightness and flashing as they are. CLASS-09, 1CBEh.
void begin_graphics(Memory& memory);

void plot(Machine& m);
void plot_point(Memory& memory, uint8_t x, uint8_t y);
/// The same, keeping the temporary colours. PLOT-SUB, 22E5h.
void mark_point(Memory& memory, uint8_t x, uint8_t y);
void draw_line(Machine& m);
void draw_arc(Machine& m);
void draw_circle(Machine& m);

/// POINT-SUB, 22CBh.
bool is_ink_at(const Memory& memory, uint8_t x, uint8_t y);

namespace detail {
/// Draws from COORDS. DRAW-LINE, 24B7h.
void draw_segment(Machine& m, Pair offset);
}  // namespace detail

}  // namespace fivebyte::machine
