// Five bytes as people write them.
#pragma once

#include <fivebyte/number.hpp>
#include <optional>
#include <string>
#include <string_view>

#include "language/reports.hpp"

namespace fivebyte::explain {

/// `digits` capital hexadecimal digits.
std::string hex(uint64_t value, int digits);

/// `7D 4C CC CC CC`.
std::string hex_bytes(Number x, std::string_view separator = " ");

/// Ten hexadecimal digits, with spaces between the bytes or without.
std::optional<Number> read_hex_bytes(std::string_view text);

/// A user's word for a message: cut short if long, and with `?` for whatever is not printable ASCII.
std::string in_quotes(std::string_view word);

Report report_of(Error error);

/// `6 Number too big`.
std::string describe(Error error);

}  // namespace fivebyte::explain
