// UTF-8, and making other people's text harmless.
#pragma once

#include <string>
#include <string_view>

namespace fivebyte::language {

inline constexpr char32_t replacement_character = 0xFFFD;
inline constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

/// Takes the first character off `text`, which is not empty. A byte that is not UTF-8 gives U+FFFD.
char32_t take_character(std::string_view& text);

std::u32string decode_utf8(std::string_view text);
std::string encode_utf8(char32_t character);
std::string encode_utf8(std::u32string_view text);

/// Whether a terminal would obey the character, or reorder text for it, instead of showing it.
bool is_control(char32_t character);

/// `text` with U+FFFD for each control character other than a newline, and for each byte that is not UTF-8.
std::string harmless(std::string_view text);

}  // namespace fivebyte::language
