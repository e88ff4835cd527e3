// How a replay spells keys, text and settings. Its reader and its writer share these.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "language/bytes.hpp"

namespace fivebyte::spectrum::replay_words {

constexpr std::string_view first_line = "fivebyte replay";

// Each list is in the order of the values that it names.
constexpr std::array<std::string_view, 3> clocks = {"frozen", "real", "spectrum"};
constexpr std::array<std::string_view, 2> keyboards = {"scripted", "live"};
constexpr std::array<std::string_view, 2> prompts = {"answered", "wait"};
constexpr std::array<std::string_view, 4> shifts = {"none", "caps", "symbol", "both"};

/// By their bits, from the lowest.
constexpr std::array<std::string_view, 5> joystick = {"right", "left", "down", "up", "fire"};

/// The whole line, with its newline, that holds the joystick so.
std::string joystick_line(uint8_t bits);

/// A character as itself, or a name such as `enter`.
std::string key_name(uint8_t key);
std::optional<uint8_t> key_named(std::string_view name);

/// Spectrum characters in quotes, with `\n` for ENTER and `\xNN` for any that is not plain ASCII.
std::string in_quotes(ByteView text);

/// The reverse, for UTF-8 with or without quotes. Nothing if a quote is not closed, an escape is unknown, or a Spectrum
/// lacks a character.
std::optional<Bytes> text_of(std::string_view written);

}  // namespace fivebyte::spectrum::replay_words
