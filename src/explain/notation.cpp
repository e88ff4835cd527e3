#include "explain/notation.hpp"

#include <charconv>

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

std::optional<Number> read_hex_bytes(std::string_view text) {
  std::array<uint8_t, 5> bytes{};
  for (uint8_t& byte : bytes) {
    while (text.starts_with(' ')) text.remove_prefix(1);
    if (text.size() < 2 || std::from_chars(text.data(), text.data() + 2, byte, 16).ptr != text.data() + 2) return {};
    text.remove_prefix(2);
  }
  if (text.find_first_not_of(' ') != std::string_view::npos) return {};
  return Number::from_bytes(bytes.data());
}

std::string in_quotes(std::string_view word) {
  constexpr size_t most = 40;
  std::string text = "'";
  for (const char c : word.substr(0, most)) text += c >= ' ' && c <= '~' ? c : '?';
  return text + (word.size() > most ? "...'" : "'");
}

Report report_of(Error error) {
  constexpr std::array reports = {Report::ok, Report::number_too_big, Report::invalid_argument, Report::nonsense};
  return reports[static_cast<size_t>(error)];
}

std::string describe(Error error) {
  const Report report = report_of(error);
  return std::string(1, static_cast<char>(report_code(report))) + ' ' + std::string(report_text(report));
}

}  // namespace fivebyte::explain
