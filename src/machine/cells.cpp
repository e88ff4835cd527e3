#include "machine/cells.hpp"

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
  for (int half = 0; half < 2; ++half, block >>= 2)
    std::memset(memory.data(sysvar::membot + 4 * half), (block & 1) * 0x0F | (block & 2) * 0x78, 4);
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

/// A font that lies in the screen may change as it is printed.
bool is_always_blank(const Memory& memory, Address shape) {
  uint64_t rows = 0;
  std::memcpy(&rows, memory.data(shape), sizeof rows);
  return rows == 0 && (shape + sizeof rows <= area::pixels || shape >= area::printer_buffer);
}

/// Takes the spaces with which `text` begins four at a time, and gives how many it took.
size_t stamp_spaces(uint8_t* pixels, uint8_t* attributes, ByteView text, uint8_t attribute) {
  constexpr std::string_view four = "    ";
  size_t count = 0;
  for (; count + four.size() <= text.size(); count += four.size(), pixels += four.size()) {
    if (std::memcmp(&text[count], four.data(), four.size()) != 0) break;
#pragma GCC unroll 8
    for (size_t y = 0; y < 8; ++y) std::memset(pixels + (y << 8), 0, four.size());
    std::memset(attributes + count, attribute, four.size());
  }
  return count;
}

/// As `take_shape` for each character from `first` on that has a shape. Gives where it stopped.
template <class Draw>
FIVEBYTE_INLINE size_t draw_shapes(Machine& m, ByteView text, size_t first, Draw draw) {
  Memory& memory = m.memory;
  const Address font = memory[sysvar::chars];
  size_t count = first, blocks = 0;
  bool follows_space = first > 0 || memory[flag::no_leading_space];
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
  const bool may_be_gap =
      text.size() >= 4 && text[0] == ' ' && is_always_blank(memory, memory[sysvar::chars] + 8 * ' ');
  const size_t spaces = may_be_gap ? stamp_spaces(pixels, attributes, text, attribute) : 0;
  return draw_shapes(m, text, spaces, [&](size_t column, Address shape) {
    copy_shape(pixels + column, memory.data(shape));
    attributes[column] = attribute;
  });
}

/// Out of line, so that it takes no registers from `stamp_run`.
[[gnu::noinline]] size_t draw_run_with_effects(Machine& m, Address cell, ByteView text) {
  Memory& memory = m.memory;
  Pen pen(memory);
  Colouring colouring(memory);
  return draw_shapes(m, text, 0,
                     [&](size_t column, Address shape) { draw_in_cell(memory, cell + column, shape, pen, colouring); });
}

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

size_t draw_run(Machine& m, Address cell, ByteView text) {
  return has_effects(m.memory) ? draw_run_with_effects(m, cell, text) : stamp_run(m, cell, text);
}

}  // namespace fivebyte::machine
