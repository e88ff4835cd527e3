#include "spectrum/host_text.hpp"

#include <algorithm>
#include <array>

#include "language/characters.hpp"
#include "language/tokens.hpp"
#include "listing/listing.hpp"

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

Bytes typed_answer(const std::string& line, machine::Prompt prompt) {
  if (prompt == machine::Prompt::number) {
    if (line == spelling(token::stop)) return {token::stop};
    const listing::TypedText text = listing::type_expression(line);
    if (!has_errors(text.diagnostics) && std::any_of(text.typed.begin(), text.typed.end(), is_token)) return text.typed;
  }
  const std::string characters = language::spectrum_text(line);
  Bytes typed(characters.begin(), characters.end());
  std::replace_if(
      typed.begin(), typed.end(), [](uint8_t character) { return character < ' '; }, ' ');
  return typed;
}

Bytes script_keys(std::string_view text) {
  Bytes keys;
  for (size_t start = 0; start < text.size();) {
    const auto is_control = [](uint8_t byte) { return byte < ' '; };
    size_t end = start;
    while (end < text.size() && !is_control(text[end])) ++end;
    for (const char key : language::spectrum_text(text.substr(start, end - start))) keys.push_back(key);
    if (end < text.size()) keys.push_back(text[end]);
    start = end + 1;
  }
  return keys;
}

}  // namespace fivebyte::spectrum
