// The work of the ROM's searches, which it makes afresh every time, from the start.
#pragma once

#include "machine/machine.hpp"

namespace fivebyte::vm::timing {

/// EACH-STMT, 198Bh, from `first` up to `end`. Of the text it looks only for numbers, so the answer lasts as long as
/// that of the search itself.
machine::Work passing_text(ByteView text, uint32_t first, uint32_t end, int statements);

machine::Work passing_variables_afresh(machine::Machine& m, machine::Variable& variable);

/// LOOK-VARS, 28B2h.
inline machine::Work passing_variables(machine::Machine& m, machine::Variable& variable) {
  if (FIVEBYTE_MOSTLY(variable.value != nullptr && variable.search)) return *variable.search;
  return passing_variables_afresh(m, variable);
}

/// STK-F-ARG, 2951h, for the DEF FN whose `parameters` those are. Gives whether the name is one of them.
bool bill_parameter_search(machine::Bill& bill, const machine::Memory& memory, machine::Address parameters,
                           const machine::Variable& variable);

}  // namespace fivebyte::vm::timing
