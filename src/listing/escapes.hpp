// The ways in which tools spell bytes that a keyboard lacks.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "language/bytes.hpp"
#include "listing/dialect.hpp"

namespace fivebyte::listing {

struct Escape {
  Bytes bytes;
  size_t length = 0;  // of its spelling
};

/// The escape of zmakebas, zmakebas+, BASin or listbasic that begins `text`: `\a`, `\::`, `\{16}`, `\#016`, `\{p2i7}`,
/// `\{INK 2}`, `\{NUMBER 5}` and so on.
std::optional<Escape> backslash_escape(std::string_view text);

/// The escape of bas2tap that begins `text`: `{A}`, `{-1}`, `{7F}`, `{INK 2}` and so on.
std::optional<Escape> brace_escape(std::string_view text);

/// The escape of SkoolKit that begins `text`: `{UDG-A}`, or one to three bytes as in `{0x1002}`.
std::optional<Escape> skoolkit_escape(std::string_view text);

/// The hidden number, with its mark, that SkoolKit shows after digits that would give another, as in `1{9}`.
std::optional<Escape> skoolkit_number(std::string_view text);

/// Whichever escape of the dialect begins `text`.
std::optional<Escape> escape_in(Dialect dialect, std::string_view text);

/// Whether only BASin has the backslash escape that begins `text`.
bool is_basin_escape(std::string_view text);

/// `\{n}`.
std::string raw_escape(uint8_t byte);

/// How a listing shows the first of `bytes`, with its operands if it is a control code, and how many bytes that was.
std::pair<std::string, size_t> spell_character(ByteView bytes);

/// The same for all of them.
std::string spell_characters(ByteView bytes);

}  // namespace fivebyte::listing
