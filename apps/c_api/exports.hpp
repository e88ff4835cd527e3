// The C API's declarations, as the library that defines them needs them.
#pragma once

#include <fivebyte/number.hpp>
#include <optional>

#pragma GCC visibility push(default)
#include <fivebyte.h>
#pragma GCC visibility pop

namespace fivebyte::c_api {

/// Nothing if a bit is unknown, so that a caller built for a later version does not go without a fix unawares.
constexpr std::optional<Fixes> fixes_of(unsigned bits) {
  if (bits > (FIVEBYTE_FIX_DIVISION | FIVEBYTE_FIX_MINUS_65536)) return std::nullopt;
  return Fixes{.division = (bits & FIVEBYTE_FIX_DIVISION) != 0, .minus_65536 = (bits & FIVEBYTE_FIX_MINUS_65536) != 0};
}

}  // namespace fivebyte::c_api
