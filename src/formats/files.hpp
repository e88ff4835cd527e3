// Reading and writing whole files. Failures throw `UserError`.
#pragma once

#include <string>
#include <string_view>

#include "language/byte_strings.hpp"

namespace fivebyte::formats {

inline constexpr size_t max_input_size = size_t{16} << 20;

/// What messages call an input file.
inline std::string input_name(const std::string& path) { return path == "-" ? "<stdin>" : path; }

/// The path `-` is standard input. More than `max_input_size` bytes are refused.
Bytes read_file(const std::string& path);

/// Writes a regular file whole or not at all. A device or a pipe is written in place, and `-` is standard output.
void write_file(const std::string& path, ByteView content);

/// Throws now what `write_file` would throw for a missing folder or a lack of permission, so that no work is wasted.
void require_writable(const std::string& path);

/// Whether both paths lead to one regular file.
bool is_same_file(const std::string& first, const std::string& second);

/// In small letters and with its dot, as in `.tap`; empty if there is none.
std::string extension(std::string_view path);

/// The name without its folder and extension.
std::string stem(std::string_view path);

}  // namespace fivebyte::formats
