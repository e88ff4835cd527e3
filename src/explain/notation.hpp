// Five bytes as people write them.
#pragma once

#include <fivebyte/number.hpp>
#include <optional>
#include <string>
#include <string_view>

#include "language/bytes.hpp"
#include "language/reports.hpp"

namespace fivebyte::explain {

/// `digits` capital hexadecimal digits.
std::string hex(uint64_t value, int digits);

/// `7D 4C CC CC CC`.
std::string hex_bytes(Number x, std::string_view separator = " ");

/// `DEFB $7D,$4C`.
std::string defb_line(ByteView bytes);

/// What PRINT shows.
std::string printed(Number x, Fixes fixes = {});

/// Any number of bytes, two digits each. Spaces and commas may lie between them, and `$` or `0x` before each.
std::optional<Bytes> read_hex(std::string_view text);

/// The same, for exactly five.
std::optional<Number> read_hex_bytes(std::string_view text);

/// One byte as Z80 assemblers write it: `125`, `$7D`, `0x7D`, `#7D`, `&7D`, `7Dh` or `%1111101`.
std::optional<uint8_t> read_assembler_byte(std::string_view word);

/// `DEFB` or `DB`, in either case.
bool is_defb(std::string_view word);

/// A user's word for a message: cut short if long, and with `?` for whatever is not printable ASCII.
std::string in_quotes(std::string_view word);

/// With spaces after it up to `width`, and always at least two.
std::string padded(std::string text, size_t width);

Report report_of(Error error);

}  // namespace fivebyte::explain
