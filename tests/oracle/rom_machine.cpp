#include "oracle/rom_machine.hpp"

#include <algorithm>

#include "machine/keyboard.hpp"

namespace fivebyte::oracle {

namespace area = machine::area;
namespace sysvar = machine::sysvar;

RomMachine::RomMachine(ByteView image, Display display, uint64_t patience)
    : cpu_(z80ex_create(on_read, this, on_write, this, on_in, this, on_out, this, on_vector, this)),
      display_(display),
      ula_(display),
      patience_(patience) {
  std::copy(image.begin(), image.end(), memory.begin());
  switch_on();
}

/// The memory test takes longer than most programs, so it is made once.
void RomMachine::switch_on() {
  static Bytes ram;
  static uint16_t sp = 0;
  if (ram.empty()) {
    run_to(call_editor);
    ram.assign(memory.begin() + area::ram, memory.end());
    sp = get(regSP);
  }
  std::copy(ram.begin(), ram.end(), memory.begin() + area::ram);
  set(regSP, sp);
  set(regIY, sysvar::err_nr.address);
  set(regPC, call_editor);
}

void RomMachine::set_word(Address at, uint16_t value) {
  memory[at] = value & 0xFF;
  memory[static_cast<Address>(at + 1)] = value >> 8;
}

void RomMachine::push(uint16_t value) {
  set(regSP, get(regSP) - 2);
  set_word(get(regSP), value);
}

uint16_t RomMachine::pop() {
  const uint16_t value = word(get(regSP));
  set(regSP, get(regSP) + 2);
  return value;
}

void RomMachine::write(Address at, uint8_t value) {
  access(at, held_after_write_);
  if (at < area::ram) return;
  memory[at] = value;
  is_poked[at] = is_poking ? 1 : 0;
}

void RomMachine::restart_clock() {
  tstates_ = next_interrupt_ = 0;
  ula_ = Ula(display_);
}

bool RomMachine::run_to(Address address) {
  while (get(regPC) != address && !has_hung()) step(get(regPC));
  return !has_hung();
}

void RomMachine::scan(Address end, Address other_end) {
  const uint64_t began = tstates_;
  while (get(regPC) != end && get(regPC) != other_end && !has_hung()) step(get(regPC));
  scanning_ += tstates_ - began;
}

/// FRAMES is put back, so that the program takes the same course as it does with no interrupts.
void RomMachine::interrupt() {
  constexpr Address mask_int = 0x0038, mask_int_return = 0x0052;
  constexpr int acknowledgement = 13;
  const uint64_t now = tstates_ + ula_.delay();
  next_interrupt_ = now - now % Ula::frame + Ula::frame;
  const Address pc = get(regPC), frames = word(sysvar::frames.address);
  push(pc);
  set(regPC, mask_int);
  tstates_ += acknowledgement;
  scanning_ += acknowledgement;
  scan(mask_int_return, mask_int_return);
  scan(pc, pc);
  set_word(sysvar::frames.address, frames);
}

bool RomMachine::has_room_for(const Bytes& bytes) const {
  constexpr int room_to_type = 150;
  return word(sysvar::stkend.address) + bytes.size() + room_to_type <= get(regSP);
}

bool RomMachine::insert(Address at, const Bytes& bytes) {
  constexpr Address make_room = 0x1655;
  if (!has_room_for(bytes)) return false;
  if (bytes.empty()) return true;
  set(regHL, at);
  set(regBC, bytes.size());
  push(call_editor);
  set(regPC, make_room);
  if (!run_to(call_editor) || at + bytes.size() > memory.size()) return false;
  std::copy(bytes.begin(), bytes.end(), memory.begin() + at);
  return true;
}

/// libz80ex does not tell of the cycles for which an instruction keeps an operand's address on the bus. These are the
/// ones that matter in the ROM.
void RomMachine::note_held_cycles(Address pc) {
  const uint8_t first = memory[pc], second = memory[static_cast<Address>(pc + 1)];
  const uint8_t opcode = first == 0xDD || first == 0xFD ? second : first;
  const bool is_block_copy = first == 0xED && (second & 0xE7) == 0xA0;
  const bool repeats = (second & 0x10) != 0 && get(regBC) != 1;
  held_after_read_ = opcode == 0xCB || opcode == 0x34 || opcode == 0x35 ? 1 : 0;
  held_after_write_ = is_block_copy ? (repeats ? 7 : 2) : 0;
}

void RomMachine::access(Address at, int held) {
  if (display_ == Display::none) return;
  const uint64_t now = tstates_ + z80ex_op_tstate(cpu_);
  ula_.contend(at, now);
  ula_.contend(at, now + 3, held);
}

uint8_t RomMachine::on_read(Z80EX_CONTEXT* /*cpu*/, uint16_t at, int /*m1*/, void* self) {
  auto& m = *static_cast<RomMachine*>(self);
  m.access(at, m.held_after_read_);
  return m.memory[at];
}

void RomMachine::on_write(Z80EX_CONTEXT* /*cpu*/, uint16_t at, uint8_t value, void* self) {
  static_cast<RomMachine*>(self)->write(at, value);
}

uint8_t RomMachine::on_in(Z80EX_CONTEXT* /*cpu*/, uint16_t port, void* self) {
  auto& m = *static_cast<RomMachine*>(self);
  if ((port & 1) != 0) return 0xFF;
  m.access(area::ram, 0);  // the ULA's own port is contended as its memory is
  return machine::port_with_key(port, m.key_down());
}

}  // namespace fivebyte::oracle
