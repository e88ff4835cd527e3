#pragma once

#include "formats/registers.hpp"

namespace fivebyte::machine {

/// All that the Z80 remembers between two instructions.
struct CpuState : formats::Registers {
  uint16_t memptr = 0;            // an inner register, which shows only in two flags after BIT n,(HL)
  bool is_halted = false;         // PC stays at the HALT until an interrupt comes
  bool defers_interrupt = false;  // the last instruction was EI, or a prefix with nothing to act on
  bool has_set_flags = false;     // the last instruction worked out flags, which SCF and CCF can tell
  bool has_read_iff2 = false;     // the last instruction was LD A,I or LD A,R

  /// In modes 0 and 1 the interrupt goes to the ROM's routine.
  bool has_own_interrupt_routine() const { return interrupt_mode == 2; }

  bool operator==(const CpuState&) const = default;
};

}  // namespace fivebyte::machine
