#include "formats/encodings.hpp"

#include <algorithm>
#include <array>

#include "formats/error.hpp"
#include "language/byte_strings.hpp"
#include "language/utf8.hpp"

namespace fivebyte::formats {
namespace {

using namespace std::string_view_literals;

constexpr const char* utf8_name = "UTF-8";

constexpr std::array<std::pair<std::string_view, const char*>, 5> byte_order_marks = {{
    {"\xEF\xBB\xBF"sv, utf8_name},
    {"\xFF\xFE\0\0"sv, "UTF-32LE"},
    {"\0\0\xFE\xFF"sv, "UTF-32BE"},
    {"\xFF\xFE"sv, "UTF-16LE"},
    {"\xFE\xFF"sv, "UTF-16BE"},
}};

constexpr const char* windows_name = "WINDOWS-1252";

/// The bytes 80h to 9Fh of Windows-1252. The rest are as in Unicode.
constexpr uint8_t first_windows_byte = 0x80;
constexpr std::u32string_view windows_characters = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";

/// UTF-16 writes a character beyond the first 65,536 as a high surrogate and a low one, with ten bits in each.
constexpr char32_t high_surrogate = 0xD800;
constexpr char32_t low_surrogate = 0xDC00;
constexpr char32_t first_paired = 0x10000;
constexpr char32_t last_character = 0x10FFFF;

bool is_surrogate(char32_t unit, char32_t kind) { return unit >> 10 == kind >> 10; }

/// How UTF-16 or UTF-32 lays out its units.
struct WideUnits {
  explicit WideUnits(std::string_view encoding)
      : size(encoding.starts_with("UTF-16") ? 2 : 4), is_high_first(encoding.ends_with("BE")) {}

  size_t shift(size_t byte) const { return 8 * (is_high_first ? size - 1 - byte : byte); }

  char32_t first_of(ByteView bytes) const {
    if (bytes.size() < size) return language::replacement_character;
    char32_t unit = 0;
    for (size_t i = 0; i < size; ++i) unit |= char32_t{bytes[i]} << shift(i);
    return unit;
  }

  void put(Bytes& bytes, char32_t unit) const {
    for (size_t i = 0; i < size; ++i) bytes.push_back(unit >> shift(i));
  }

