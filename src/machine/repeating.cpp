#include "machine/repeating.hpp"

#include "language/scanner.hpp"
#include "machine/program_area.hpp"

namespace fivebyte::machine {
namespace {

/// Lines may share a number, so the one that is running is best known by the one that follows it.
Address running_line_text(const Memory& memory) {
  if (memory[sysvar::ppc] == direct_command) return memory[sysvar::e_line];
  Address line = memory[sysvar::prog];
  for (Address next = next_item(memory, line); next > line && next < memory[sysvar::nxtlin];) {
    line = next;
    next = next_item(memory, line);
  }
  if (line_number_at(memory, line) != memory[sysvar::ppc])
    line = search_lines(memory, memory[sysvar::ppc], memory[sysvar::prog]);
  return line + line_header;
}

/// The scan ends at the separator before the statement, or at the line's ENTER.
struct StatementScan {
  Address at;
  bool is_found;
};

StatementScan scan_to_statement(const Memory& memory, uint8_t number) {
  language::Scanner text(memory.all(), static_cast<Address>(running_line_text(memory) - 1));
  const auto search = language::each_statement(text, std::max<uint8_t>(number, 1), 0, [](uint32_t, uint32_t) {});
  return {static_cast<Address>(text.position()), search.outcome == language::StatementSearch::counted};
}

/// While a channel waits for the operands of AT or a colour, its routine is another. PO-CHANGE, 0A80h, writes the
/// address a byte at a time, so it can also be half of each.
void forget_control_code(Memory& memory) {
  static constexpr std::array routines = {rom::print_out, rom::await_two_operands, rom::await_operand};
  const Address routine = memory.word(memory[sysvar::curchl]);
  const auto has_known_half = [routine](Address half) {
    return std::any_of(routines.begin(), routines.end(),
                       [=](Address known) { return ((known ^ routine) & half) == 0; });
  };
  if (has_known_half(0x00FF) && has_known_half(0xFF00)) memory.set_word(memory[sysvar::curchl], rom::print_out);
}

}  // namespace

std::optional<Address> statement_address(const Memory& memory, uint8_t number) {
  const StatementScan scan = scan_to_statement(memory, number);
  return scan.is_found ? std::optional<Address>(scan.at + 1) : std::nullopt;
}

void aim_at_statement(Memory& memory, uint8_t number) {
  const StatementScan scan = scan_to_statement(memory, number);
  memory.set(sysvar::ch_add, scan.is_found ? scan.at + 1 : scan.at);
  memory.set(sysvar::subppc, std::max(number - (scan.is_found ? 1 : 2), 0));
  memory.set(sysvar::nsppc, 0xFF);
}

void abandon_statement(Memory& memory) {
  memory.set(sysvar::defadd, 0);
  memory.set(sysvar::flagx, 0);
  memory.set(sysvar::x_ptr_page, 0);
  memory.set(sysvar::mem, sysvar::membot);
  memory.set(flag::running, true);  // VAL and INPUT turn it off while they check syntax
}

void repeat_statement(Memory& memory) {
  abandon_statement(memory);
  forget_control_code(memory);
  aim_at_statement(memory, memory[sysvar::subppc]);
}

}  // namespace fivebyte::machine
