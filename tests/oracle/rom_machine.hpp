// A 48K with the original ROM, on libz80ex. It shares no code with the interpreter's own use of the Z80, so that each
// checks the other.
#pragma once

#include <z80ex/z80ex.h>

#include <functional>

#include "language/bytes.hpp"
#include "machine/addresses.hpp"
#include "oracle/ula.hpp"

namespace fivebyte::oracle {

using machine::Address;

/// In MAIN-2: the call of the editor, and where it comes back to with a line in E_LINE.
constexpr Address call_editor = 0x12B1, after_editor = 0x12B4;

class RomMachine {
 public:
  /// Switches on, and stops at `call_editor`. `patience` is the T-states after which the ROM is taken to have hung.
  RomMachine(ByteView image, Display display, uint64_t patience);
  RomMachine(const RomMachine&) = delete;
  ~RomMachine() { z80ex_destroy(cpu_); }

  Bytes memory = Bytes(machine::area::memory_size);

  /// Each write notes in `is_poked` what `is_poking` was at the time.
  Bytes is_poked = Bytes(machine::area::memory_size);
  bool is_poking = false;

  /// Asked at each IN from the keyboard's port. 0 is no key.
  std::function<uint8_t()> key_down = [] { return 0; };

  uint16_t get(Z80_REG_T name) const { return z80ex_get_reg(cpu_, name); }
  void set(Z80_REG_T name, uint16_t value) { z80ex_set_reg(cpu_, name, value); }
  uint16_t word(Address at) const { return memory[at] | memory[static_cast<Address>(at + 1)] << 8; }
  void set_word(Address at, uint16_t value);
  void push(uint16_t value);
  uint16_t pop();

  /// As the Z80 writes: with the display's delay, and not to the ROM.
  void write(Address at, uint8_t value);

  void restart_clock();
  uint64_t tstates() const { return tstates_; }
  bool has_hung() const { return tstates_ >= patience_; }
  /// The T-states for which the display has held the Z80 up. `tstates` leaves them out.
  uint64_t contention() const { return ula_.delay(); }
  /// The part of `tstates` that was spent in the interrupt and in `scan`.
  uint64_t scanning() const { return scanning_; }

  /// Runs one instruction. `pc` must be the program counter, which the caller has always just read.
  void step(Address pc);
  /// False if the ROM hangs first.
  bool run_to(Address address);
  /// Runs one of the routines that read the keyboard, until it comes to one of two places.
  void scan(Address end, Address other_end);
  void interrupt_if_due();

  bool has_room_for(const Bytes& bytes) const;
  /// Has MAKE-ROOM open a space, fills it, and stops at `call_editor`. False if the bytes do not fit.
  bool insert(Address at, const Bytes& bytes);

 private:
  void switch_on();
  void interrupt();
  void note_held_cycles(Address pc);
  void access(Address at, int held);

  static uint8_t on_read(Z80EX_CONTEXT* cpu, uint16_t at, int m1, void* self);
  static void on_write(Z80EX_CONTEXT* cpu, uint16_t at, uint8_t value, void* self);
  static uint8_t on_in(Z80EX_CONTEXT* cpu, uint16_t port, void* self);
  static void on_out(Z80EX_CONTEXT* /*cpu*/, uint16_t /*port*/, uint8_t /*value*/, void* /*self*/) {}
  static uint8_t on_vector(Z80EX_CONTEXT* /*cpu*/, void* /*self*/) { return 0xFF; }

  Z80EX_CONTEXT* cpu_;
  Display display_;
  Ula ula_;
  uint64_t patience_;
  uint64_t tstates_ = 0, scanning_ = 0, next_interrupt_ = 0;
  int held_after_read_ = 0, held_after_write_ = 0;
};

// These two are inline because the benchmarks take this machine's speed as the ROM's.

inline void RomMachine::step(Address pc) {
  constexpr uint8_t halt = 0x76;
  if (memory[pc] == halt) {  // taken as a NOP, since no interrupt may be coming
    tstates_ += 4;
    set(regPC, pc + 1);
    return;
  }
  if (display_ != Display::none) note_held_cycles(pc);
  do {
    tstates_ += z80ex_step(cpu_);
  } while (z80ex_last_op_type(cpu_) != 0 && !has_hung());  // a prefix is a step of its own
}

inline void RomMachine::interrupt_if_due() {
  if (display_ == Display::real && tstates_ + ula_.delay() >= next_interrupt_) interrupt();
}

}  // namespace fivebyte::oracle
