// Five-byte numbers beside the decimals that they stand for. Unlike the ROM's conversions, these are exact.
#pragma once

#include <fivebyte/number.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace fivebyte::explain {

/// 00 FF 00 00 with any fifth byte: what the ROM makes for -65536, and then mostly takes for zero.
bool is_broken_65536(Number x);

/// Whether the ROM's own routines could have stored it as a small or a full number that means what it says.
bool is_well_formed(Number x);

/// The value that is meant, which for the broken form is -65536.
double meant_value(Number x);

/// Every digit of the value that is meant, with an exponent if it is below 1E-5.
std::string exact_decimal(Number x);

/// Whether `text` is a decimal number, with a sign or without.
bool is_decimal(std::string_view text);

/// These three take a text for which `is_decimal` holds.
double decimal_value(std::string_view text);
/// As if the text were typed into a Spectrum, where a minus sign is an operator.
Result typed_number(std::string_view text, Fixes fixes);
/// The five-byte number that lies nearest; a tie goes to the even mantissa.
Result nearest_number(std::string_view text);

/// How far `x` lies above `truth`, in units of the last place of a 32-bit mantissa for `truth`. Nothing if `truth` is
/// not finite.
std::optional<double> error_in_ulps(Number x, double truth);

/// `0`, `+0.25`, `-1.07e+09`.
std::string ulps_text(double ulps);

}  // namespace fivebyte::explain
