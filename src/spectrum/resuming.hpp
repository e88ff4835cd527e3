// Going on from a snapshot.
#pragma once

#include "formats/snapshot.hpp"
#include "vm/statement_loop.hpp"

namespace fivebyte::machine {
struct Machine;
}

namespace fivebyte::spectrum {

/// Puts the snapshot in the machine, and gives where to go on from: nothing if it was taken in the editor.
std::optional<vm::LoopState> resume_snapshot(machine::Machine& m, const formats::Snapshot& snapshot);

}  // namespace fivebyte::spectrum
