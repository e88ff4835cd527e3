#include "explain/notation.hpp"

#include <algorithm>
#include <charconv>
#include <fivebyte/text.hpp>

#include "listing/text.hpp"

namespace fivebyte::explain {

std::string hex(uint64_t value, int digits) {
  std::string text;
  for (int shift = 4 * (digits - 1); shift >= 0; shift -= 4) text += "0123456789ABCDEF"[value >> shift & 15];
  return text;
}

std::string hex_bytes(Number x, std::string_view separator) {
  std::string text;
  for (const uint8_t byte : x.bytes()) {
    if (!text.empty()) text += separator;
    text += hex(byte, 2);
  }
  return text;
}

std::string defb_line(ByteView bytes) {
  std::string text;
  for (const uint8_t byte : bytes) text += (text.empty() ? "DEFB $" : ",$") + hex(byte, 2);
  return text;
}

std::string printed(Number x, Fixes fixes) { return std::string(format(x, fixes).view()); }

std::optional<Bytes> read_hex(std::string_view text) {
  Bytes bytes;
  for (size_t at = 0; (at = text.find_first_not_of(" ,\t\r\n", at)) != std::string_view::npos; at += 2) {
    if (text[at] == '$' || text.substr(at, 2) == "0x") at += text[at] == '$' ? 1 : 2;
    const std::string_view pair = text.substr(at, 2);
    if (std::from_chars(pair.data(), pair.data() + pair.size(), bytes.emplace_back(), 16).ptr - pair.data() != 2)
      return {};
  }
  return bytes;
}

std::optional<Number> read_hex_bytes(std::string_view text) {
  const std::optional<Bytes> bytes = read_hex(text);
  if (!bytes || bytes->size() != 5) return {};
  return Number::from_bytes(bytes->data());
}

std::optional<uint8_t> read_assembler_byte(std::string_view word) {
  using listing::read_unsigned;
  for (const std::string_view prefix : {"$", "0x", "#", "&"}) {
    if (listing::starts_with_any_case(word, prefix)) return read_unsigned(word.substr(prefix.size()), 0xFF, 16);
  }
  if (word.starts_with('%')) return read_unsigned(word.substr(1), 0xFF, 2);
  if (word.ends_with('h') || word.ends_with('H')) return read_unsigned(word.substr(0, word.size() - 1), 0xFF, 16);
  return read_unsigned(word, 0xFF);
}

bool is_defb(std::string_view word) {
  return listing::equal_any_case(word, "defb") || listing::equal_any_case(word, "db");
}

std::string in_quotes(std::string_view word) {
  constexpr size_t most = 40;
  std::string text = "'";
  for (const char c : word.substr(0, most)) text += c >= ' ' && c <= '~' ? c : '?';
  return text + (word.size() > most ? "...'" : "'");
}

std::string padded(std::string text, size_t width) {
  text.resize(std::max(text.size() + 2, width), ' ');
  return text;
}

Report report_of(Error error) {
  constexpr std::array reports = {Report::ok, Report::number_too_big, Report::invalid_argument, Report::nonsense};
  return reports[static_cast<size_t>(error)];
}

}  // namespace fivebyte::explain
