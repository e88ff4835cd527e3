#include "language/utf8.hpp"

#include <array>
#include <cstdint>

namespace fivebyte::language {
namespace {

/// By the count of bytes that follow the first.
constexpr std::array<char32_t, 4> smallest_character = {0, 0x80, 0x800, 0x10000};
constexpr std::array<uint8_t, 4> lead_bits = {0x00, 0xC0, 0xE0, 0xF0};

bool is_scalar_value(char32_t character) { return character < 0xD800 || (character > 0xDFFF && character <= 0x10FFFF); }

}  // namespace

char32_t take_character(std::string_view& text) {
  const auto lead = static_cast<uint8_t>(text.front());
  text.remove_prefix(1);
  if (lead < 0x80) return lead;
  const size_t following = lead < lead_bits[2] ? 1 : lead < lead_bits[3] ? 2 : 3;
  if (lead < lead_bits[1] || text.size() < following) return replacement_character;
  char32_t character = lead - lead_bits[following];
  for (const char byte : text.substr(0, following)) {
    if ((byte & 0xC0) != 0x80) return replacement_character;
    character = character << 6 | (byte & 0x3F);
  }
  if (character < smallest_character[following] || !is_scalar_value(character)) return replacement_character;
  text.remove_prefix(following);
  return character;
}

std::u32string decode_utf8(std::string_view text) {
  std::u32string characters;
  characters.reserve(text.size());
  while (!text.empty()) characters += take_character(text);
  return characters;
}

std::string encode_utf8(char32_t character) {
  int following = 3;
  while (character < smallest_character[following]) --following;
  std::string text(1, static_cast<char>(lead_bits[following] | character >> 6 * following));
  while (following-- > 0) text += static_cast<char>(0x80 | (character >> 6 * following & 0x3F));
  return text;
}

std::string encode_utf8(std::u32string_view text) {
  std::string encoded;
  for (const char32_t character : text) encoded += encode_utf8(character);
  return encoded;
}

bool is_control(char32_t character) {
  const auto within = [character](char32_t first, char32_t last) { return character >= first && character <= last; };
  return character < ' ' || within(0x7F, 0x9F) || within(0x2028, 0x202E) || within(0x2066, 0x2069);
}

std::string harmless(std::string_view text) {
  std::u32string characters = decode_utf8(text);
  for (char32_t& character : characters) {
    if (is_control(character) && character != '\n') character = replacement_character;
  }
  return encode_utf8(characters);
}

}  // namespace fivebyte::language
