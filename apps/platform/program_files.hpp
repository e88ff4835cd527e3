// Opening the file that holds a program, in a container or not. Failures throw `UserError`.
#pragma once

#include <string>

#include "formats/load.hpp"

namespace fivebyte::platform {

/// The path `-` is standard input. `options` say which member of an archive is wanted.
formats::Input open_file(const std::string& path, const formats::LoadOptions& options = {});
formats::Loaded load_file(const std::string& path, const formats::LoadOptions& options = {});

/// The same for a file that is in memory.
formats::Input open_content(ByteView content, const std::string& name, const formats::LoadOptions& options = {});

}  // namespace fivebyte::platform
