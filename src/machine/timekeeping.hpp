// From the ROM's work to the time that a Spectrum takes over it.
//
// Routines add to `Machine::bill` whether or not the run is timed, which costs less than asking. The clock moves only
// when the bill is paid: between statements, and before anything that a person would see or hear take time.
#pragma once

#include "machine/machine.hpp"

namespace fivebyte::machine {

/// The most that lies in the lower 16K of RAM, where the Z80 has to wait while the display is being drawn. The screen
/// and the system variables always do.
enum class Layout : uint8_t {
  start_of_program,
  program,
  work_space,  // with the variables and the calculator stack
  everything,  // after a CLEAR below 32768, the Z80's stack too
};

inline Layout layout_of(const Memory& memory) {
  const auto is_low = [&](WordVariable pointer) { return memory[pointer] < 0x8000 ? 1 : 0; };
  return static_cast<Layout>(is_low(sysvar::vars) + is_low(sysvar::worksp) + is_low(sysvar::ramtop));
}

/// Moves the clock on by the work that has been billed since the last time. Only for a run that is timed.
FIVEBYTE_INLINE void pay(Machine& m) {
  const auto& rates = delay_rates[static_cast<size_t>(layout_of(m.memory))];
  uint64_t work = 0, delay = 0;
#pragma GCC unroll 3
  for (size_t part = 0; part < Bill::parts; ++part) {
    const uint64_t due = m.bill.tstates(static_cast<Part>(part)) - m.paid.tstates(static_cast<Part>(part));
    work += due;
    delay += due * rates[part];
  }
  m.tstates += work;
  m.delay_tstates += delay / 1024 + (m.bill.delay() - m.paid.delay()) / 16;
  m.paid = m.bill;
}

/// Drops the work that takes none of a run's time, such as loading and editing.
inline void waive_bill(Machine& m) { m.bill = m.paid; }

}  // namespace fivebyte::machine
