#include "machine/streams.hpp"

#include "machine/screen.hpp"

namespace fivebyte::machine {
namespace {

Address stream_channel(const Memory& memory, int number) {
  return memory[sysvar::chans] + memory.word(stream_entry(number)) - 1;
}

bool is_open(const Memory& memory, int number) { return memory.word(stream_entry(number)) != 0; }

bool has_standard_channel(const Memory& memory, int number) {
  const uint8_t letter = channel_letter(memory, stream_channel(memory, number));
  return letter == 'K' || letter == 'S' || letter == 'P';
}

/// STR-DATA, 171Eh.
int pop_stream(Machine& m) {
  const uint8_t number = pop_byte(m, pushed::command + pushed::str_data);
  if (number > stream::last) raise(Report::invalid_stream);
  return number;
}

uint8_t entry_for_letter(uint8_t letter) {
  switch (letter & 0xDF) {
    case 'K': return initial_entry(stream::keyboard);
    case 'S': return initial_entry(stream::screen);
    case 'P': return initial_entry(stream::printer);
    default: raise(Report::invalid_file_name);
  }
}

void poke_word(Machine& m, Address at, uint16_t value) {
  poke(m, at, value & 0xFF);
  poke(m, at + 1, value >> 8);
}

}  // namespace

void select_stream(Machine& m, int number) {
  if (number > stream::last || !is_open(m.memory, number)) raise(Report::invalid_stream);
  select_channel(m.memory, stream_channel(m.memory, number));
}

[[gnu::flatten]] void begin_printing(Machine& m, int number) {
  select_stream(m, number);
  // Selecting the screen has restored the colours already.
  if (channel_letter(m.memory, m.memory[sysvar::curchl]) != 'S') restore_colours(m.memory);
}

void select_channel(Memory& memory, Address channel) {
  const uint8_t letter = channel_letter(memory, channel);
  memory.set(sysvar::curchl, channel);
  memory.set(flag::channel_k, letter == 'K');
  if (letter == 'P') memory.set(flag::printer, true);
  if (letter == 'K') memory.set(flag::new_key, false);
  if (letter != 'K' && letter != 'S') return;
  memory.set(flag::lower_screen, letter == 'K');
  memory.set(flag::printer, false);
  restore_colours(memory);
}

void set_output_routine(Machine& m, Address routine) { poke_word(m, m.memory[sysvar::curchl], routine); }
void set_input_routine(Machine& m, Address routine) { poke_word(m, m.memory[sysvar::curchl] + 2, routine); }

void open_stream(Machine& m) {
  const Number name = pop(m), given = pop(m);
  put_back(m, name);
  put_back(m, given);
  const int number = pop_stream(m);
  if (is_open(m.memory, number) && !has_standard_channel(m.memory, number)) raise(Report::invalid_stream);
  const String letter = pop_string(m);
  if (letter.length != 1) raise(Report::invalid_file_name);
  m.memory.set_word(stream_entry(number), entry_for_letter(m.memory[letter.start]));
}

void close_stream(Machine& m) {
  const int number = pop_stream(m);
  // The ROM's table of closing routines has no end marker.
  if (!has_standard_channel(m.memory, number)) crash("CLOSE # is given a stream that is not open");
  m.memory.set_word(stream_entry(number), number <= stream::printer ? initial_entry(number) : 0);
}

}  // namespace fivebyte::machine
