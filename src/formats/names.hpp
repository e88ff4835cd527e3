// The names of files.
#pragma once

#include <string>
#include <string_view>

namespace fivebyte::formats {

/// What messages call an input file.
inline std::string input_name(const std::string& path) { return path == "-" ? "<stdin>" : path; }

/// The name without its folder, which may be written with either slash.
std::string_view base_name(std::string_view path);

/// In small letters and with its dot, as in `.tap`; empty if there is none.
std::string extension(std::string_view path);

/// The name without its folder and extension.
std::string stem(std::string_view path);

}  // namespace fivebyte::formats
