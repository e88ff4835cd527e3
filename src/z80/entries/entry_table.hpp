// The original ROM's entry points that are served natively. docs/entry-points.md lists the same.
#pragma once

#include <span>
#include <string_view>

#include "machine/machine.hpp"

namespace fivebyte::z80::entries {

struct Entry {
  machine::Address address;
  std::string_view name;  // of the ROM's routine in which the address lies
  std::string_view purpose;
  void (*run)(machine::Machine&);
  /// The original's time beyond what `run` accounts for. It is negative where the prices of BASIC's work cover more.
  int tstates;
  /// The registers that need not come back as the original leaves them. Of the flags, only carry and zero ever do.
  std::string_view may_differ = {};
  /// Where this is false, the call falls to OpenSE.
  bool (*applies)(const machine::Machine&) = nullptr;
};

/// In order of subject.
std::span<const Entry> all_entries();

/// Null if there is none.
const Entry* entry_at(machine::Address address);

}  // namespace fivebyte::z80::entries