  size_t size;
  bool is_high_first;
};

std::string from_wide(ByteView bytes, WideUnits units) {
  std::string text;
  const auto take = [&] {
    const char32_t unit = units.first_of(bytes);
    bytes = bytes.subspan(std::min(units.size, bytes.size()));
    return unit;
  };
  while (!bytes.empty()) {
    char32_t character = take();
    if (is_surrogate(character, high_surrogate) && is_surrogate(units.first_of(bytes), low_surrogate))
      character = first_paired + ((character - high_surrogate) << 10) + (take() - low_surrogate);
    const bool is_invalid =
        character > last_character || is_surrogate(character, high_surrogate) || is_surrogate(character, low_surrogate);
    text += language::encode_utf8(is_invalid ? language::replacement_character : character);
  }
  return text;
}

Bytes to_wide(std::u32string_view text, WideUnits units) {
  Bytes bytes;
  for (const char32_t character : text) {
    const bool is_paired = units.size == 2 && character >= first_paired;
    if (is_paired) units.put(bytes, high_surrogate + ((character - first_paired) >> 10));
    units.put(bytes, is_paired ? low_surrogate + (character & 0x3FF) : character);
  }
  return bytes;
}

bool is_windows_own(char32_t byte) { return byte - first_windows_byte < windows_characters.size(); }

std::string from_windows(ByteView bytes) {
  std::string text;
  for (const char32_t byte : bytes)
    text += language::encode_utf8(is_windows_own(byte) ? windows_characters[byte - first_windows_byte] : byte);
  return text;
}

uint8_t windows_byte(char32_t character) {
  if (character <= 0xFF && !is_windows_own(character)) return character;
  const size_t place = windows_characters.find(character);
  const bool is_unknown = place == std::u32string_view::npos || character == language::replacement_character;
  return is_unknown ? '?' : first_windows_byte + place;
}

/// Without a mark, UTF-16 shows by the zero in every other byte.
const char* wide_encoding(ByteView bytes) {
  std::array<size_t, 2> zeros{};
  for (size_t i = 0; i < bytes.size(); ++i) zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
  if (std::min(zeros[0], zeros[1]) > bytes.size() / 16 || std::max(zeros[0], zeros[1]) <= bytes.size() / 4)
    return nullptr;
  return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/// Whether it has more characters of UTF-8 beyond ASCII than bytes that are not UTF-8. One stray byte should be
/// refused where it stands, and not turn every £ into two characters.
bool is_mostly_utf8(std::string_view text) {
  int balance = 0;
  while (!text.empty()) {
    const size_t before = text.size();
    const char32_t character = language::take_character(text);
    if (character >= 0x80) balance += before - text.size() > 1 ? 1 : -1;
  }
  return balance >= 0;
}

const char* encoding_of(ByteView bytes) {
  for (const auto& [mark, name] : byte_order_marks) {
    if (as_text(bytes).starts_with(mark)) return name;
  }
  if (const char* wide = wide_encoding(bytes)) return wide;
  return is_mostly_utf8(as_text(bytes)) ? utf8_name : nullptr;
}

DecodedText decode_all(ByteView bytes) {
  const char* known = encoding_of(bytes);
  if (known == nullptr) return {from_windows(bytes), windows_name, true};
  return {known == std::string_view(utf8_name) ? std::string(as_text(bytes)) : from_wide(bytes, WideUnits(known)),
          known};
}

size_t count_controls(std::string_view text) {
  const auto is_odd = [](uint8_t c) { return c < ' ' && c != '\t' && c != '\n' && c != '\r' && c != '\f'; };
  return std::count_if(text.begin(), text.end(), is_odd);
}

/// Disk systems fill a file's last sector with zeros, or with anything after Ctrl-Z.
bool looks_like_text(std::string_view text) {
  constexpr size_t longest_filling = 4096;
  const size_t end = text.find('\x1A');
  const size_t after_end = text.find_first_not_of('\x1A', end);
  if (after_end != std::string_view::npos && end < text.find_first_of("\r\n")) return false;  // it ends a signature
  if (after_end == std::string_view::npos || text.size() - after_end <= longest_filling) text = text.substr(0, end);
  const size_t allowed = 1 + text.size() / 50 + (text.find('\0') == std::string_view::npos ? 3 : 0);
  return count_controls(text) <= allowed && !text.starts_with('\0');
}

}  // namespace

std::optional<DecodedText> decode_text(ByteView bytes) {
  DecodedText text = decode_all(bytes);
  if (const size_t last = text.utf8.find_last_not_of('\0'); last != std::string::npos) text.utf8.resize(last + 1);
  return looks_like_text(text.utf8) ? std::optional(std::move(text)) : std::nullopt;
}

std::string text_of_file(ByteView bytes, const std::string& name, const std::string& what) {
  std::optional<DecodedText> text = decode_text(bytes);
  if (!text) throw UserError(name, "this is not text, so it is not " + what);
  return std::move(text->utf8);
}

bool is_wholly_text(ByteView bytes) { return count_controls(decode_all(bytes).utf8) <= bytes.size() / 2000; }

Bytes encode_text(std::string_view text, const std::string& encoding) {
  if (encoding == utf8_name) return {text.begin(), text.end()};
  const std::u32string characters = language::decode_utf8(text);
  if (encoding != windows_name) return to_wide(characters, WideUnits(encoding));
  Bytes bytes(characters.size());
  std::transform(characters.begin(), characters.end(), bytes.begin(), windows_byte);
  return bytes;
}

}  // namespace fivebyte::formats
