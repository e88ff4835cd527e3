#include "spectrum/snapshots/half_done.hpp"

#include <algorithm>
#include <vector>

#include "language/scanner.hpp"
#include "machine/graphics.hpp"
#include "machine/program_area.hpp"
#include "machine/repeating.hpp"
#include "machine/run_variables.hpp"
#include "machine/screen.hpp"
#include "machine/variables.hpp"
#include "vm/operators.hpp"

namespace fivebyte::spectrum::snapshots {

using namespace machine;

namespace {

/// A statement's text: its keyword, and where its items end. The last end is the statement's own.
struct Items {
  uint8_t keyword = 0;
  std::vector<Address> ends;

  int count_before(Address at) const { return std::lower_bound(ends.begin(), ends.end(), at) - ends.begin(); }
};

Items items_at(const Memory& memory, Address start) {
  Items items{language::Scanner(memory.all(), start).peek()};
  int brackets = 0;
  bool is_quoted = false;
  for (uint32_t at = start; at < area::memory_size; ++at) {
    const uint8_t character = memory[at];
    if (character == code::number_mark) at += number_size;
    is_quoted ^= character == '"';
    if (is_quoted && character != code::enter) continue;
    brackets += (character == '(' ? 1 : 0) - (character == ')' ? 1 : 0);
    const bool is_last = character == ':' || character == token::then || character == code::enter;
    if (is_last || (character == ',' && brackets == 0)) items.ends.push_back(at);
    if (is_last) break;
  }
  return items;
}

/// Every value that READ can leave in DATADD, in order.
std::vector<Address> data_positions(const Memory& memory) {
  std::vector<Address> positions = {static_cast<Address>(memory[sysvar::prog] - 1)};
  for (Address line = memory[sysvar::prog], next = 0; line >= next && line < memory[sysvar::vars]; line = next) {
    for (Address at = line + line_header - 1; at == line + line_header - 1 || memory[at] != code::enter;) {
      const Items items = items_at(memory, at + 1);
      if (items.ends.empty()) return positions;
      if (items.keyword == token::data) positions.insert(positions.end(), items.ends.begin(), items.ends.end());
      at = items.ends.back();
    }
    next = next_item(memory, line);
    if (next <= line) break;
  }
  return positions;
}

/// READ, 1DEDh, keeps its own place in X_PTR while CH_ADD is in the DATA.
int items_read(const RomAtWork& rom, const Items& variables) {
  constexpr Address next_variable = 0x1DED, has_moved_datadd = 0x1E14, restoring = 0x1E1B, temp_ptr_2 = 0x0078;
  const Machine& m = rom.m;
  const Address place = rom.place_in_command();
  if (!Code{next_variable - 1, 0x1E26}.has(place)) return 0;
  Address at = m.memory[Code{0x1DF9, restoring - 1}.has(place) ? sysvar::x_ptr : sysvar::ch_add];
  if (place == restoring || (place > restoring && m.cpu.pc == temp_ptr_2)) at = m.cpu.hl;
  const bool is_past_item = place >= has_moved_datadd || (place <= next_variable && m.memory[at] == ',');
  return variables.count_before(at) + (is_past_item ? 1 : 0);
}

void unread(const RomAtWork& rom, const Items& variables) {
  const int count = items_read(rom, variables);
  if (count == 0) return;
  const std::vector<Address> positions = data_positions(rom.m.memory);
  const auto now = std::find(positions.begin(), positions.end(), rom.m.memory[sysvar::datadd]);
  if (now != positions.end() && now - positions.begin() >= count) rom.m.memory.set(sysvar::datadd, now[-count]);
}

/// LET ends with the copy in L-ENTER or, for a whole string, by reclaiming the old one. `mend_variables` has finished
/// either if it had begun.
bool has_assigned(const RomAtWork& rom) {
  constexpr Address after_assignment = 0x1C52;
  const Address place = rom.place_in_command(), pc = rom.m.cpu.pc;
  const bool is_returning = pc == place || Code{0x2BAD, 0x2BAE}.has(pc) || Code{0x19F9, 0x19FA}.has(pc);
  return place == after_assignment ? is_returning : place == after_assignment + 3;
}

/// NEXT, 1DABh, has the calculator add the step and store the sum. Gives false if the sum is not yet made.
bool finish_next(const RomAtWork& rom) {
  constexpr Code after_addition{0x1DC2, 0x1DC3}, testing_limit{0x1DC4, 0x1DD5}, addition{0x2F9B, 0x32C4};
  Machine& m = rom.m;
  const Address value = m.memory[sysvar::dest] + 1;
  if (!testing_limit.has(rom.place_in_command())) {
    if (addition.has(m.cpu.pc) || !rom.has_pointer_into({after_addition.first, testing_limit.first})) return false;
    m.memory.set_number(value, m.memory.number(m.memory[sysvar::stkbot]));
  }
  const auto part = [&](int offset) { return m.memory.number(value + offset); };
  if (vm::has_passed_limit(part(0), part(loop::limit), part(loop::step), m.fixes).value.is_zero())
    set_jump(m.memory, m.memory.word(value + loop::line), m.memory[value + loop::statement]);
  return true;
}

/// GO-TO-2, 1E73h, which ends GO TO, RETURN, NEXT and CONTINUE.
bool finish_jump(const RomAtWork& rom) {
  if (!Code{0x1E73, 0x1E79}.has(rom.place_in_command())) return false;
  set_jump(rom.m.memory, rom.m.cpu.hl, rom.m.cpu.de >> 8);
  return true;
}

RoundedInteger signed_length(int length) { return {static_cast<uint16_t>(std::abs(length)), length < 0}; }

/// D-L-LOOP, 24CEh, takes H steps, of which L are diagonal, and counts them down in B. The straight step is in DE, and
/// the diagonal one on the stack. That tells where the line began, and it is drawn again from there.
void finish_straight_line(const RomAtWork& rom, int depth) {
  constexpr Code loop{0x24CE, 0x24F3}, first_exchanged{0x24D7, 0x24D9}, then_exchanged{0x24DE, 0x24F1};
  constexpr Address plot_sub = 0x22E5, after_plot = 0x24F1;
  Machine& m = rom.m;
  const CpuState& cpu = m.cpu;
  const bool is_exchanged = !loop.has(cpu.pc) || first_exchanged.has(cpu.pc) || then_exchanged.has(cpu.pc);
  const uint16_t sizes = is_exchanged ? cpu.other_hl : cpu.hl, straight = is_exchanged ? cpu.other_de : cpu.de;
  const uint16_t diagonal = m.memory.word(m.sp - depth);
  const int steps = std::max(sizes >> 8, 1), diagonals = sizes & 0xFF;
  const bool has_plotted = loop.has(cpu.pc) ? cpu.pc >= after_plot : cpu.pc != plot_sub;
  const int done = steps - ((is_exchanged ? cpu.other_bc : cpu.bc) >> 8) + (has_plotted ? 1 : 0);
  const auto distance = [&](int count, int shift) {
    const int slanted = (steps / 2 + count * diagonals) / steps;
    return slanted * static_cast<int8_t>(diagonal >> shift) +
           (count - slanted) * static_cast<int8_t>(straight >> shift);
  };
  m.memory.set(sysvar::coord_x, m.memory[sysvar::coord_x] - distance(done, 0));
  m.memory.set(sysvar::coord_y, m.memory[sysvar::coord_y] - distance(done, 8));
  machine::detail::draw_segment(m, {signed_length(distance(steps, 0)), signed_length(distance(steps, 8))});
}

/// An arc's end waits at the bottom of the calculator stack. What is left of the arc becomes one straight line.
void cut_arc_short(Machine& m) {
  const auto to_end = [&m](int index, ByteVariable coordinate) {
    const Number end = m.memory.number(m.memory[sysvar::stkbot] + index * number_size);
    return signed_length(std::min<int>(round_to_integer(end, m.fixes).magnitude, 0xFF) - m.memory[coordinate]);
  };
  machine::detail::draw_segment(m, {to_end(0, sysvar::coord_x), to_end(1, sysvar::coord_y)});
}

/// DRAW goes from where the last point was, so it cannot be repeated once it has moved that.
bool finish_draw(const RomAtWork& rom, bool is_arc) {
  constexpr Address after_last_line = 0x247A, after_plot = 0x24F1;
  constexpr Code arc_loop{0x2425, 0x245F}, arc_end{0x2460, 0x2477}, temps{0x0D4D, 0x0D6A};
  constexpr int line_depth = 6;
  const Address place = rom.place_in_command(), pc = rom.m.cpu.pc;
  if (place == after_last_line) {
    const bool is_drawing = Code{0x24CE, 0x24F3}.has(pc) || rom.place_at(line_depth) == after_plot;
    if (is_drawing) finish_straight_line(rom, line_depth);
    return is_drawing || is_arc || pc == place || Code{0x24F5, 0x24F6}.has(pc);
  }
  if (is_arc && rom.has_pointer_into(arc_loop)) {
    cut_arc_short(rom.m);
    return true;
  }
  return temps.has(place) || (is_arc && rom.has_pointer_into(arc_end));
}

/// INPUT, 2089h, ends by clearing the lower screen, which takes long enough to be caught at.
bool finish_input(const RomAtWork& rom, const Items& items) {
  const bool has_read_all = !items.ends.empty() && rom.m.memory[sysvar::ch_add] == items.ends.back();
  if (!has_read_all || Code{0x2089, 0x209D}.has(rom.place_in_command())) return false;
  clear_lower_screen(rom.m);
  return true;
}

/// Gives whether the statement is now done. If it is not, it can be repeated.
bool finish_or_undo_command(const RomAtWork& rom) {
  constexpr Address after_poke = 0x1E84;
  const Memory& memory = rom.m.memory;
  const std::optional<Address> start = statement_address(memory, memory[sysvar::subppc]);
  const Items items = start ? items_at(memory, *start) : Items{};
  if (finish_jump(rom)) return true;
  switch (items.keyword) {
    case token::let: return has_assigned(rom);
    case token::next: return finish_next(rom);
    case token::draw: return finish_draw(rom, items.ends.size() > 2);
    case token::input: return finish_input(rom, items);
    case token::poke: return rom.m.cpu.pc == after_poke;
    case token::read: unread(rom, items); return false;
    default: return false;
  }
}

vm::Resume begin_statement_number(Memory& memory, uint8_t number) {
  aim_at_statement(memory, number);
  return vm::Resume::statement;
}

/// From STMT-RET, 1B76h, to where NEXT-LINE forgets the jump.
vm::Resume settle_change_of_line(Memory& memory, Address place) {
  constexpr Code line_run{0x1B8A, 0x1B9C};
  constexpr Address has_tested_jump = 0x1B83, next_line = 0x1BD1;
  const bool is_for_edit_line = line_run.has(place) || (place >= next_line && memory[sysvar::ppc] == direct_command);
  if (is_for_edit_line) memory.set(sysvar::newppc, direct_command);
  if (!memory[flag::no_jump] || place < has_tested_jump) return go_past_statement(memory);
  return place <= next_line ? vm::Resume::line_end : begin_statement_number(memory, 1);
}

/// Nothing if a statement has been counted, and has not ended.
std::optional<vm::Resume> settle_between_statements(const RomAtWork& rom) {
  constexpr Address numbering = 0x1BDF, numbered = 0x1BE3;  // the statement's number goes from D to SUBPPC
  Memory& memory = rom.m.memory;
  const Address place = rom.place_in_statement_loop();
  if (Code{rom::statement_return, numbering - 1}.has(place)) return settle_change_of_line(memory, place);
  if (Code{numbering, numbered - 1}.has(place))
    return begin_statement_number(memory, (rom.m.cpu.de >> 8) + (place - numbering));
  if (Code{numbered, 0x1BFE}.has(place) || Code{0x1B28, 0x1B2C}.has(place)) return go_past_statement(memory);
  return std::nullopt;
}

}  // namespace

vm::Resume go_past_statement(Memory& memory) {
  abandon_statement(memory);
  if (!memory[flag::no_jump]) return vm::Resume::statement_return;
  return begin_statement_number(memory, memory[sysvar::subppc] + 1);
}

vm::Resume settle_statement(const RomAtWork& rom) {
  if (rom.is_in_command()) {
    if (finish_or_undo_command(rom)) return go_past_statement(rom.m.memory);
  } else if (const std::optional<vm::Resume> resume = settle_between_statements(rom)) {
    return *resume;
  }
  repeat_statement(rom.m.memory);
  return vm::Resume::statement;
}

}  // namespace fivebyte::spectrum::snapshots
