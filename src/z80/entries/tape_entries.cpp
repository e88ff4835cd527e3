// The speaker and the tape. The ROM works both with interrupts off, and turns them on when it has finished.
#include "machine/beeper.hpp"
#include "machine/tape_commands.hpp"
#include "z80/entries/entry_routines.hpp"

namespace fivebyte::z80::entries {

using namespace machine;

namespace {

/// `request` is AF as LD-BYTES is given it: the block's flag, and carry to load or none to verify.
void read_block(Machine& m, uint16_t request) {
  const Address start = m.cpu.ix;
  const bool is_good = load_bytes(m, high(request), start, m.cpu.de, (request & carry_bit) == 0);
  if (is_good) m.cpu.ix = start + std::exchange(m.cpu.de, 0);
  m.cpu.af = is_good ? carry_bit : 0;
}

}  // namespace

void play_tone(Machine& m) {
  beeper(m, m.cpu.de, m.cpu.hl);
  m.cpu.de = 0;
}

void beep_from_stack(Machine& m) {
  beep(m);
  enable_interrupts(m);
}

void sa_ld_ret(Machine& m) {
  m.border = m.memory[sysvar::bordcr] >> 3 & 7;
  enable_interrupts(m);
}

/// IX passes the checksum too, as if that followed the data.
void sa_bytes_unguarded(Machine& m) {
  save_bytes(m, accumulator(m), m.cpu.ix, m.cpu.de);
  m.cpu.ix += std::exchange(m.cpu.de, 0xFFFF) + 1;
  set_carry(m, true);
  m.cpu.iff1 = false;
  m.cpu.iff2 = false;
}

void sa_bytes(Machine& m) {
  sa_bytes_unguarded(m);
  sa_ld_ret(m);
}

/// Loaders that choose their own border come in here, with the request in AF'.
void ld_bytes_unguarded(Machine& m) { read_block(m, m.cpu.other_af); }

void ld_bytes(Machine& m) {
  read_block(m, m.cpu.af);
  sa_ld_ret(m);
}

void ld_block(Machine& m) {
  ld_bytes(m);
  if (!has_carry(m)) raise(Report::tape_loading_error);
}

}  // namespace fivebyte::z80::entries
