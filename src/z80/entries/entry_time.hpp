// The original's time. The machine's routines bill theirs, the table has each entry's fixed part, and these add the
// rest.
#pragma once

#include <fivebyte/rst28/instruction.hpp>

#include "machine/arithmetic_work.hpp"
#include "machine/machine.hpp"

namespace fivebyte::z80::entries {

/// What LDIR takes over each byte.
constexpr int tstates_a_byte_copied = 21;

/// For the ROM's loops that BASIC has no price for.
inline void spend(machine::Machine& m, int64_t tstates) { m.tstates += tstates; }

inline void charge(machine::Machine& m, const machine::Work& work) { m.bill.add(machine::Part::other, work); }

inline void charge_operation(machine::Machine& m, Operation operation, Number left, Number right) {
  charge(m, machine::work::operation(operation, machine::work::operand(left), machine::work::operand(right), m.fixes));
}

inline void charge_rounding(machine::Machine& m, Number x) {
  charge(m, machine::work::rounding(machine::work::operand(x), m.fixes));
}

/// `left` is the only operand of a literal that takes one.
void charge_literal(machine::Machine& m, rst28::Instruction instruction, Number left, Number right);

}  // namespace fivebyte::z80::entries
