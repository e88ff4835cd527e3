// Channels, and printing on them.
#include <fivebyte/text.hpp>

#include "machine/editor.hpp"
#include "machine/output.hpp"
#include "machine/streams.hpp"
#include "z80/entries/entry_routines.hpp"

namespace fivebyte::z80::entries {

using namespace machine;

namespace {

constexpr uint8_t no_padding = 0xFF;

template <class Text>
void print_for_caller(Machine& m, Text text) {
  keeping_registers(m, [&] { print(m, text); });
}

bool is_standard_output(Address routine) {
  return routine == rom::print_out || routine == rom::await_operand || routine == rom::await_two_operands ||
         routine == rom::add_char;
}

/// PO-TABLE, 0C14h. Messages from the 32nd on are spaced as keywords are. Gives the last character.
uint8_t print_from_table(Machine& m) {
  po_search(m);
  if (!has_carry(m) && !m.memory[flag::no_leading_space]) print_for_caller(m, uint8_t{' '});
  for (Address at = m.cpu.de;; ++at) {
    const uint8_t character = m.memory[at] & ~message_end_mark;
    print_for_caller(m, character);
    if (m.memory[at] >= message_end_mark) return character;
  }
}

void give_print_position_in_bc(Machine& m) {
  const Position at = print_position(m.memory);
  m.cpu.bc = pair_of(at.line, at.column);
}

/// Prints HL in four places, with E for each leading zero.
void print_four_places(Machine& m) {
  for (const int unit : {1000, 100, 10}) {
    m.cpu.bc = -unit;
    out_sp_no(m);
  }
  print_for_caller(m, static_cast<uint8_t>('0' + low(m.cpu.hl)));
}

void print_padded(Machine& m, uint16_t number, uint8_t padding) {
  const uint16_t de = m.cpu.de, hl = std::exchange(m.cpu.hl, number);
  set_low(m.cpu.de, padding);
  print_four_places(m);
  m.cpu.de = de;
  m.cpu.hl = hl;
}

/// What CHAN-FLAG leaves: the channel's letter in C, and what TEMPS leaves if it is the screen's.
void give_channel(Machine& m) {
  const uint8_t letter = channel_letter(m.memory, m.memory[sysvar::curchl]);
  set_low(m.cpu.bc, letter);
  if (letter == 'K' || letter == 'S') temps(m);
}

}  // namespace

/// A routine that a program has supplied is called as the ROM calls it, with the other set of registers.
void print_a(Machine& m) {
  const Address routine = output_routine(m.memory);
  if (is_standard_output(routine)) return print_for_caller(m, accumulator(m));
  call_channel_routine(m, m.memory[sysvar::curchl]);
}

void call_channel_routine(Machine& m, Address pointer) {
  exchange_register_sets(m);
  for (const Address next : {m.cpu.hl, rom::after_channel_call, m.memory.word(pointer)}) continue_at(m, next);
  m.cpu.hl = m.cpu.pc;
  m.cpu.de = pointer + 1;
}

/// What looked like a return address is the caller's HL'.
void after_channel(Machine& m) {
  m.cpu.hl = m.cpu.pc;
  exchange_register_sets(m);
  return_to_caller(m);
}

void out_code(Machine& m) {
  set_low(m.cpu.de, '0');
  set_accumulator(m, accumulator(m) + '0');
  print_a(m);
}

void print_cr(Machine& m) {
  set_accumulator(m, code::enter);
  print_a(m);
}

void print_out_a(Machine& m) {
  keeping_registers(m, [&] { print_out(m, accumulator(m)); });
  po_fetch(m);
}

void po_change(Machine& m) {
  set_output_routine(m, m.cpu.de);
  m.cpu.hl = m.memory[sysvar::curchl] + 1;
}

void po_tv_1(Machine& m) {
  m.memory.set(sysvar::tv_control, accumulator(m));
  po_change(m);
}

void po_tv_2(Machine& m) {
  m.memory.set(sysvar::tv_operand, accumulator(m));
  m.cpu.de = rom::await_operand;
  po_change(m);
}

void po_cont(Machine& m) {
  set_output_routine(m, rom::await_operand);
  print_for_caller(m, accumulator(m));
}

void add_char(Machine& m) {
  insert_at_cursor(m, accumulator(m), pushed::call);
  m.cpu.de = m.memory[sysvar::k_cur];
  m.cpu.hl = m.cpu.de - 2;
  m.cpu.bc = 0;
}

void po_search(Machine& m) {
  constexpr int tstates_a_character_passed = 31;
  constexpr uint8_t first_spaced = 0x20;
  const uint8_t number = accumulator(m);
  for (int marks = number + 1; marks > 0; ++m.cpu.de) {
    if (m.memory[m.cpu.de] >= message_end_mark) --marks;
    spend(m, tstates_a_character_passed);
  }
  set_flags_comparing(m, number, first_spaced);
  if (number < first_spaced) return;
  set_accumulator(m, m.memory[m.cpu.de] - 'A');
  set_flags_comparing(m, m.memory[m.cpu.de], 'A');
}

void po_msg(Machine& m) {
  print_from_table(m);
  give_print_position_in_bc(m);
  m.cpu.de = low(m.cpu.hl);
  set_carry(m, true);
}

void po_tokens(Machine& m) {
  constexpr uint8_t first_followed_by_space = int{token::fn} - code::first_token;
  const uint8_t number = accumulator(m);
  m.cpu.de = rom::keyword_table;
  const uint8_t last = print_from_table(m);
  if (number >= first_followed_by_space && (last == '$' || last >= 'A')) print_for_caller(m, uint8_t{' '});
  give_print_position_in_bc(m);
}

void pr_string(Machine& m) {
  print_for_caller(m, String{m.cpu.de, m.cpu.bc});
  m.cpu.de += std::exchange(m.cpu.bc, 0xFFFF);
  give_byte(m, 0);
}

/// BC is minus the unit, and HL keeps the remainder.
void out_sp_no(Machine& m) {
  constexpr int tstates_a_unit = 27;
  const uint32_t unit = area::memory_size - m.cpu.bc, count = m.cpu.hl / unit;
  m.cpu.hl %= unit;
  spend(m, int64_t{tstates_a_unit} * count);
  const uint8_t digit = count;
  if (digit != 0) set_low(m.cpu.de, '0');
  if (low(m.cpu.de) < 0x80) print_for_caller(m, static_cast<uint8_t>(low(m.cpu.de) + digit));
}

/// A number from 32768 up is taken for the edit line's, and shown as 0.
void out_num_1(Machine& m) {
  if (m.cpu.bc >= 0x8000) return print_for_caller(m, uint8_t{'0'});
  print_padded(m, m.cpu.bc, no_padding);
}

void out_num_2(Machine& m) {
  print_padded(m, pair_of(m.memory[m.cpu.hl], m.memory[m.cpu.hl + 1]), ' ');
  ++m.cpu.hl;
}

/// The caller has pushed DE and HL in place of a return address.
void out_num_3(Machine& m) {
  print_four_places(m);
  m.cpu.hl = m.cpu.pc;
  return_to_caller(m);
  m.cpu.de = m.cpu.pc;
  return_to_caller(m);
}

/// Its loops count BC down to 0, unless there is only a 0 to print or it goes on to print an exponent.
void print_fp(Machine& m) {
  constexpr uint16_t minus_ten = -10;
  charge(m, work::writing(top(m), m.fixes));
  const uint16_t after_zero = pair_of(high(m.cpu.bc), high(m.memory[sysvar::stkend] - number_size));
  const Formatted text = format(pop(m), m.fixes);
  if (text.left_extra) put_back(m, text.extra);
  print_for_caller(m, text.view());
  m.cpu.bc = text.view().find('E') == std::string_view::npos ? 0 : minus_ten;
  if (text.view() == "0") m.cpu.bc = after_zero;
}

void chan_open(Machine& m) {
  const auto number = static_cast<int8_t>(accumulator(m));
  const Address entry = pair_of(high(sysvar::strms), low(stream_entry(number)));  // the ROM does not check the number
  if (m.memory.word(entry) == 0) raise(Report::invalid_stream);
  m.cpu.hl = m.memory[sysvar::chans] + m.memory.word(entry) - 1;
  chan_flag(m);
}

void chan_flag(Machine& m) {
  select_channel(m.memory, m.cpu.hl);
  give_channel(m);
}

void open_channel(Machine& m) { open_stream(m); }
void close_channel(Machine& m) { close_stream(m); }

void copy(Machine& m) {
  copy_screen(m);
  m.bill.add(Cost::copy);
  enable_interrupts(m);
}

void copy_buff(Machine& m) {
  flush_printer(m);
  enable_interrupts(m);
}

}  // namespace fivebyte::z80::entries
