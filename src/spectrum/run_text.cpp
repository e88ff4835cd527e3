#include "spectrum/run_text.hpp"

#include <algorithm>
#include <array>

#include "language/byte_strings.hpp"
#include "language/characters.hpp"
#include "language/tokens.hpp"
#include "machine/addresses.hpp"

namespace fivebyte::spectrum {
namespace {

bool is_ascii(uint8_t character) { return character != code::pound && character < code::copyright; }
uint8_t with_newline(uint8_t character) { return character == code::enter ? '\n' : character; }

void append_each(std::string& to, ByteView text) {
  for (const uint8_t character : text) {
    if (is_ascii(character)) to += static_cast<char>(with_newline(character));
    if (!is_ascii(character)) to += language::character_text(character);
  }
}

}  // namespace

void append_utf8(std::string& to, ByteView text) {
  // Blocks of a fixed size let the compiler take all their characters at once.
  using Block = std::array<uint8_t, 32>;
  for (Block block{}; text.size() >= block.size(); text = text.subspan(block.size())) {
    std::copy_n(text.begin(), block.size(), block.begin());
    uint8_t is_special = 0;
    for (uint8_t& character : block) {
      is_special |= is_ascii(character) ? 0 : 1;
      character = with_newline(character);
    }
    if (is_special == 0) to.append(reinterpret_cast<const char*>(block.data()), block.size());
    if (is_special != 0) append_each(to, text.first(block.size()));
  }
  append_each(to, text);
}

Bytes answer_line(std::string_view line) {
  if (line.ends_with('\r')) line.remove_suffix(1);
  const std::string characters = language::spectrum_text(line.substr(0, machine::area::memory_size));
  Bytes typed(characters.begin(), characters.end());
  for (uint8_t& character : typed) character = std::max<uint8_t>(character, ' ');
  typed.push_back(code::enter);
  return typed;
}

Bytes plain_answer_line(std::string_view line, machine::Wait wait) {
  std::string typed;
  for (const char character : line) typed.append(character == '"' && wait == machine::Wait::string ? 2 : 1, character);
  return answer_line(typed);
}

Bytes answer_lines(std::string_view text) {
  Bytes lines;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    append(lines, answer_line(line));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
  }
  return lines;
}

Bytes script_keys(std::string_view text) {
  Bytes keys;
  for (size_t start = 0; start < text.size();) {
    const auto is_control = [](uint8_t byte) { return byte < ' '; };
    size_t end = start;
    while (end < text.size() && !is_control(text[end])) ++end;
    for (const char key : language::spectrum_text(text.substr(start, end - start))) keys.push_back(key);
    if (end < text.size()) keys.push_back(text[end] == '\n' ? uint8_t{code::enter} : text[end]);
    start = end + 1;
  }
  return keys;
}

}  // namespace fivebyte::spectrum
