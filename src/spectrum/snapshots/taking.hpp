// Writing a stopped run down as a snapshot, from which the original ROM can carry on.
#pragma once

#include "formats/snapshot.hpp"
#include "spectrum/spectrum.hpp"

namespace fivebyte::spectrum::snapshots {

/// For a run that has ended. After a report the ROM is about to print it. After any other stop it is about to begin
/// the statement that was not finished, or the Z80 is where it was in the program's machine code.
formats::Snapshot take_snapshot(const Spectrum& spectrum);

}  // namespace fivebyte::spectrum::snapshots
