#include "formats/encodings.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <memory>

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

/// What cannot be converted becomes `stand_in`, a `unit` of bytes at a time.
std::string convert(std::string_view text, const char* from, const char* to, size_t unit, std::string_view stand_in) {
  iconv_t opened = iconv_open(to, from);
  if (reinterpret_cast<intptr_t>(opened) == -1)
    throw UserError(std::string("iconv cannot convert ") + from + " to " + to);
  const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter(opened, iconv_close);
  std::string result(4 * text.size(), '\0');
  char* in = const_cast<char*>(text.data());
  char* out = result.data();
  size_t in_left = text.size();
  size_t out_left = result.size();
  while (in_left > 0 && iconv(converter.get(), &in, &in_left, &out, &out_left) == static_cast<size_t>(-1)) {
    const size_t skipped = std::min(unit, in_left);
    in += skipped;
    in_left -= skipped;
    out = std::copy(stand_in.begin(), stand_in.end(), out);
    out_left -= stand_in.size();
  }
  result.resize(out - result.data());
  return result;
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

/// Disk systems pad a file with zeros, or with anything after Ctrl-Z.
bool looks_like_text(std::string_view text) {
  const size_t end = text.find('\x1A');
  const bool ends_a_signature =
      end < text.find_first_of("\r\n") && text.find_first_not_of('\x1A', end) != std::string_view::npos;
  if (ends_a_signature) return false;
  text = text.substr(0, end);
  const auto is_odd = [](uint8_t c) { return c < ' ' && c != '\t' && c != '\n' && c != '\r' && c != '\f'; };
  const auto odd = static_cast<size_t>(std::count_if(text.begin(), text.end(), is_odd));
  return odd <= 1 + text.size() / 50 + (text.find('\0') == std::string_view::npos ? 3 : 0) && !text.starts_with('\0');
}

}  // namespace

std::optional<DecodedText> decode_text(ByteView bytes) {
  const char* known = encoding_of(bytes);
  DecodedText text{std::string(as_text(bytes)), known != nullptr ? known : "WINDOWS-1252", known == nullptr};
  if (text.encoding != utf8_name) {
    const size_t unit = text.is_guess ? 1 : text.encoding.starts_with("UTF-16") ? 2 : 4;
    text.utf8 = convert(text.utf8, text.encoding.c_str(), utf8_name, unit, "\uFFFD");
  }
  if (const size_t last = text.utf8.find_last_not_of('\0'); last != std::string::npos) text.utf8.resize(last + 1);
  return looks_like_text(text.utf8) ? std::optional(std::move(text)) : std::nullopt;
}

Bytes encode_text(std::string_view text, const std::string& encoding) {
  if (encoding == utf8_name) return {text.begin(), text.end()};
  const std::string converted = convert(text, utf8_name, encoding.c_str(), "\uFFFD"sv.size(), "?");
  return {converted.begin(), converted.end()};
}

}  // namespace fivebyte::formats
