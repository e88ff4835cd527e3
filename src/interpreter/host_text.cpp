#include "interpreter/host_text.hpp"

#include <algorithm>

#include "language/characters.hpp"
#include "language/listing/listing.hpp"
#include "language/tokens.hpp"

namespace fivebyte::interpreter {

void append_utf8(std::string& to, ByteView text) {
  const auto is_ascii = [](uint8_t character) { return character != code::pound && character < code::copyright; };
  for (auto next = text.begin(); next != text.end();) {
    const auto end = std::find_if_not(next, text.end(), is_ascii);
    const size_t start = to.size();
    to.append(reinterpret_cast<const char*>(&*next), end - next);
    std::replace(to.begin() + static_cast<ptrdiff_t>(start), to.end(), '\r', '\n');
    if (end == text.end()) return;
    to += language::character_text(*end);
    next = end + 1;
  }
}

Bytes typed_answer(const std::string& line, machine::Prompt prompt) {
  if (prompt == machine::Prompt::number) {
    if (line == spelling(token::stop)) return {token::stop};
    const language::TypedText text = language::type_expression(line);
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

}  // namespace fivebyte::interpreter
