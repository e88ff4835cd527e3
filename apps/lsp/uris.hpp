// Editors spell one URI in different ways, so documents are known by their paths.
#pragma once

#include <string>
#include <string_view>

namespace fivebyte::lsp {

bool is_file_uri(std::string_view uri);

/// With escapes undone, and a drive's letter in small. A URI of another scheme keeps that at its front.
std::string path_of(std::string_view uri);

/// `path` is a file's.
std::string file_uri(std::string_view path);

/// With its closing slash; empty if the path has none.
std::string folder_of(std::string_view path);

/// Takes out each `.` and `..` of `relative`, whose slashes may be of either kind.
std::string joined_path(std::string folder, std::string_view relative);

}  // namespace fivebyte::lsp
