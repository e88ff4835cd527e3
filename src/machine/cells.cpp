#include "machine/cells.hpp"

#include <algorithm>

#include "machine/eight_cells.hpp"
#include "machine/screen.hpp"

namespace fivebyte::machine {
namespace {

bool is_in_font(uint8_t character) { return character >= ' ' && character < code::first_block; }
bool is_block(uint8_t character) { return character >= code::first_block && character < code::first_udg; }

/// What OVER and INVERSE make of a cell's pixels.
struct Pen {
  explicit Pen(const Memory& memory) : kept(memory[flag::over] ? 0xFF : 0), flipped(memory[flag::inverse] ? 0xFF : 0) {}
  uint8_t operator()(uint8_t before, uint8_t shape) const { return (before & kept) ^ shape ^ flipped; }

  bool is_plain() const { return (kept | flipped) == 0; }

  uint8_t kept, flipped;
};

FIVEBYTE_INLINE void copy_shape(uint8_t* pixels, const uint8_t* shape) {
#pragma GCC unroll 8
  for (size_t y = 0; y < 8; ++y) pixels[y << 8] = shape[y];
}

FIVEBYTE_INLINE void draw_in_cell(Memory& memory, Address cell, Address shape, Pen pen, Colouring colouring) {
  uint8_t* const pixels = memory.data(cell);
  const uint8_t* const source = memory.data(shape);
  if (pen.is_plain()) {
    copy_shape(pixels, source);
  } else {
#pragma GCC unroll 8
    for (size_t y = 0; y < 8; ++y) pixels[y << 8] = pen(pixels[y << 8], source[y]);
  }
  uint8_t& attribute = *memory.data(attribute_address(cell));
  attribute = colouring(attribute);
}

void draw_anywhere(Machine& m, Address cell, Address shape) {
  const bool is_printer = m.memory[flag::printer];
  const Pen pen(m.memory);
  if (is_printer) m.memory.set(flag::printer_buffer_used, true);
  for (int y = 0; y < 8; ++y) {
    const Address at = is_printer ? (cell & 0xFF00) | ((cell + y * columns) & 0xFF) : cell + (y << 8);
    poke(m, at, pen(m.memory[at], m.memory[shape + y]));
  }
  const Address attribute = attribute_address(cell + 0x700);
  if (!m.memory[flag::printer]) m.memory.set(attribute, Colouring(m.memory)(m.memory[attribute]));
}

/// A block graphic is made up in the calculator's memory. PO-GR-1, 0B38h.
Address block_shape(Memory& memory, uint8_t block) {
  static constexpr auto shapes = [] {
    std::array<std::array<uint8_t, 8>, 16> made{};
    for (size_t quarters = 0; quarters < made.size(); ++quarters)
      for (size_t y = 0; y < 8; ++y) {
        const size_t half = y < 4 ? quarters : quarters >> 2;
        made[quarters][y] = (half & 1) * 0x0F | (half & 2) * 0x78;
      }
    return made;
  }();
  std::memcpy(memory.data(sysvar::membot), shapes[block % shapes.size()].data(), 8);
  return sysvar::membot;
}

Address udg_shape(const Memory& memory, uint8_t character) {
  return memory[sysvar::udg] + 8 * (character - code::first_udg);
}

/// OVER, INVERSE, or a colour of 8 or 9.
bool has_effects(const Memory& memory) {
  constexpr uint8_t effects = flag::over.mask | flag::inverse.mask | flag::ink_9.mask | flag::paper_9.mask;
  return (memory[sysvar::mask_t] | (memory[sysvar::p_flag] & effects)) != 0;
}

/// As `take_shape` for each character, as far as they have shapes. Gives how many that was.
template <class Draw>
FIVEBYTE_INLINE size_t draw_shapes(Machine& m, ByteView text, Draw draw) {
  Memory& memory = m.memory;
  const Address font = memory[sysvar::chars];
  size_t count = 0, blocks = 0;
  bool follows_space = memory[flag::no_leading_space];
  for (; count < text.size(); ++count) {
    const uint8_t character = text[count];
    Address shape = font + 8 * character;
    if (FIVEBYTE_MOSTLY(is_in_font(character))) {
      follows_space = character == ' ';
    } else if (is_block(character)) {
      shape = block_shape(memory, character);
      ++blocks;
    } else if (has_shape(character)) {
      shape = udg_shape(memory, character);
      follows_space = false;
    } else {
      break;
    }
    draw(count, shape);
  }
  memory.set(flag::no_leading_space, follows_space);
  m.bill.add(Cost::character, count - blocks);
  if (blocks != 0) m.bill.add(Cost::block, blocks);
  return count;
}

/// With no effects, characters simply replace what was there.
FIVEBYTE_INLINE size_t stamp_run(Machine& m, Address cell, ByteView text) {
  Memory& memory = m.memory;
  uint8_t* const pixels = memory.data(cell);
  uint8_t* const attributes = memory.data(attribute_address(cell));
  const uint8_t attribute = memory[sysvar::attr_t];
  return draw_shapes(m, text, [&](size_t column, Address shape) {
    copy_shape(pixels + column, memory.data(shape));
    attributes[column] = attribute;
  });
}

/// Out of line, so that it takes no registers from `stamp_run`.
[[gnu::noinline]] size_t draw_run_with_effects(Machine& m, Address cell, ByteView text) {
  Memory& memory = m.memory;
  Pen pen(memory);
  Colouring colouring(memory);
  return draw_shapes(m, text,
                     [&](size_t column, Address shape) { draw_in_cell(memory, cell + column, shape, pen, colouring); });
}

#ifdef FIVEBYTE_HAS_SHUFFLES

/// Text or shapes that lie in the screen may change as they are printed, so those are drawn one by one.
bool is_worth_drawing_in_eights(const Memory& memory, ByteView text) {
  constexpr size_t fewest = 4;
  const auto meets_screen = [](Address first, int shapes) {
    return first < area::printer_buffer && first + 8 * shapes > area::pixels;
  };
  const auto offset = reinterpret_cast<uintptr_t>(text.data()) - reinterpret_cast<uintptr_t>(memory.screen().data());
  return text.size() >= fewest && offset >= area::screen_size &&
         !meets_screen(memory[sysvar::chars] + 8 * ' ', code::first_block - ' ') &&
         !meets_screen(memory[sysvar::udg], code::first_token - code::first_udg);
}

/// Puts `(before & kept) ^ given` in those of eight bytes that `chosen` marks.
FIVEBYTE_INLINE void merge_into(uint8_t* bytes, EightBytes chosen, EightBytes kept, EightBytes given) {
  const EightBytes merged = (eight_bytes_at(bytes) & (kept | ~chosen)) ^ (given & chosen);
  std::memcpy(bytes, &merged, sizeof merged);
}

[[gnu::noinline]] size_t draw_run_in_eights(Machine& m, Address cell, ByteView text) {
  Memory& memory = m.memory;
  std::array<EightBytes, columns + 8> shapes;  // only what is used is filled: clearing it all would be slow
  const size_t count =
      draw_shapes(m, text, [&](size_t column, Address shape) { shapes[column] = eight_bytes_at(memory.data(shape)); });
  std::fill_n(&shapes[count], 8, 0);
  const Pen pen(memory);
  const Colouring colouring(memory);
  uint8_t* const pixels = memory.data(cell);
  uint8_t* const attributes = memory.data(attribute_address(cell));
  for (size_t first = 0; first < count; first += 8) {
    const EightBytes chosen = first_bytes(std::min<size_t>(count - first, 8));
    const EightByEight rows = transposed(&shapes[first]);
#pragma GCC unroll 8
    for (size_t y = 0; y < 8; ++y)
      merge_into(pixels + first + (y << 8), chosen, eight_times(pen.kept), rows[y] ^ eight_times(pen.flipped));
    merge_into(attributes + first, chosen, eight_times(colouring.kept()), eight_times(colouring.given()));
  }
  if (colouring.has_contrast()) std::transform(attributes, attributes + count, attributes, colouring);
  return count;
}

#endif

}  // namespace

Address take_shape(Machine& m, uint8_t character) {
  m.bill.add(is_block(character) ? Cost::block : Cost::character);
  if (is_block(character)) return block_shape(m.memory, character);
  m.memory.set(flag::no_leading_space, character == ' ');
  if (character >= code::first_udg) return udg_shape(m.memory, character);
  return m.memory[sysvar::chars] + 8 * character;
}

void draw_shape(Machine& m, Address cell, Address shape) {
  if (!is_screen_cell(cell) || m.memory[flag::printer]) return draw_anywhere(m, cell, shape);
  draw_in_cell(m.memory, cell, shape, Pen(m.memory), Colouring(m.memory));
}

void draw_character(Machine& m, Address cell, uint8_t character) {
  Memory& memory = m.memory;
  const Address shape = take_shape(m, character);
  if (has_effects(memory)) return draw_in_cell(memory, cell, shape, Pen(memory), Colouring(memory));
  copy_shape(memory.data(cell), memory.data(shape));
  *memory.data(attribute_address(cell)) = memory[sysvar::attr_t];
}

size_t draw_run(Machine& m, Address cell, ByteView text) {
#ifdef FIVEBYTE_HAS_SHUFFLES
  if (is_worth_drawing_in_eights(m.memory, text)) return draw_run_in_eights(m, cell, text);
#endif
  return has_effects(m.memory) ? draw_run_with_effects(m, cell, text) : stamp_run(m, cell, text);
}

}  // namespace fivebyte::machine
