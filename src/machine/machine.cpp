#include "machine/machine.hpp"

#include <algorithm>
#include <utility>

#include "machine/room.hpp"
#include "machine/screen.hpp"
#include "machine/streams.hpp"

namespace fivebyte::machine {
namespace {

/// Whether all but the font has the original's FNV-1a hash, taken eight bytes at a time.
bool is_original(const Memory& memory) {
  uint64_t hash = 0xCBF29CE484222325;
  for (Address at = 0; at < area::font; at += 8) {
    uint64_t eight = 0;
    for (int i = 0; i < 4; ++i) eight |= uint64_t{memory.word(at + 2 * i)} << 16 * i;
    hash = (hash ^ eight) * 0x100000001B3;
  }
  return hash == 0x0F97E17CCAA08846;
}

void set_up_channels(Memory& memory) {
  struct Channel {
    Address output, input;
    uint8_t letter;
  };
  constexpr std::array<Channel, 4> channels = {{{rom::print_out, rom::key_input, 'K'},
                                                {rom::print_out, rom::invalid_device, 'S'},
                                                {rom::add_char, rom::invalid_device, 'R'},
                                                {rom::print_out, rom::invalid_device, 'P'}}};
  Address at = area::channels;
  memory.set(sysvar::chans, at);
  for (const Channel& channel : channels) {
    memory.set_word(at, channel.output);
    memory.set_word(at + 2, channel.input);
    memory.set(at + 4, channel.letter);
    at += 5;
  }
  memory.set(at, end_marker);
  memory.set(sysvar::datadd, at);
  memory.set(sysvar::prog, at + 1);
  memory.write(sysvar::strms, initial_streams);
}

void set_up_areas(Machine& m) {
  const Address program = m.memory[sysvar::prog];
  m.memory.set(sysvar::vars, program);
  m.memory.set(program, end_marker);
  m.memory.set(sysvar::e_line, program + 1);
  clear_edit_line(m);
}

}  // namespace

void raise(Report report) { throw Raised{report}; }
void crash(std::string_view cause) { throw Halted{Stop::crash, cause}; }

Machine::Machine(ByteView rom_image, CodeCalls code_calls)
    : memory(rom_image), has_original_rom(is_original(memory)), code(code_calls) {}

void power_on(Machine& m) {
  constexpr uint16_t udg_size = 21 * 8;
  constexpr Address udg = area::memory_size - udg_size;
  m.memory.move(udg, area::font + ('A' - ' ') * 8, udg_size);
  m.memory.set(sysvar::udg, udg);
  m.memory.set(sysvar::p_ramt, 0xFFFF);
  m.memory.set(sysvar::rasp_pip, 0x0040);
  m.memory.set(sysvar::ramtop, udg - 1);
  m.cpu.i = 0x3F;
  m.cpu.interrupt_mode = 1;
  m.cpu.iff1 = m.cpu.iff2 = true;
  start_anew(m);
}

void start_anew(Machine& m) {
  constexpr std::array lasting = {sysvar::ramtop, sysvar::p_ramt, sysvar::rasp_pip, sysvar::udg};
  std::array<uint16_t, lasting.size()> kept{};
  std::transform(lasting.begin(), lasting.end(), kept.begin(), [&](WordVariable word) { return m.memory[word]; });
  const Address top = m.memory[sysvar::ramtop];
  if (top < area::channels + 0x80) crash("NEW finds RAMTOP below the program area");
  m.memory.fill(area::ram, top + 1 - area::ram, 0);
  for (size_t i = 0; i < lasting.size(); ++i) m.memory.set(lasting[i], kept[i]);
  m.bindings.forget_from(0);
  m.watch.disturb(mark::layout);
  m.border = 7;
  m.memory.set(sysvar::chars, area::font - ' ' * 8);
  start_go_sub_stack(m, top, rom::report);
  set_up_channels(m.memory);
  set_up_areas(m);
  for (const ByteVariable colours : {sysvar::attr_p, sysvar::attr_t, sysvar::bordcr}) m.memory.set(colours, 0x38);
  for (const ByteVariable idle : {sysvar::kstate_0, sysvar::kstate_4, sysvar::err_nr}) m.memory.set(idle, 0xFF);
  m.memory.set(sysvar::repdel, 35);
  m.memory.set(sysvar::repper, 5);
  m.memory.set(sysvar::p_posn, first_column);
  m.memory.set(sysvar::pr_cc, area::printer_buffer);
  m.memory.set(sysvar::df_sz, 2);
  clear_screen(m);
}

void poke_watched(Machine& m, Address at, uint8_t value) {
  const uint8_t before = m.memory[at];
  if (at < area::ram || before == value) return;
  if (at >= m.memory[sysvar::vars] && at < m.memory[sysvar::e_line]) m.bindings.written(m.memory, at, 1);
  if ((m.watch.marks(at) & mark::layout) != 0) m.bindings.forget_from(0);
  m.watch.note_change(at, before, value);
  m.memory.set(at, value);
}

void poke_block(Machine& m, Address to, Address from, uint16_t count) {
  const bool in_variables = to >= m.memory[sysvar::vars] && to + count <= m.memory[sysvar::e_line];
  if (in_variables) m.bindings.written(m.memory, to, count);
  if (in_variables || (to >= area::pixels && to + count <= area::system)) return m.memory.move(to, from, count);
  for (const uint8_t byte : m.memory.read(from, count)) poke(m, to++, byte);
}

Outputs take_outputs(Machine& m) {
  m.screen_text.flush();
  m.printer_text.flush();
  return std::exchange(m.outputs, {});
}

void give_notice(Machine& m, Notice::Kind kind, uint64_t number) {
  m.screen_text.flush();
  m.outputs.notices.push_back({kind, number, m.outputs.screen_text.size()});
}

void note_rom_use(Machine& m, Address at) {
  if (m.has_original_rom || m.has_told_of_rom) return;
  m.has_told_of_rom = true;
  give_notice(m, Notice::Kind::substitute_rom, at);
}

}  // namespace fivebyte::machine
