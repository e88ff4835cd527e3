// What each entry point is tried with. The files NAME_arguments.cpp each serve one group of the ROM's routines.
#pragma once

#include "entries/situation.hpp"

namespace fivebyte::testing {

/// Puts random arguments of one kind in the registers and in memory.
using Giver = void (*)(Situation&);
/// Each with the entry points that take its kind.
using Givers = std::vector<std::pair<Giver, std::vector<Address>>>;

Givers program_givers();
Givers calculator_givers();
Givers output_givers();
Givers device_givers();

void number_to_print(Situation& s);

}  // namespace fivebyte::testing
