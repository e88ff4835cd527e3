#include "language/characters.hpp"

#include "language/scanner.hpp"
#include "language/tokens.hpp"
#include "language/utf8.hpp"

namespace fivebyte::language {
namespace {

constexpr std::u32string_view block_characters = U" ▝▘▀▗▐▚▜▖▞▌▛▄▟▙█";
constexpr char32_t first_circled_letter = U'Ⓐ';
constexpr char32_t udg_count = code::first_token - code::first_udg;

}  // namespace

std::string character_text(uint8_t character) {
  if (is_token(character)) return std::string(spelling(character));
  if (character >= code::first_udg) return encode_utf8(first_circled_letter + (character - code::first_udg));
  if (character >= code::first_block) return encode_utf8(block_characters[character - code::first_block]);
  if (character == code::pound) return "£";
  if (character == code::copyright) return "©";
  return encode_utf8(character < ' ' ? '?' : character);
}

std::string display_text(ByteView characters) {
  std::string text;
  for (size_t at = 0; at < characters.size(); ++at) {
    const uint8_t character = characters[at];
    if (character < ' ') {
      at += character == code::number_mark ? hidden_number_size - 1 : operand_count(character);
      continue;
    }
    if (is_token(character) && has_leading_space(character) && !text.empty() && text.back() != ' ') text += ' ';
    text += character_text(character);
    if (is_token(character) && has_trailing_space(character)) text += ' ';
  }
  return text;
}

std::optional<uint8_t> spectrum_character(char32_t character) {
  if (character >= ' ' && character <= '~') return character;
  if (character == U'£') return code::pound;
  if (character == U'©') return code::copyright;
  if (character == U'↑') return '^';
  if (character == U'\u00A0') return ' ';  // web pages turn spaces into these
  if (character - first_circled_letter < udg_count) return code::first_udg + (character - first_circled_letter);
  const size_t block = block_characters.find(character);
  if (block == std::u32string_view::npos) return std::nullopt;
  return code::first_block + block;
}

std::string spectrum_text(std::string_view text) {
  std::string characters;
  while (!text.empty()) characters += static_cast<char>(spectrum_character(take_character(text)).value_or('?'));
  return characters;
}

}  // namespace fivebyte::language
