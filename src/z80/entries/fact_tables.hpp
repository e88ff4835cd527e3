// The tables that programs read from the original ROM, made here from the project's own.
//
// OpenSE has code and other tables at those addresses. So memory shows these, except while OpenSE's code is running.
#pragma once

#include "machine/machine.hpp"

namespace fivebyte::z80::entries {

/// If the machine's image is the built-in OpenSE, lays the tables over it and sets `Machine::serves_entries`.
void stand_in_for_original(machine::Machine& m);

/// Whether the byte at this address is then the original's.
bool is_in_fact_table(machine::Address at);

/// While it lives, memory shows OpenSE as it really is.
class OpenSeShown {
 public:
  explicit OpenSeShown(machine::Memory& memory);
  OpenSeShown(const OpenSeShown&) = delete;
  ~OpenSeShown();

 private:
  machine::Memory& memory_;
};

}  // namespace fivebyte::z80::entries
