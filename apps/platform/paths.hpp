// Taking paths apart and putting them together, by their text alone. On Windows either slash divides the parts.
#pragma once

#include <string>
#include <string_view>

namespace fivebyte::platform {

/// What a path begins with, if it does not start from the current folder: `/`, and on Windows also `C:\`, `C:` or
/// `\\server\share\`.
std::string_view root_of(std::string_view path);

/// With its closing slash; empty for the current folder.
std::string folder_of(std::string_view path);

/// What follows the folder.
std::string name_of(std::string_view path);

/// The path itself, if it has a root.
std::string joined(std::string_view folder, std::string_view path);

/// With forward slashes, and without `.` and `..` where that can be, as an included file is named.
std::string plain_path(std::string_view path);

/// Whether a file lies in or below a folder. Both paths must be whole and plain.
bool lies_within(std::string_view file, std::string_view folder);

}  // namespace fivebyte::platform
