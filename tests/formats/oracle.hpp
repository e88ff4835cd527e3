// libspectrum, which reads and writes the same formats, as the judge of ours.
#pragma once

#include <libspectrum.h>

#include "formats/snapshot.hpp"
#include "language/tap.hpp"

namespace fivebyte::formats::oracle {

/// Throws `std::runtime_error` if libspectrum refuses the file, as the others do.
Snapshot read_snapshot(ByteView file, libspectrum_id_t format);

/// The same snapshot in another format, as if another machine had made it.
Bytes convert_snapshot(ByteView file, libspectrum_id_t from, libspectrum_id_t to, libspectrum_machine machine,
                       int flags = 0);

Bytes convert_tape(ByteView file, libspectrum_id_t from, libspectrum_id_t to);

}  // namespace fivebyte::formats::oracle
