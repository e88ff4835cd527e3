// Finding lines, statements and variables.
#include "language/scanner.hpp"
#include "machine/program_area.hpp"
#include "machine/run_variables.hpp"
#include "machine/variables.hpp"
#include "z80/entries/entry_routines.hpp"

namespace fivebyte::z80::entries {

using namespace machine;

namespace {

constexpr int tstates_an_item_passed = 265;

/// The line or variable before `end`, or `first` if there is none. Charges for those that are passed.
Address item_before(Machine& m, Address first, Address end) {
  Address last = first;
  for (Address at = first; at != end; at = next_item(m.memory, at)) {
    last = at;
    spend(m, tstates_an_item_passed);
  }
  return last;
}

Address end_of_variables(const Memory& memory) {
  Address at = memory[sysvar::vars];
  while ((memory[at] & 0x7F) != 0) at = next_item(memory, at);
  return at;
}

struct Name {
  Kind kind;
  Bytes spelling;
};

/// Leaves CH_ADD after the name and any dollar sign.
Name read_name(Machine& m) {
  const Address first = m.cpu.hl;
  next_char(m);
  if (accumulator(m) == '(') return {Kind::number_array, {m.memory[first]}};
  if (accumulator(m) == '$') {
    next_char(m);
    return {Kind::string, {m.memory[first]}};
  }
  if (!is_alphanumeric(accumulator(m))) return {Kind::number, {m.memory[first]}};
  Address last = m.cpu.hl;
  for (; is_alphanumeric(accumulator(m)); next_char(m)) last = m.cpu.hl;
  return {Kind::long_number, m.memory.read(first, static_cast<uint16_t>(last + 1 - first))};
}

}  // namespace

bool is_running_outside_function(const Machine& m) { return is_running(m) && !is_in_function(m.memory); }

void cp_lines(Machine& m) {
  const bool high_bytes_agree = m.memory[m.cpu.hl] == high(m.cpu.bc);
  set_accumulator(m, m.memory[m.cpu.hl + (high_bytes_agree ? 1 : 0)]);
  set_flags_comparing(m, accumulator(m), high_bytes_agree ? low(m.cpu.bc) : high(m.cpu.bc));
}

void line_addr(Machine& m) {
  const Address first = m.memory[sysvar::prog];
  m.cpu.bc = m.cpu.hl;
  m.cpu.hl = search_lines(m.memory, m.cpu.bc, first);
  m.cpu.de = item_before(m, first, m.cpu.hl);
  cp_lines(m);
}

void line_no(Machine& m) {
  if (!begins_line(m.memory[m.cpu.hl])) m.cpu.hl = m.cpu.de;
  m.cpu.de = begins_line(m.memory[m.cpu.hl]) ? line_number_at(m.memory, m.cpu.hl) : 0;
  ++m.cpu.hl;
  give_byte(m, 0);
}

void next_one(Machine& m) {
  m.cpu.de = m.cpu.hl;
  m.cpu.hl = next_item(m.memory, m.cpu.de);
  differ(m);
}

void each_stmt(Machine& m) {
  using language::StatementSearch;
  constexpr int tstates_a_byte_passed = 100;
  language::Scanner text(m.memory.all(), m.cpu.hl);
  const StatementSearch search = each_statement(text, high(m.cpu.de), low(m.cpu.de), [](uint32_t, uint32_t) {});
  spend(m, int64_t{tstates_a_byte_passed} * (text.position() - m.cpu.hl));
  m.cpu.hl = text.position();
  m.memory.set(sysvar::ch_add, m.cpu.hl);
  if (high(m.cpu.de) != 1) set_carry(m, search.outcome == StatementSearch::line_ended);
  set_high(m.cpu.de, search.count);
  set_zero(m, search.count == 0);
}

/// A variable that is found gives the last letter of its name, and one that is not gives the first in the text.
void look_vars(Machine& m) {
  get_char(m);
  if (!is_letter(accumulator(m))) raise(Report::nonsense);
  const Address first = m.cpu.hl;
  const Name name = read_name(m);
  m.memory.set(flag::numeric, name.kind != Kind::string);
  Variable& variable = m.bindings.named(name.kind, name.spelling);
  const std::optional<Address> start = search_variables(m, variable);
  item_before(m, m.memory[sysvar::vars], start ? *start : end_of_variables(m.memory));
  const bool is_simple_number = name.kind == Kind::number || name.kind == Kind::long_number;
  set_low(m.cpu.bc, variable.letter);
  m.cpu.hl = start ? after_name(m.memory, *start) - 1 : first;
  set_carry(m, !start);
  set_zero(m, !is_simple_number && (start || accumulator(m) == '('));
}

void let(Machine& m) {
  if (!m.memory[flag::numeric]) return assign_string(m, nullptr, 0);
  m.cpu.hl = assign_number(m, 0);
}

void rest_run(Machine& m) {
  m.cpu.hl = m.cpu.bc;
  line_addr(m);
  m.memory.set(sysvar::datadd, --m.cpu.hl);
}

void restore(Machine& m) {
  find_int2(m);
  rest_run(m);
}

void go_to_2(Machine& m) { set_jump(m.memory, m.cpu.hl, high(m.cpu.de)); }

void go_to(Machine& m) {
  constexpr uint8_t first_page_refused = 0xF0;
  find_int2(m);
  m.cpu.hl = m.cpu.bc;
  set_high(m.cpu.de, 0);
  set_accumulator(m, high(m.cpu.hl));
  set_flags_comparing(m, accumulator(m), first_page_refused);
  if (!has_carry(m)) raise(Report::integer_out_of_range);
  go_to_2(m);
}

}  // namespace fivebyte::z80::entries
