// Opening the file that holds a program, in a container or not. Failures throw `UserError`.
#pragma once

#include <string>

#include "formats/load.hpp"

namespace fivebyte::platform {

/// The path `-` is standard input. `options` say which member of an archive is wanted.
formats::Input open_file(const std::string& path, const formats::LoadOptions& options = {});
formats::Loaded load_file(const std::string& path, const formats::LoadOptions& options = {});

/// Like `open_file`, but hands over every member of an archive that holds a program.
void open_all(const std::string& path, const formats::LoadOptions& options,
              const std::function<void(formats::Input)>& take);

/// Like `open_file`, for a file that is in memory.
formats::Input open_content(ByteView content, const std::string& name, const formats::LoadOptions& options = {});

}  // namespace fivebyte::platform
