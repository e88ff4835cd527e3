// How much of a file is read.
#pragma once

#include <cstddef>

namespace fivebyte::formats {

inline constexpr size_t max_input_size = size_t{16} << 20;

}  // namespace fivebyte::formats
