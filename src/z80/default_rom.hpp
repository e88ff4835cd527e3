#pragma once

#include "language/bytes.hpp"

namespace fivebyte::z80 {

/// OpenSE BASIC, which the build copies in from Debian's package.
ByteView default_rom();

}  // namespace fivebyte::z80
