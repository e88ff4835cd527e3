// Telling what the screen's cells show, as SCREEN$ and ATTR do.
#include "machine/eight_cells.hpp"
#include "machine/screen.hpp"

namespace fivebyte::machine {
namespace {

/// Zero if a cell shows the shape, plain or inverse. Otherwise it is what the ROM's comparison ends with.
uint8_t mismatch(const Memory& memory, Address cell, Address shape) {
  const uint8_t inversion = memory[cell] ^ memory[shape];
  if (inversion != 0 && inversion != 0xFF) return inversion + 1;
  for (int y = 1; y < 8; ++y)
    if (const uint8_t wrong = memory[cell + y * pixel_row] ^ memory[shape + y] ^ inversion; wrong != 0) return wrong;
  return 0;
}

/// From the top down, as they are or all inverted.
int rows_alike(const Memory& memory, Address cell, Address shape) {
  const uint8_t inversion = memory[cell] ^ memory[shape];
  if (inversion != 0 && inversion != 0xFF) return 0;
  int rows = 1;
  while (rows < 8 && (memory[cell + rows * pixel_row] ^ memory[shape + rows]) == inversion) ++rows;
  return rows;
}

Address cell_at(uint8_t row, uint8_t column) { return line_address(top_line - row) ^ column; }

}  // namespace

std::optional<uint8_t> character_at(const Memory& memory, uint8_t row, uint8_t column) {
  const Address cell = cell_at(row, column);
  std::array<uint8_t, 8> shown{};
#pragma GCC unroll 8
  for (size_t y = 0; y < shown.size(); ++y) shown[y] = memory[cell + y * pixel_row];
  const EightBytes rows = eight_bytes_at(shown.data());
  const Address font = memory[sysvar::chars];
#pragma GCC unroll 8
  for (int character = ' '; character < code::first_block; ++character) {
    const EightBytes unlike = rows ^ eight_bytes_at(memory.data(font + 8 * character));
    if (unlike == 0 || unlike == UINT64_MAX) return character;
  }
  return std::nullopt;
}

Bytes row_text(const Memory& memory, uint8_t row) {
  Bytes text;
  for (int column = 0; column < columns; ++column) text.push_back(character_at(memory, row, column).value_or('?'));
  while (!text.empty() && text.back() == ' ') text.pop_back();
  return text;
}

void bill_character_search(Machine& m, uint8_t row, uint8_t column) {
  constexpr int shapes = code::first_block - ' ';
  const Address cell = cell_at(row, column), first_shape = m.memory[sysvar::chars] + 8 * ' ';
  int tried = 0, all_rows = 0;
  for (; tried < shapes; ++tried) {
    const int rows = rows_alike(m.memory, cell, first_shape + 8 * tried);
    all_rows += rows;
    if (rows == 8) break;
  }
  m.bill.add(Cost::shape_tried, tried);
  m.bill.add(Cost::shape_row, all_rows);
  if (tried < shapes) m.bill.add(Cost::shape_found);
}

String no_character_at(const Memory& memory, uint8_t row, uint8_t column) {
  const Address cell = cell_at(row, column);
  return {cell, 0, mismatch(memory, cell, memory[sysvar::chars] + 8 * code::copyright)};
}

uint8_t attribute_at(const Memory& memory, uint8_t row, uint8_t column) {
  return memory[attribute_address(line_address(top_line - row)) ^ column];
}

}  // namespace fivebyte::machine
