// Opening the file that holds a program, in a container or not. Failures throw `UserError`.
#pragma once

#include <string>

#include "formats/load.hpp"

namespace fivebyte::platform {

/// The path `-` is standard input.
formats::Input open_file(const std::string& path);
formats::Loaded load_file(const std::string& path, const formats::LoadOptions& options = {});

}  // namespace fivebyte::platform
