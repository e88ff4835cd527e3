// A program as text, in UTF-8.
#pragma once

#include <fivebyte/number.hpp>
#include <string>

#include "language/program.hpp"

namespace fivebyte::listing {

/// Reads back, with the same fixes, as a program that runs the same. If no ordinary listing would, it is an exact one.
std::string readable_listing(const Program& program, Fixes fixes = {});

/// Reads back as the same bytes, name and start line.
std::string exact_listing(const Program& program);

}  // namespace fivebyte::listing
