// libz80ex over 64K of its own, as an oracle.
#pragma once

#include <z80ex/z80ex.h>

#include <functional>
#include <memory>

#include "formats/registers.hpp"
#include "language/bytes.hpp"

namespace fivebyte::testing {

class ReferenceZ80 {
 public:
  explicit ReferenceZ80(ByteView all_memory) : memory(all_memory.begin(), all_memory.end()) {}
  ReferenceZ80(const ReferenceZ80&) = delete;

  Bytes memory;
  uint64_t tstates = 0;
  std::function<uint8_t(uint16_t port)> in = [](uint16_t) { return 0xFF; };
  std::function<void(uint16_t port, uint8_t value)> out = [](uint16_t, uint8_t) {};

  /// A prefix is a step of its own.
  void step() { tstates += z80ex_step(cpu_.get()); }
  bool is_after_prefix() const { return z80ex_last_op_type(cpu_.get()) != 0; }

  bool interrupt() {
    const int taken = z80ex_int(cpu_.get());
    tstates += taken;
    return taken != 0;
  }

  uint16_t get(Z80_REG_T name) const { return z80ex_get_reg(cpu_.get(), name); }
  void set(Z80_REG_T name, uint16_t value) { z80ex_set_reg(cpu_.get(), name, value); }

  formats::Registers registers() const {
    formats::Registers all;
    for (const auto& [name, field] : pairs) all.*field = get(name);
    all.i = get(regI);
    all.r = (get(regR) & 0x7F) | (get(regR7) & 0x80);
    all.interrupt_mode = get(regIM);
    all.iff1 = get(regIFF1) != 0;
    all.iff2 = get(regIFF2) != 0;
    return all;
  }

  void set_registers(const formats::Registers& all) {
    for (const auto& [name, field] : pairs) set(name, all.*field);
    set(regI, all.i);
    set(regR, all.r);
    set(regR7, all.r);
    set(regIM, all.interrupt_mode);
    set(regIFF1, all.iff1);
    set(regIFF2, all.iff2);
  }

 private:
  using Registers = formats::Registers;
  static constexpr std::pair<Z80_REG_T, uint16_t Registers::*> pairs[] = {
      {regAF, &Registers::af},        {regBC, &Registers::bc},        {regDE, &Registers::de},
      {regHL, &Registers::hl},        {regAF_, &Registers::other_af}, {regBC_, &Registers::other_bc},
      {regDE_, &Registers::other_de}, {regHL_, &Registers::other_hl}, {regIX, &Registers::ix},
      {regIY, &Registers::iy},        {regSP, &Registers::sp},        {regPC, &Registers::pc}};

  static ReferenceZ80& of(void* self) { return *static_cast<ReferenceZ80*>(self); }
  static uint8_t on_read(Z80EX_CONTEXT*, uint16_t at, int, void* self) { return of(self).memory[at]; }
  static void on_write(Z80EX_CONTEXT*, uint16_t at, uint8_t value, void* self) {
    if (at >= 0x4000) of(self).memory[at] = value;
  }
  static uint8_t on_in(Z80EX_CONTEXT*, uint16_t port, void* self) { return of(self).in(port); }
  static void on_out(Z80EX_CONTEXT*, uint16_t port, uint8_t value, void* self) { of(self).out(port, value); }
  static uint8_t on_vector(Z80EX_CONTEXT*, void*) { return 0xFF; }

  std::unique_ptr<Z80EX_CONTEXT, void (*)(Z80EX_CONTEXT*)> cpu_{
      z80ex_create(on_read, this, on_write, this, on_in, this, on_out, this, on_vector, this), z80ex_destroy};
};

}  // namespace fivebyte::testing
