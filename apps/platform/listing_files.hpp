// Reading the files that a listing names in its directives.
#pragma once

#include <string>
#include <vector>

#include "listing/named_files.hpp"

namespace fivebyte::platform {

/// A listing may come from anyone, so it gets only regular files that lie in or below its own folder or one of
/// `allowed_folders`, once symbolic links are followed. The folder of standard input is the current one.
listing::FileReader listing_file_reader(std::vector<std::string> allowed_folders = {});

/// The paths of the .bas files directly in a folder, in order. None if it cannot be read.
std::vector<std::string> listings_in(const std::string& folder);

}  // namespace fivebyte::platform
