#include "listing/text.hpp"

#include <charconv>

namespace fivebyte::listing {

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(skip(text, 0, is_blank));
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

bool starts_with_any_case(std::string_view text, std::string_view prefix) {
  return equal_any_case(text.substr(0, prefix.size()), prefix);
}

bool equal_any_case(std::string_view one, std::string_view other) {
  const auto same = [](char a, char b) { return small(a) == small(b); };
  return std::equal(one.begin(), one.end(), other.begin(), other.end(), same);
}

size_t count_characters(std::string_view text) {
  return std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xC0) != 0x80; });
}

std::vector<std::string_view> split_at_commas(std::string_view text) {
  std::vector<std::string_view> parts;
  for (size_t at = 0; at <= text.size();) {
    const size_t end = std::min(text.find(',', at), text.size());
    parts.push_back(trimmed(text.substr(at, end - at)));
    at = end + 1;
  }
  return parts;
}

std::optional<uint64_t> read_unsigned(std::string_view text, uint64_t most, int base) {
  uint64_t value = 0;
  const auto [end, problem] = std::from_chars(text.data(), text.data() + text.size(), value, base);
  if (problem != std::errc() || end != text.data() + text.size() || value > most) return std::nullopt;
  return value;
}

std::string counted(size_t count, std::string_view noun) {
  return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

std::string hexadecimal(ByteView bytes) {
  constexpr std::string_view digits = "0123456789ABCDEF";
  std::string text;
  for (const uint8_t byte : bytes) text += {digits[byte >> 4], digits[byte & 15]};
  return text;
}

std::optional<Bytes> read_hexadecimal(std::string_view text) {
  Bytes bytes;
  for (size_t at = skip(text, 0, is_blank); at < text.size(); at = skip(text, at + 2, is_blank)) {
    const auto byte = read_unsigned(text.substr(at, 2), 0xFF, 16);
    if (!byte || at + 2 > text.size()) return std::nullopt;
    bytes.push_back(*byte);
  }
  return bytes;
}

std::string name_key(std::string_view name) {
  std::string key;
  for (size_t at = 0; at < name.size(); at += 1 + operand_count(name[at])) {
    if (is_alphanumeric(name[at])) key += small(name[at]);
  }
  return key;
}

}  // namespace fivebyte::listing
