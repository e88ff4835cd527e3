#include "spectrum/replay/replay_words.hpp"

#include <charconv>

#include "language/characters.hpp"
#include "language/tokens.hpp"
#include "language/utf8.hpp"
#include "listing/text.hpp"
#include "machine/key_codes.hpp"

namespace fivebyte::spectrum::replay_words {
namespace {

namespace key = machine::key;

struct NamedKey {
  std::string_view name;
  uint8_t code;
};

constexpr std::array<NamedKey, 8> named_keys = {{{"space", ' '},
                                                 {"enter", key::enter},
                                                 {"left", key::left},
                                                 {"right", key::right},
                                                 {"up", key::up},
                                                 {"down", key::down},
                                                 {"delete", key::erase},
                                                 {"edit", key::edit}}};

std::string escaped(uint8_t character) {
  if (character == code::enter) return "\\n";
  if (character == '"' || character == '\\') return {'\\', static_cast<char>(character)};
  if (character >= ' ' && character < code::copyright && character != code::pound)
    return {static_cast<char>(character)};
  return "\\x" + listing::hexadecimal({&character, 1});
}

/// `text` begins after the backslash.
std::optional<uint8_t> take_escape(std::string_view& text) {
  const char kind = text.empty() ? '\0' : text.front();
  text.remove_prefix(text.empty() ? 0 : 1);
  if (kind == 'n') return code::enter;
  if (kind == '"' || kind == '\\') return kind;
  uint8_t value = 0;
  if (kind != 'x' || text.size() < 2 || std::from_chars(text.data(), text.data() + 2, value, 16).ptr != text.data() + 2)
    return std::nullopt;
  text.remove_prefix(2);
  return value;
}

}  // namespace

std::string joystick_line(uint8_t bits) {
  std::string line = "joystick";
  for (size_t bit = 0; bit < joystick.size(); ++bit)
    if ((bits >> bit & 1) != 0) line.append(" ").append(joystick[bit]);
  return line + '\n';
}

std::string key_name(uint8_t key) {
  for (const NamedKey& named : named_keys)
    if (named.code == key) return std::string(named.name);
  const std::string plain = escaped(key);
  return plain.size() == 1 ? plain : in_quotes({&key, 1});
}

std::optional<uint8_t> key_named(std::string_view name) {
  for (const NamedKey& named : named_keys)
    if (listing::equal_any_case(named.name, name)) return named.code;
  const std::optional<Bytes> text = name == "\"" ? Bytes{'"'} : text_of(name);
  return text && text->size() == 1 && text->front() != 0 ? std::optional(text->front()) : std::nullopt;
}

std::string in_quotes(ByteView text) {
  std::string written = "\"";
  for (const uint8_t character : text) written += escaped(character);
  return written + '"';
}

std::optional<Bytes> text_of(std::string_view written) {
  const bool is_quoted = written.starts_with('"');
  if (is_quoted && (written.size() < 2 || !written.ends_with('"'))) return std::nullopt;
  std::string_view rest = is_quoted ? written.substr(1, written.size() - 2) : written;
  Bytes text;
  while (!rest.empty()) {
    const char32_t next = language::take_character(rest);
    const std::optional<uint8_t> character =
        is_quoted && next == '\\' ? take_escape(rest) : language::spectrum_character(next);
    if (!character) return std::nullopt;
    text.push_back(*character);
  }
  return text;
}

}  // namespace fivebyte::spectrum::replay_words
