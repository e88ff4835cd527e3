// The original ROM on libz80ex, with its interrupt, as an emulator would run it.
#pragma once

#include <deque>

#include "formats/snapshot.hpp"
#include "machine/addresses.hpp"
#include "machine/clock.hpp"
#include "z80/reference_z80.hpp"

namespace fivebyte::testing {

class RealSpectrum {
 public:
  /// Switches on, and waits in the editor.
  explicit RealSpectrum(ByteView rom_image) : z80_(with_ram(rom_image)) {
    static const formats::Snapshot switched_on = [this] {
      run_to(machine::rom::editor_loop);
      return snapshot();
    }();
    restore(switched_on);
  }

  void restore(const formats::Snapshot& snapshot) {
    std::copy(snapshot.ram.begin(), snapshot.ram.end(), &z80_.memory[machine::area::ram]);
    z80_.set_registers(snapshot.registers);
    z80_.tstates = snapshot.tstates;
    frames_ = 0;
  }

  formats::Snapshot snapshot() const {
    return {.ram = Bytes(z80_.memory.begin() + machine::area::ram, z80_.memory.end()),
            .registers = z80_.registers(),
            .tstates = static_cast<uint32_t>(z80_.tstates % machine::tstates_a_frame)};
  }

  /// Has the ROM's MAKE-ROOM open a space for the lines.
  void load(const Program& program) {
    constexpr uint16_t make_room = 0x1655;
    const uint16_t start = word(machine::sysvar::prog.address), resume = pc();
    z80_.set(regHL, start);
    z80_.set(regBC, program.lines.size());
    z80_.set(regSP, z80_.get(regSP) - 2);
    set_word(z80_.get(regSP), resume);
    z80_.set(regPC, make_room);
    run_to(resume);
    std::copy(program.lines.begin(), program.lines.end(), &z80_.memory[start]);
    set_word(machine::sysvar::vars.address, start + program.lines.size());
  }

  /// Each key is pressed when the ROM next waits for one.
  void type(ByteView keys) { keys_.insert(keys_.end(), keys.begin(), keys.end()); }

  /// One instruction, or the taking of an interrupt.
  void step() {
    constexpr uint64_t pulse = 32;
    const uint64_t frame = z80_.tstates / machine::tstates_a_frame;
    if (frame > frames_ && z80_.tstates % machine::tstates_a_frame < pulse && z80_.interrupt()) {
      frames_ = frame;
      return;
    }
    if (pc() == machine::rom::key_test && !keys_.empty()) press_key();
    do {
      z80_.step();
    } while (z80_.is_after_prefix());
  }

  /// Gives false if that takes over half a minute.
  bool run_to(uint16_t address) {
    const uint64_t end = z80_.tstates + uint64_t{30} * machine::tstates_a_second;
    while (pc() != address && z80_.tstates < end) step();
    return pc() == address;
  }

  uint16_t pc() const { return z80_.get(regPC); }
  ByteView memory() const { return z80_.memory; }

 private:
  static Bytes with_ram(ByteView rom_image) {
    Bytes all(rom_image.begin(), rom_image.end());
    all.resize(machine::area::memory_size);
    return all;
  }

  uint16_t word(uint16_t at) const { return z80_.memory[at] | z80_.memory[at + 1] << 8; }
  void set_word(uint16_t at, uint16_t value) {
    z80_.memory[at] = value & 0xFF;
    z80_.memory[at + 1] = value >> 8;
  }

  void press_key() {
    z80_.memory[machine::sysvar::last_k.address] = keys_.front();
    z80_.memory[machine::flag::new_key.address] |= machine::flag::new_key.mask;
    keys_.pop_front();
  }

  ReferenceZ80 z80_;
  std::deque<uint8_t> keys_;
  uint64_t frames_ = 0;
};

}  // namespace fivebyte::testing
