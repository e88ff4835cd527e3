// Small jobs on text.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "language/bytes.hpp"
#include "language/tokens.hpp"

namespace fivebyte::listing {

constexpr bool is_blank(char c) { return c == ' ' || c == '\t'; }
constexpr bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_small_letter(char c) { return c >= 'a' && c <= 'z'; }
constexpr char small(char c) { return is_capital(c) ? static_cast<char>(c | 0x20) : c; }

/// The character at `at`, or zero beyond either end.
constexpr char char_at(std::string_view text, size_t at) { return at < text.size() ? text[at] : '\0'; }

/// Where the run of characters that pass `test` from `at` onward ends.
template <class Test>
constexpr size_t skip(std::string_view text, size_t at, Test test) {
  while (at < text.size() && test(text[at])) ++at;
  return at;
}

std::string_view trimmed(std::string_view text);
bool starts_with_any_case(std::string_view text, std::string_view prefix);
bool equal_any_case(std::string_view one, std::string_view other);

/// Of UTF-8 text.
size_t count_characters(std::string_view text);

/// The trimmed parts between commas.
std::vector<std::string_view> split_at_commas(std::string_view text);

/// All of `text` as digits in `base`, if it is that and no more than `most`.
std::optional<uint64_t> read_unsigned(std::string_view text, uint64_t most, int base = 10);

/// "1 byte", "2 bytes".
std::string counted(size_t count, std::string_view noun);

/// Two capital digits a byte.
std::string hexadecimal(ByteView bytes);
std::optional<Bytes> read_hexadecimal(std::string_view text);

/// A variable's name as the ROM compares it: letters and digits alone, in small letters.
std::string name_key(std::string_view name);

}  // namespace fivebyte::listing
