// Reading BASIC's text at CH_ADD: characters, numbers and expressions.
#include <fivebyte/text.hpp>

#include "language/scanner.hpp"
#include "z80/entries/entry_routines.hpp"

namespace fivebyte::z80::entries {

using namespace machine;

namespace {

/// Stacks the literal that `text` begins with, and gives its length.
uint16_t stack_literal(Machine& m, std::string_view text) {
  const Parsed parsed = parse(text, m.fixes);
  if (!parsed) raise(report_for(parsed.error));
  charge(m, work::reading(text.substr(0, parsed.length), m.fixes));
  push(m, parsed.value, 0);
  return parsed.length;
}

std::string_view text_at_ch_add(const Memory& memory) {
  const ByteView rest = memory.all().subspan(memory[sysvar::ch_add]);
  return {reinterpret_cast<const char*>(rest.data()), rest.size()};
}

void expect_value(Machine& m, bool wants_number) {
  scanning(m);
  if (m.memory[flag::numeric] != wants_number) raise(Report::nonsense);
  set_zero(m, !wants_number);
}

}  // namespace

void temp_ptr2(Machine& m) {
  m.memory.set(sysvar::ch_add, m.cpu.hl);
  set_accumulator(m, m.memory[m.cpu.hl]);
}

void temp_ptr1(Machine& m) {
  ++m.cpu.hl;
  temp_ptr2(m);
}

void ch_add_1(Machine& m) {
  m.cpu.hl = m.memory[sysvar::ch_add];
  temp_ptr1(m);
}

void get_char(Machine& m) {
  constexpr int tstates_a_skip = 157;
  language::Scanner text(m.memory.all(), m.memory[sysvar::ch_add]);
  text.peek();
  m.cpu.hl = text.position();
  spend(m, tstates_a_skip * static_cast<uint16_t>(m.cpu.hl - m.memory[sysvar::ch_add]));
  temp_ptr2(m);
  set_flags_comparing(m, accumulator(m), accumulator(m) == code::enter ? uint8_t{code::enter} : '!');
}

void next_char(Machine& m) {
  ch_add_1(m);
  get_char(m);
}

void skip_number(Machine& m) {
  set_flags_comparing(m, accumulator(m), code::number_mark);
  if (!has_zero(m)) return;
  m.cpu.hl += language::hidden_number_size;
  set_accumulator(m, m.memory[m.cpu.hl]);
}

void numeric(Machine& m) { set_carry(m, !is_digit(accumulator(m))); }
void alpha(Machine& m) { set_carry(m, is_letter(accumulator(m))); }
void alphanum(Machine& m) { set_carry(m, is_alphanumeric(accumulator(m))); }

void pr_st_end(Machine& m) {
  set_flags_comparing(m, accumulator(m), accumulator(m) == code::enter ? uint8_t{code::enter} : ':');
}

void indexer(Machine& m) {
  constexpr int tstates_a_pair = 44;
  const Address start = m.cpu.hl;
  while (m.memory[m.cpu.hl] != 0 && m.memory[m.cpu.hl] != low(m.cpu.bc)) {
    m.cpu.hl += 2;
    spend(m, tstates_a_pair);
    if (m.cpu.hl == start) crash("INDEXER is given a table that has no end");
  }
  const uint8_t found = m.memory[m.cpu.hl];
  set_accumulator(m, found);
  set_zero(m, true);
  set_carry(m, found != 0);
  if (found != 0) ++m.cpu.hl;
}

void int_to_fp(Machine& m) {
  const std::string_view text = text_at_ch_add(m.memory);
  const uint16_t length = stack_literal(m, text.substr(0, text.find_first_not_of("0123456789")));
  m.cpu.hl = m.memory[sysvar::ch_add] + length;
  temp_ptr2(m);
  set_carry(m, true);
}

void dec_to_fp(Machine& m) {
  m.cpu.hl = m.memory[sysvar::ch_add] + stack_literal(m, text_at_ch_add(m.memory));
  temp_ptr2(m);
}

void scanning(Machine& m) {
  keeping_registers(m, [&] { m.evaluator->stack_expression(); });
  get_char(m);
}

void expt_1num(Machine& m) { expect_value(m, true); }
void expt_exp(Machine& m) { expect_value(m, false); }

void next_1num(Machine& m) {
  next_char(m);
  expt_1num(m);
}

void expt_2num(Machine& m) {
  expt_1num(m);
  if (accumulator(m) != ',') raise(Report::nonsense);
  next_1num(m);
}

void next_2num(Machine& m) {
  next_char(m);
  expt_2num(m);
}

void fetch_num(Machine& m) {
  constexpr int tstates_for_zero = 1200;
  pr_st_end(m);
  if (!has_zero(m)) return expt_1num(m);
  push(m, Number(), 0);
  spend(m, tstates_for_zero);
}

}  // namespace fivebyte::z80::entries
