#include "listing/escapes.hpp"

#include "language/byte_strings.hpp"
#include "language/characters.hpp"
#include "listing/number_values.hpp"
#include "listing/text.hpp"

namespace fivebyte::listing {
namespace {

constexpr size_t longest_escape = 64;
/// The keywords that name the control codes from INK to TAB, and BASin's letters for them.
constexpr std::array<uint8_t, 8> control_keywords = {token::ink,     token::paper, token::flash, token::bright,
                                                     token::inverse, token::over,  token::at,    token::tab};
constexpr std::string_view control_letters = "ipfbvoat";

std::optional<Bytes> one_byte(std::optional<uint64_t> value) {
  return value ? std::optional(Bytes{static_cast<uint8_t>(*value)}) : std::nullopt;
}

std::optional<Bytes> udg_named(char letter) {
  if (small(letter) < 'a' || small(letter) > 'u') return std::nullopt;
  return one_byte(code::first_udg + small(letter) - 'a');
}

/// What stands between the brace that begins `text` and the one that closes it.
std::optional<std::string_view> within_braces(std::string_view text) {
  const size_t close = text.substr(0, longest_escape).find('}');
  if (!text.starts_with('{') || close == std::string_view::npos) return std::nullopt;
  return text.substr(1, close - 1);
}

std::optional<Bytes> control_with(uint8_t control, std::string_view operands) {
  Bytes bytes{control};
  if (const auto column = read_unsigned(trimmed(operands), 0xFFFF); column && control == code::tab) {
    append_word(bytes, *column);
    return bytes;
  }
  for (const std::string_view operand : split_at_commas(operands)) {
    const auto value = read_unsigned(operand, 0xFF);
    if (!value) return std::nullopt;
    bytes.push_back(*value);
  }
  return bytes.size() == size_t{1} + operand_count(control) ? std::optional(bytes) : std::nullopt;
}

// INK 2, AT 10,5, TAB 5 or TAB 5,0
std::optional<Bytes> named_control(std::string_view text) {
  for (size_t i = 0; i < control_keywords.size(); ++i) {
    const std::string_view name = spelling(control_keywords[i]);
    if (starts_with_any_case(text, name)) return control_with(code::ink + i, text.substr(name.size()));
  }
  return std::nullopt;
}

// p2i7vi or a10,5. BASin's t5 is two bytes: the high byte of the column is whatever follows.
std::optional<Bytes> lettered_controls(std::string_view text) {
  Bytes bytes;
  while (!text.empty()) {
    const size_t index = control_letters.find(small(text[0]));
    if (index == std::string_view::npos) return std::nullopt;
    const auto control = static_cast<uint8_t>(code::ink + index);
    size_t end = skip(text, 1, [](char c) { return is_digit(c) || c == ','; });
    std::string_view operands = text.substr(1, end - 1);
    if (starts_with_any_case(text, "vn") || starts_with_any_case(text, "vi")) {
      operands = small(text[1]) == 'i' ? "1" : "0";
      end = 2;
    }
    const auto whole = control_with(control, operands);
    if (!whole) return std::nullopt;
    append(bytes, ByteView(*whole).first(control == code::tab ? 2 : whole->size()));
    text.remove_prefix(end);
  }
  return bytes.empty() ? std::nullopt : std::optional(bytes);
}

// 16, 0x10 or 020, as in C
std::optional<Bytes> numbered_byte(std::string_view text) {
  if (starts_with_any_case(text, "0x")) return one_byte(read_unsigned(text.substr(2), 0xFF, 16));
  return one_byte(read_unsigned(text, 0xFF, text.starts_with('0') ? 8 : 10));
}

std::optional<Bytes> hidden_number_note(std::string_view text) {
  const auto value = read_value(trimmed(text));
  if (!value) return std::nullopt;
  Bytes bytes{code::number_mark};
  append(bytes, value->bytes());
  return bytes;
}

std::optional<Bytes> braced_after_backslash(std::string_view text) {
  constexpr std::string_view note = "NUMBER";
  if (is_digit(char_at(text, 0))) return numbered_byte(text);
  if (equal_any_case(text, "ENTER")) return Bytes{code::enter};
  if (starts_with_any_case(text, note)) return hidden_number_note(text.substr(note.size()));
  const auto named = named_control(text);
  return named ? named : lettered_controls(text);
}

// The left column and the right, each one of: space, ' for the top, . for the bottom, : for both.
std::optional<Bytes> block_picture(char left, char right) {
  constexpr std::string_view columns = " '.:";
  constexpr std::array<uint8_t, 4> right_bits = {0, 1, 4, 5};
  if (columns.find(left) == std::string_view::npos || columns.find(right) == std::string_view::npos)
    return std::nullopt;
  return one_byte(code::first_block + 2 * right_bits[columns.find(left)] + right_bits[columns.find(right)]);
}

// The key that gives the block in graphics mode, after - or, with CAPS SHIFT, +.
std::optional<Bytes> block_key(std::string_view text) {
  const auto key = read_unsigned(text.substr(1), 8);
  if (!key || *key == 0) return std::nullopt;
  return one_byte(code::first_block + ((*key % 8) ^ (text[0] == '+' ? 15 : 0)));
}

std::optional<Bytes> braced_alone(std::string_view text) {
  if (text.size() == 1) return udg_named(text[0]);
  if (text.size() == 2 && (text[0] == '+' || text[0] == '-')) return block_key(text);
  if (text.size() == 2) return one_byte(read_unsigned(text, 0xFF, 16));
  if (equal_any_case(text, "(C)")) return Bytes{code::copyright};
  if (text == "CODE") return Bytes{token::code};
  if (text == "CAT") return Bytes{token::cat};
  return named_control(text);
}

std::optional<Escape> spelled(const std::optional<Bytes>& bytes, size_t length) {
  return bytes ? std::optional(Escape{*bytes, length}) : std::nullopt;
}

std::string spell_control(ByteView bytes) {
  std::string operands = std::to_string(bytes[0] == code::tab ? word_at(bytes, 1) : bytes[1]);
  if (bytes[0] == code::at) operands += "," + std::to_string(bytes[2]);
  return "\\{" + std::string(spelling(control_keywords[bytes[0] - code::ink])) + " " + operands + "}";
}

}  // namespace

std::optional<Escape> backslash_escape(std::string_view text) {
  if (text.size() < 2 || text[0] != '\\') return std::nullopt;
  const char kind = text[1];
  if (kind == '\\' || kind == '@' || kind == '`') return spelled(one_byte(kind), 2);
  if (kind == '*') return spelled(one_byte(code::copyright), 2);
  if (kind == '#' && text.size() >= 5) return spelled(one_byte(read_unsigned(text.substr(2, 3), 999)), 5);
  if (is_letter(kind)) return spelled(udg_named(kind), 2);
  if (const auto inside = within_braces(text.substr(1))) {
    return spelled(braced_after_backslash(trimmed(*inside)), inside->size() + 3);
  }
  return spelled(block_picture(kind, char_at(text, 2)), 3);
}

std::optional<Escape> brace_escape(std::string_view text) {
  const auto inside = within_braces(text);
  return inside ? spelled(braced_alone(*inside), inside->size() + 2) : std::nullopt;
}

std::optional<Escape> skoolkit_escape(std::string_view text) {
  const std::string_view inside = within_braces(text).value_or("");
  if (inside.size() == 5 && inside.starts_with("UDG-")) return spelled(udg_named(inside[4]), inside.size() + 2);
  if (!inside.starts_with("0x") || inside.size() > 8) return std::nullopt;
  const auto bytes = read_hexadecimal(inside.substr(2));
  return bytes && !bytes->empty() ? spelled(bytes, inside.size() + 2) : std::nullopt;
}

std::optional<Escape> skoolkit_number(std::string_view text) {
  const auto inside = within_braces(text);
  return inside && !inside->starts_with("0x") ? spelled(hidden_number_note(*inside), inside->size() + 2) : std::nullopt;
}

std::optional<Escape> escape_in(Dialect dialect, std::string_view text) {
  if (!text.starts_with(uses_braces(dialect) ? '{' : '\\')) return std::nullopt;
  if (dialect == Dialect::bas2tap) return brace_escape(text);
  if (dialect == Dialect::skoolkit) return skoolkit_escape(text);
  if (dialect == Dialect::zmakebas && text.starts_with("\\#")) return std::nullopt;
  return backslash_escape(text);
}

bool is_basin_escape(std::string_view text) {
  const auto inside = within_braces(text.substr(1));
  return inside ? lettered_controls(*inside).has_value() : char_at(text, 1) == '#';
}

std::string raw_escape(uint8_t byte) { return "\\{" + std::to_string(byte) + "}"; }

std::pair<std::string, size_t> spell_character(ByteView bytes) {
  const uint8_t byte = bytes[0];
  const size_t size = 1 + operand_count(byte);
  if (size > 1 && size <= bytes.size()) return {spell_control(bytes), size};
  if (byte < ' ' || byte == code::first_block || is_token(byte)) return {raw_escape(byte), 1};
  if (byte >= code::first_udg) return {{'\\', static_cast<char>('a' + byte - code::first_udg)}, 1};
  if (byte == '\\') return {"\\\\", 1};
  const bool could_be_escape = brace_escape(as_text(bytes)) || skoolkit_escape(as_text(bytes));
  return {could_be_escape ? raw_escape(byte) : language::character_text(byte), 1};
}

std::string spell_characters(ByteView bytes) {
  std::string text;
  while (!bytes.empty()) {
    const auto [spelling, size] = spell_character(bytes);
    text += spelling;
    bytes = bytes.subspan(size);
  }
  return text;
}

}  // namespace fivebyte::listing
