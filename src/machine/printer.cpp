// The ZX Printer.
#include "language/byte_strings.hpp"
#include "machine/output.hpp"

namespace fivebyte::machine {
namespace {

constexpr uint16_t printer_buffer_size = area::system - area::printer_buffer;

/// CLEAR-PRB, 0EDFh. Outside printing this moves the screen's print position instead of the printer's.
void clear_printer_buffer(Memory& memory) {
  memory.fill(area::printer_buffer, printer_buffer_size, 0);
  memory.set(ByteVariable{sysvar::pr_cc.address}, 0);
  memory.set(flag::printer_buffer_used, false);
  set_position(memory, 0, first_column);
}

}  // namespace

void flush_printer(Machine& m) {
  m.bill.add(Cost::printer_line);
  append(m.outputs.printer_dots, m.memory.all().subspan(area::printer_buffer, printer_buffer_size));
  clear_printer_buffer(m.memory);
}

void copy_screen(Machine& m) {
  for (uint8_t line = top_line; line > 2; --line) {
    for (int y = 0; y < 8; ++y)
      append(m.outputs.printer_dots, m.memory.all().subspan(line_address(line) + (y << 8), columns));
    m.printer_text.add_within_line(row_text(m.memory, top_line - line));
    m.printer_text.add(code::enter);
  }
  clear_printer_buffer(m.memory);
}

}  // namespace fivebyte::machine
