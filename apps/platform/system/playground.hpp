// Showing a program in the playground, in a browser. Only the npm package holds the playground.
#pragma once

#include <string>

#include "language/bytes.hpp"

namespace fivebyte::platform {

/// Whether there is both a playground and a browser in which to open it.
bool has_playground();

/// Serves it on localhost until the process ends, with this file open in it, and starts the browser. `settings` go on
/// the end of the address, which is given back.
std::string open_playground(const std::string& name, ByteView content, const std::string& settings);

}  // namespace fivebyte::platform
