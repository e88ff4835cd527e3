// Five-byte numbers as a listing spells them.
#pragma once

#include <fivebyte/number.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace fivebyte::listing {

/// How a literal's digits become its hidden number.
struct NumberRule {
  Fixes fixes;
  bool is_nearest = false;  // correctly rounded, as other tools do it, instead of by the ROM's digit loop
};

/// The length of the decimal literal, with no sign or spaces, that begins `text`. Zero if there is none.
size_t decimal_length(std::string_view text);

/// The hidden number for decimal digits, or for BIN's token and binary digits, unless it is out of range.
std::optional<Number> literal_value(std::string_view literal, NumberRule rule);

/// A decimal with an optional sign, taken to the nearest number; or `0x` and the five bytes.
std::optional<Number> read_value(std::string_view text);

/// The shortest decimal that `read_value` turns into the same five bytes, or failing that the bytes.
std::string value_text(Number value);

/// Exact. Unlike the number library's, it reads 00 FF 00 00 00 as the -65536 that was meant.
double to_double(Number value);

}  // namespace fivebyte::listing
