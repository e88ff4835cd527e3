#pragma once

#include "z80/core/ula.hpp"
#include "z80/machine_bus.hpp"

namespace fivebyte::z80 {

/// The machine with the ULA's delays, which are added to its `delay_tstates`. It runs to the end of a frame at most.
class ContendedBus : public MachineBus {
 public:
  ContendedBus(machine::Machine& m, const bool* traps, uint64_t tstates)
      : MachineBus(m, traps, std::min(tstates, machine::next_frame(m.elapsed_tstates()) - m.elapsed_tstates())),
        frame_start_(clock_ - static_cast<int64_t>(m.elapsed_tstates() % machine::tstates_a_frame)) {}

  Z80_INLINE uint8_t fetch(machine::Address at) {
    contend(at);
    return MachineBus::fetch(at);
  }

  Z80_INLINE uint8_t read(machine::Address at) {
    contend(at);
    return MachineBus::read(at);
  }

  Z80_INLINE void write(machine::Address at, uint8_t value) {
    contend(at);
    MachineBus::write(at, value);
  }

  Z80_INLINE void idle(machine::Address at, int tstates) {
    if (core::is_contended(at)) [[unlikely]]
      wait(core::contention_of_idling(clock_ - frame_start_, tstates));
    clock_ += tstates;
  }

  Z80_INLINE uint8_t in(uint16_t port) {
    wait(core::contention_of_port(clock_ - frame_start_, port));
    return MachineBus::in(port);
  }

  Z80_INLINE void out(uint16_t port, uint8_t value) {
    wait(core::contention_of_port(clock_ - frame_start_, port));
    MachineBus::out(port, value);
  }

  /// Each round of a block move is held up in its own way.
  static uint16_t copy_ahead(machine::Address /*to*/, machine::Address /*from*/, uint16_t /*most*/, int /*step*/,
                             machine::Address /*instruction*/) {
    return 0;
  }

 private:
  Z80_INLINE void contend(machine::Address at) {
    if (core::is_contended(at)) [[unlikely]]
      wait(core::contention_at(clock_ - frame_start_));
  }

  Z80_INLINE void wait(int tstates) {
    clock_ += tstates;
    settled_ += tstates;
    m_.delay_tstates += tstates;
  }

  int64_t frame_start_;  // on `clock_`
};

}  // namespace fivebyte::z80
