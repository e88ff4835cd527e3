// The readers behind `read_snapshot`, and what they share.
#pragma once

#include <array>
#include <map>

#include "formats/snapshot.hpp"

namespace fivebyte::formats::detail {

/// Banks of 16K, by whatever numbers the format gives them.
using Banks = std::map<uint8_t, Bytes>;
using BankOrder = std::array<uint8_t, 3>;

/// The banks at 16384, 32768 and 49152 while BASIC runs, as a 128K Spectrum numbers them.
inline constexpr BankOrder basic_banks = {5, 2, 0};
inline constexpr std::string_view model_16k = "Spectrum 16K";
inline constexpr std::string_view model_128k = "Spectrum 128K";

/// Sets the RAM of a snapshot whose model is known. Throws `UserError` if a bank is missing.
void fill_ram(Snapshot& snapshot, const Banks& banks, const BankOrder& order, const std::string& name);

bool is_z80(ByteView file);
Snapshot read_z80(ByteView file, const std::string& name);

bool is_szx(ByteView file);
Snapshot read_szx(ByteView file, const std::string& name);

}  // namespace fivebyte::formats::detail
