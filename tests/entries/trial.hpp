// Making a situation's call on our routines or on the original ROM, and comparing what comes of it.
#pragma once

#include <map>
#include <string>

#include "entries/situation.hpp"

namespace fivebyte::testing {

struct Aftermath {
  std::map<std::string, int> registers;  // by name; after a report, only those that its handler can rely on
  Bytes ram;                             // with 0 for what is left out of the comparison
  uint64_t tstates = 0;
  bool is_report = false;
};

/// This leaves the situation as it was.
Aftermath call_original(const Situation& s, ByteView rom_image);
Aftermath call_ours(Situation& s);

/// Takes out the registers that an entry's `may_differ` names.
Aftermath without(Aftermath aftermath, std::string_view registers);

/// Empty if they agree.
std::string differences(const Aftermath& ours, const Aftermath& original);

/// FNV-1a of all but the time, going on from `hash`.
uint32_t digest(const Aftermath& aftermath, uint32_t hash);

}  // namespace fivebyte::testing
