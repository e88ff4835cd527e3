// What every use of libspectrum needs.
#pragma once

#include <libspectrum.h>

#include <memory>
#include <string>

#include "language/bytes.hpp"

namespace fivebyte::formats {

/// Stops libspectrum from printing. Its messages name its own functions, so we word our own.
void silence_libspectrum();

using TapeHandle = std::unique_ptr<libspectrum_tape, decltype(&libspectrum_tape_free)>;
TapeHandle new_tape();

/// What kind of Spectrum file libspectrum takes this for, such as "a disk image"; empty if it cannot tell.
std::string kind_of_file(ByteView content, const std::string& name);

}  // namespace fivebyte::formats
