#include "z80/z80.hpp"

#include <z80ex/z80ex.h>

#include <array>

#include "machine/events.hpp"

namespace fivebyte::z80 {
namespace {

using machine::Machine;
using machine::Register;

class Z80 final : public machine::Processor {
 public:
  Z80() : cpu_(z80ex_create(on_read, this, on_write, this, on_in, this, on_out, this, on_vector, this)) {
    set(Register::i, 0x3F);
    for (const Register name : {Register::im, Register::iff1, Register::iff2}) set(name, 1);
  }
  Z80(const Z80&) = delete;
  ~Z80() override { z80ex_destroy(cpu_); }

  uint16_t get(Register name) override { return z80ex_get_reg(cpu_, theirs(name)); }
  void set(Register name, uint16_t value) override { z80ex_set_reg(cpu_, theirs(name), value); }

  bool run(Machine& m, const machine::Breakpoints& breakpoints, uint32_t tstates) override {
    constexpr uint8_t halt = 0x76;
    machine_ = &m;
    const uint64_t end = m.tstates + tstates;
    bool used_rom = false;
    for (machine::Address pc = get(Register::pc);;) {
      used_rom |= pc < machine::area::ram;
      // Memory that is nothing but prefixes never finishes an instruction.
      do {
        m.tstates += z80ex_step(cpu_);
      } while (z80ex_last_op_type(cpu_) != 0 && m.tstates < end + tstates);
      pc = get(Register::pc);
      if (breakpoints[pc] || m.memory[pc] == halt || m.tstates >= end) return used_rom;
    }
  }

  void interrupt(Machine& m) override {
    machine_ = &m;
    // No interrupt is taken straight after EI.
    if (z80ex_int_possible(cpu_) == 0) m.tstates += z80ex_step(cpu_);
    m.tstates += z80ex_int(cpu_);
  }

 private:
  static Z80_REG_T theirs(Register name) {
    constexpr std::array names = {regAF, regBC, regDE, regHL, regAF_, regBC_, regDE_,  regHL_, regIX,
                                  regIY, regSP, regPC, regI,  regR,   regIM,  regIFF1, regIFF2};
    return names[static_cast<size_t>(name)];
  }

  static Machine& machine_of(void* self) { return *static_cast<Z80*>(self)->machine_; }

  static uint8_t on_read(Z80EX_CONTEXT* /*cpu*/, uint16_t at, int /*is_opcode*/, void* self) {
    return machine_of(self).memory[at];
  }
  static void on_write(Z80EX_CONTEXT* /*cpu*/, uint16_t at, uint8_t value, void* self) {
    machine::poke(machine_of(self), at, value);
  }
  static uint8_t on_in(Z80EX_CONTEXT* /*cpu*/, uint16_t port, void* self) {
    constexpr machine::Address after_basic_in = 0x34AA;
    const bool from_basic = static_cast<Z80*>(self)->get(Register::pc) == after_basic_in;
    return machine::read_port(machine_of(self), port, from_basic);
  }
  static void on_out(Z80EX_CONTEXT* /*cpu*/, uint16_t port, uint8_t value, void* self) {
    machine::write_port(machine_of(self), port, value);
  }
  static uint8_t on_vector(Z80EX_CONTEXT* /*cpu*/, void* /*self*/) { return 0xFF; }

  Z80EX_CONTEXT* cpu_;
  Machine* machine_ = nullptr;
};

}  // namespace

std::unique_ptr<machine::Processor> make_processor() { return std::make_unique<Z80>(); }

}  // namespace fivebyte::z80
